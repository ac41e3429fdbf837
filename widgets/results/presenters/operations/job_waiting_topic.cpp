#include "widgets/results/analysis/calendar.h"
#include "widgets/results/presenters/operations/operations_topics.h"

namespace spindrift {
namespace {

struct WaitingCause
{
    QString task;
    QString limit;
    double hours = 0.0;
};

std::vector<WaitingCause> waitingCausesOf(const JobStudy &study, std::span<const TaskWaiting> waiting)
{
    std::vector<WaitingCause> causes;
    for (std::size_t task = 0; task < waiting.size(); ++task)
        for (std::size_t limit = 0; limit < waiting[task].hoursByLimit.size(); ++limit)
            causes.push_back({toQString(study.runs->job()[task].name),
                              study.nameOf(study.runs->limitsOfTask(task)[limit]), waiting[task].hoursByLimit[limit]});
    return causes;
}

Table waitingByTaskTable(const JobStudy &study, std::span<const TaskWaiting> waiting)
{
    Table table{"waiting",
                Text::tr("Waiting by task"),
                {{"task", Text::tr("Task")},
                 {"hours", Text::tr("Work (h)")},
                 {"mean_wait_hours", Text::tr("Mean wait (h)"), 1},
                 {"workable_percent", Text::tr("Hours within its limits (%)"), 0}}};
    std::vector<TableRow> rows;
    for (std::size_t index = 0; index < waiting.size(); ++index) {
        const Task &task = study.runs->job()[index];
        rows.push_back({toQString(task.name), task.hours, waiting[index].hours, 100.0 * waiting[index].workableShare});
    }
    table.setRows(std::move(rows));
    return table;
}

Table waitingByLimitTable(std::span<const WaitingCause> causes, double allHours)
{
    Table table{"waiting_by_limit",
                Text::tr("Waiting by limit"),
                {{"task", Text::tr("Task")},
                 {"limit", Text::tr("Limit")},
                 {"mean_wait_hours", Text::tr("Mean wait (h)"), 1},
                 {"percent", Text::tr("Of all waiting (%)"), 0}}};
    std::vector<TableRow> rows;
    for (const WaitingCause &cause : causes)
        rows.push_back({cause.task, cause.limit, cause.hours, 100.0 * cause.hours / allHours});
    table.setRows(std::move(rows));
    table.note = Text::tr("Limits that are passed together share the hour. A wait for a longer window is put down to "
                          "the limits that end the short one.");
    return table;
}

Table waitingByMonthTable(const JobStudy &study, std::span<const TaskWaiting> waiting)
{
    Table table{
        "waiting_by_month",
        Text::tr("Waiting by starting month"),
        {{"month", Text::tr("Start")}, {"task", Text::tr("Task")}, {"mean_wait_hours", Text::tr("Mean wait (h)"), 1}}};
    std::vector<TableRow> rows;
    for (int month = 1; month <= 12; ++month)
        for (std::size_t task = 0; task < waiting.size(); ++task)
            if (const double hours = waiting[task].hoursByMonth[month - 1]; hasValue(hours))
                rows.push_back({monthTerm(month), toQString(study.runs->job()[task].name), hours});
    table.setRows(std::move(rows));
    return table;
}

Panel waitingByMonthPanel(const JobStudy &study, std::span<const TaskWaiting> waiting)
{
    Panel panel{.x = monthAxis(), .y = {Text::tr("Mean wait (h)"), 0.0}};
    std::array<double, 12> stackedHours{};
    for (std::size_t task = 0; task < waiting.size(); ++task) {
        Bars bars{.style = {.ink = seriesStyle(task).ink, .opacity = task < 6 ? 1.0 : 0.5},
                  .legend = toQString(study.runs->job()[task].name)};
        for (int month = 1; month <= 12; ++month) {
            const double hours = waiting[task].hoursByMonth[month - 1];
            if (!hasValue(hours))
                continue;
            double &below = stackedHours[month - 1];
            bars.bars.push_back({month - 0.4, month + 0.4, below + hours, below});
            below += hours;
        }
        bars.probe.readout = [name = bars.legend, all = bars.bars](std::size_t i) {
            return Text::tr("%1: %2").arg(name, withUnit(all[i].value - all[i].base, 1, "h"));
        };
        panel.layers.emplace_back(std::move(bars));
    }
    return panel;
}

// The longest come first.
Panel waitingCausePanel(std::span<const WaitingCause> causes)
{
    constexpr std::size_t mostBars = 8;
    constexpr int longestTaskName = 16;
    causes = causes.first(std::min(causes.size(), mostBars));
    Panel panel{.x = {Text::tr("Mean wait (h)"), 0.0},
                .y = {.from = 0.5 - static_cast<double>(causes.size()), .to = 0.5, .grid = false}};
    Bars bars{.style = {.ink = Ink::Grey}, .horizontal = true};
    for (std::size_t i = 0; i < causes.size(); ++i) {
        const double position = -static_cast<double>(i);
        const QString &task = causes[i].task;
        bars.bars.push_back({position - 0.3, position + 0.3, causes[i].hours});
        panel.y.ticks.push_back(
            {position,
             Text::tr("%1: %2").arg(task.size() > longestTaskName ? task.left(longestTaskName - 1) + "…" : task,
                                    causes[i].limit)});
    }
    panel.layers.emplace_back(std::move(bars));
    return panel;
}

} // namespace

Presentation presentJobWaiting(const Request &request)
{
    const auto study = jobStudyFor(request, chosenStartMonths(request));
    const Durations &all = study->durations.all;
    const bool hasFinishedRuns = all.censoredCount < all.startCount;
    const std::vector<TaskWaiting> waiting = hasFinishedRuns ? study->runs->waiting() : std::vector<TaskWaiting>();
    std::vector<WaitingCause> causes = waitingCausesOf(*study, waiting);
    double allHours = 0.0;
    for (const TaskWaiting &each : waiting)
        allHours += each.hours;
    Presentation result =
        study->presentationOf({waitingByTaskTable(*study, waiting), waitingByLimitTable(causes, allHours),
                               waitingByMonthTable(*study, waiting)});
    if (study->runs && !hasFinishedRuns)
        result.whyEmpty = Text::tr("No run finishes before a gap or the end of the data.");
    if (!result.whyEmpty.isEmpty())
        return result;
    if (allHours == 0.0) {
        result.findings = QStringList{Text::tr("No run that finished had to wait.")};
        return result;
    }
    std::ranges::stable_sort(causes, std::greater(), &WaitingCause::hours);
    result.figures = {
        {.title = Text::tr("Waiting, by task and by limit"),
         .caption = study->subject + ' ' +
                    Text::tr("The means are of the runs that finished, which leave out some of the longest."),
         .panels = {waitingByMonthPanel(*study, waiting), waitingCausePanel(causes)},
         .columnCount = 2,
         .heightOverWidth = 0.45}};
    result.findings = QStringList{
        Text::tr("The job waits %1 h on average. The limit that costs most, %2 % of that, is %3 in the task \"%4\".")
            .arg(fixed(allHours, allHours < 10.0 ? 1 : 0), fixed(100.0 * causes.front().hours / allHours, 0),
                 causes.front().limit, causes.front().task)};
    return result;
}

} // namespace spindrift
