#include "core/operations/job_runs.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace spindrift {

JobRuns::JobRuns(Job job, const HourlyWeather &weather, MonthSet startMonths)
    : m_job(std::move(job)),
      m_weather(weather),
      m_startMonths(weather.months()),
      m_tasks(m_job.size()),
      m_ends(weather.size())
{
    std::erase_if(m_startMonths,
                  [startMonths](const MonthBlock &block) { return !hasMonth(startMonths, block.month); });
    for (std::size_t task = 0; task < m_job.size(); ++task)
        m_tasks[task].limits = limitsOf(m_job[task], m_weather);
    findGaps();
    parallelFor(m_job.size(), [this](std::size_t task) {
        TaskTable &table = m_tasks[task];
        table.passed = passedLimits(table.limits, m_weather.size());
        table.ends.assign(never() + 1, never());
        if (m_job[task].mayPause)
            findEndsWithPauses(table, m_job[task]);
        else
            findEndsOfWindows(table, m_job[task]);
    });
    std::iota(m_ends.begin(), m_ends.end(), Hour{0});
    for (const TaskTable &table : m_tasks)
        for (Hour &hour : m_ends)
            hour = table.ends[hour];
}

void JobRuns::findGaps()
{
    std::vector<const double *> columns; // Each once, since most tasks have limits on the same few.
    for (const TaskTable &table : m_tasks)
        for (const TaskLimit &limit : table.limits)
            for (const std::span<const double> column : {limit.values, limit.periodsSeconds})
                if (!column.empty() && std::ranges::find(columns, column.data()) == columns.end())
                    columns.push_back(column.data());
    m_nextGaps.resize(m_weather.size());
    Hour gap = m_weather.size();
    for (Hour hour = m_weather.size(); hour-- > 0;) {
        for (const double *column : columns)
            gap = hasValue(column[hour]) ? gap : hour;
        m_nextGaps[hour] = gap;
    }
}

void JobRuns::findEndsWithPauses(TaskTable &table, const Task &task) const
{
    // Going backwards, the workable hours met so far are those that lie ahead, and the nearest is last.
    const auto neededCount = static_cast<std::size_t>(task.hours);
    std::vector<Hour> ahead(m_weather.size());
    std::size_t aheadCount = 0;
    for (Hour ready = m_weather.size(); ready-- > 0;) {
        if (isWorkable(table, ready))
            ahead[aheadCount++] = ready;
        if (aheadCount >= neededCount)
            table.ends[ready] = ahead[aheadCount - neededCount] + 1;
    }
}

void JobRuns::findEndsOfWindows(TaskTable &table, const Task &task) const
{
    const int neededHours = std::max(task.hours, task.windowHours);
    int goodHoursAhead = 0;
    for (Hour ready = m_weather.size(); ready-- > 0;) {
        goodHoursAhead = isWorkable(table, ready) ? goodHoursAhead + 1 : 0;
        table.ends[ready] =
            goodHoursAhead >= neededHours ? ready + static_cast<Hour>(task.hours) : table.ends[ready + 1];
    }
}

std::vector<RunPart> JobRuns::partsOfRun(Hour start) const
{
    std::vector<RunPart> parts;
    Hour ready = start;
    for (std::size_t task = 0; task < m_job.size(); ++task) {
        const Hour end = m_tasks[task].ends[ready];
        for (Hour hour = ready; hour < std::min(end, m_nextGaps[start]); ++hour) {
            const bool isWork = m_job[task].mayPause
                                    ? isWorkable(m_tasks[task], hour)
                                    : end <= m_nextGaps[start] && hour + static_cast<Hour>(m_job[task].hours) >= end;
            if (hour == ready || parts.back().isWork != isWork)
                parts.push_back({.task = task, .from = hour, .isWork = isWork});
            parts.back().end = hour + 1;
        }
        ready = end;
    }
    return parts;
}

// `runsWaiting` counts, for each hour, the runs in which the task is ready but its unbroken work has not begun or, if
// it may pause, has not ended.
std::vector<double> JobRuns::hoursByLimit(std::size_t task, std::span<const std::int32_t> runsWaiting) const
{
    const TaskTable &table = m_tasks[task];
    std::vector<std::int64_t> hoursBySet(std::size_t{1} << table.limits.size());
    LimitSet causes = 0;
    for (Hour hour = m_weather.size(); hour-- > 0;) {
        if (table.passed[hour] != 0 || m_job[task].mayPause)
            causes = table.passed[hour];
        hoursBySet[causes] += runsWaiting[hour];
    }
    std::vector<double> hours(table.limits.size());
    for (std::size_t set = 1; set < hoursBySet.size(); ++set)
        for (std::size_t limit = 0; limit < hours.size(); ++limit)
            if ((set >> limit & 1U) != 0)
                hours[limit] += static_cast<double>(hoursBySet[set]) / std::popcount(set);
    return hours;
}

std::vector<TaskWaiting> JobRuns::waiting() const
{
    std::array<std::vector<Hour>, 12> readyByMonth; // Of the finished runs: when the next task is ready.
    double startCount = 0.0;
    double finishedCount = 0.0;
    for (const MonthBlock &block : m_startMonths) {
        for (Hour start = block.firstRow; start < block.endRow; ++start) {
            startCount += isObserved(start) ? 1.0 : 0.0;
            if (hasFinished(start)) {
                readyByMonth[block.month - 1].push_back(start);
                finishedCount += 1.0;
            }
        }
    }

    std::vector<TaskWaiting> result(m_job.size());
    std::vector<std::vector<std::int32_t>> changesByTask(
        m_job.size()); // Of the number of runs that wait, at each hour.
    for (std::size_t task = 0; task < m_job.size(); ++task) {
        const TaskTable &table = m_tasks[task];
        const auto workHours = static_cast<Hour>(m_job[task].hours);
        const Hour unbrokenHours = m_job[task].mayPause ? 0 : workHours;
        TaskWaiting &waiting = result[task];
        waiting.hours = 0.0;
        std::vector<std::int32_t> &changes = changesByTask[task];
        changes.resize(never());
        for (std::size_t month = 0; month < readyByMonth.size(); ++month) {
            std::int64_t waitedHours = 0;
            for (Hour &ready : readyByMonth[month]) {
                const Hour end = table.ends[ready];
                waitedHours += end - ready - workHours;
                ++changes[ready];
                --changes[end - unbrokenHours];
                ready = end;
            }
            waiting.hoursByMonth[month] =
                static_cast<double>(waitedHours) / static_cast<double>(readyByMonth[month].size());
            waiting.hours += static_cast<double>(waitedHours) / finishedCount;
        }
    }
    parallelFor(m_job.size(), [&](std::size_t task) {
        TaskWaiting &waiting = result[task];
        std::vector<std::int32_t> &runsWaiting = changesByTask[task];
        std::partial_sum(runsWaiting.begin(), runsWaiting.end(), runsWaiting.begin());
        waiting.hoursByLimit = hoursByLimit(task, runsWaiting);
        for (double &hours : waiting.hoursByLimit)
            hours /= finishedCount;

        std::size_t workableCount = 0;
        for (const MonthBlock &block : m_startMonths)
            for (Hour hour = block.firstRow; hour < block.endRow; ++hour)
                workableCount += isWorkable(m_tasks[task], hour) ? 1U : 0U;
        waiting.workableShare = static_cast<double>(workableCount) / startCount;
    });
    return result;
}

} // namespace spindrift
