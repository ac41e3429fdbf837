#pragma once

#include "core/operations/task_limits.h"

namespace spindrift {

/// A stretch of one run of a job.
struct RunPart
{
    std::size_t task = 0;
    Hour from = 0;
    Hour end = 0;
    bool isWork = false; ///< Otherwise it is waiting.
};

/// The mean waiting of a task, over the runs that finished.
struct TaskWaiting
{
    std::array<double, 12> hoursByMonth{}; ///< By the month in which the job started, from January.
    double hours = noValue;
    /// The same hours, shared among the task's limits. Limits that are passed together share an hour equally. A wait
    /// in good weather, for a window that is too short, is put down to the limits that end that window.
    std::vector<double> hoursByLimit;
    double workableShare = noValue; ///< Of the hours at which a job is started.
};

/// A job, run from each hour at which all that it needs was observed. Any other hour is a gap, and is taken neither
/// for good weather nor for bad: a run that meets one, or the end of the data, is censored there.
class JobRuns
{
public:
    /// Jobs start only in `startMonths`, but may run on into any month.
    JobRuns(Job job, const HourlyWeather &weather, MonthSet startMonths = allMonths);

    [[nodiscard]] const Job &job() const { return m_job; }
    [[nodiscard]] const HourlyWeather &weather() const { return m_weather; }
    [[nodiscard]] const std::vector<TaskLimit> &limitsOfTask(std::size_t task) const { return m_tasks[task].limits; }

    /// The months of the weather in which jobs start.
    [[nodiscard]] const std::vector<MonthBlock> &startMonths() const { return m_startMonths; }
    [[nodiscard]] bool isObserved(Hour hour) const { return m_nextGaps[hour] != hour; }
    [[nodiscard]] bool hasFinished(Hour start) const { return m_ends[start] <= m_nextGaps[start]; }
    /// To the end of the last task or, for a run that did not finish, to its gap.
    [[nodiscard]] Hour hoursFrom(Hour start) const { return std::min(m_ends[start], m_nextGaps[start]) - start; }

    [[nodiscard]] std::vector<RunPart> partsOfRun(Hour start) const;
    /// For each task.
    [[nodiscard]] std::vector<TaskWaiting> waiting() const;

private:
    struct TaskTable
    {
        std::vector<TaskLimit> limits;
        std::vector<LimitSet> passed;
        /// For each hour at which it is ready, the hour at which it ends. One that never does ends at `never()`.
        std::vector<Hour> ends;
    };

    [[nodiscard]] Hour never() const { return m_weather.size() + 1; }
    [[nodiscard]] bool isWorkable(const TaskTable &table, Hour hour) const
    {
        return table.passed[hour] == 0 && isObserved(hour);
    }
    void findGaps();
    void findEndsWithPauses(TaskTable &table, const Task &task) const;
    void findEndsOfWindows(TaskTable &table, const Task &task) const;
    [[nodiscard]] std::vector<double> hoursByLimit(std::size_t task, std::span<const std::int32_t> runsWaiting) const;

    Job m_job;
    HourlyWeather m_weather;
    std::vector<MonthBlock> m_startMonths;
    std::vector<TaskTable> m_tasks;
    std::vector<Hour> m_nextGaps; ///< For each hour, the first from then on that was not observed.
    std::vector<Hour> m_ends;     ///< Of the whole job, for each start.
};

} // namespace spindrift
