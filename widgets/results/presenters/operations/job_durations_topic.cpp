#include "widgets/results/analysis/calendar.h"
#include "widgets/results/presenters/operations/operations_topics.h"

namespace spindrift {
namespace {

struct DurationPercentile
{
    double Durations::*hours = nullptr;
    QString name;
    Style style;
};

std::vector<DurationPercentile> durationPercentiles()
{
    return {{&Durations::p90Hours, "P90", {.ink = Ink::Orange, .dash = Qt::DashLine, .symbol = Symbol::Triangle}},
            {&Durations::p50Hours, "P50", {.symbol = Symbol::Square}},
            {&Durations::p10Hours, "P10", {.ink = Ink::Green, .dash = Qt::DotLine, .symbol = Symbol::Circle}}};
}

std::vector<TableColumn> jobDurationColumns()
{
    return {{"month", Text::tr("Start")},
            {"p10", "P10 (h)", 0},
            {"p50", "P50 (h)", 0},
            {"p90", "P90 (h)", 0},
            {"years", Text::tr("Years of data"), 1},
            {"starts", Text::tr("Starts")},
            {"censored"},
            {"censored_percent", Text::tr("Censored (%)"), 1}};
}

TableRow jobDurationRow(const Term &start, const Durations &durations)
{
    return {start,
            durations.p10Hours,
            durations.p50Hours,
            durations.p90Hours,
            durations.years,
            durations.startCount,
            durations.censoredCount,
            100.0 * static_cast<double>(durations.censoredCount) / static_cast<double>(durations.startCount)};
}

Link linkToRunLasting(const JobRuns &runs, MonthSet months, double hours)
{
    const std::optional<Hour> start = hasValue(hours) ? runLasting(runs, months, hours) : std::nullopt;
    return start ? linkToRun(runs.weather().timeOf(*start)) : Link{};
}

Table jobDurationsTable(const JobStudy &study)
{
    Table table{"durations", Text::tr("Duration by starting month"), jobDurationColumns()};
    std::vector<TableRow> rows;
    std::vector<MonthSet> monthsOfRows;
    for (int month = 1; month <= 12; ++month) {
        if (const Durations &each = study.durations.byMonth[month - 1]; each.startCount > 0) {
            rows.push_back(jobDurationRow(monthTerm(month), each));
            monthsOfRows.push_back(monthBit(month));
        }
    }
    if (!rows.empty()) {
        rows.push_back(jobDurationRow({"all", Text::tr("All")}, study.durations.all));
        monthsOfRows.push_back(allMonths);
    }
    table.setRows(std::move(rows));
    table.linkAt = [runs = study.runs, monthsOfRows, rowAt = table.rowAt](std::size_t row, std::size_t column) {
        const bool isPercentile = column >= 1 && column <= 3;
        return linkToRunLasting(*runs, monthsOfRows[row], rowAt(row)[isPercentile ? column : 2].number());
    };
    table.note = Text::tr("Half the runs finish within P50, and nine in ten within P90. A censored run met a gap in "
                          "the data, or their end.");
    return table;
}

Table throughTheYearTable(const JobDurations &durations)
{
    Table table{"through_year", Text::tr("Through the year"), jobDurationColumns()};
    table.columns.insert(table.columns.begin() + 1, {"third", Text::tr("Third of the month")});
    std::vector<TableRow> rows;
    for (std::size_t part = 0; part < durations.throughTheYear.size(); ++part) {
        if (durations.throughTheYear[part].startCount == 0)
            continue;
        TableRow &row = rows.emplace_back(jobDurationRow(
            monthTerm(static_cast<int>(part / JobDurations::partsOfMonth) + 1), durations.throughTheYear[part]));
        row.emplace(row.begin() + 1, part % JobDurations::partsOfMonth + 1);
    }
    table.setRows(std::move(rows));
    return table;
}

QString limitInFull(const JobStudy &study, const TaskLimit &limit)
{
    if (!limit.byPeriod)
        return study.nameOf(limit);
    QStringList points;
    for (const HsByPeriod::Point &point : limit.byPeriod->points)
        points.append(Text::tr("%1 m at %2 s").arg(brief(point.hsMetres), brief(point.periodSeconds)));
    return Text::tr("%1: %2").arg(study.nameOf(limit), points.join(", "));
}

Table tasksTable(const JobStudy &study)
{
    Table table{"tasks",
                Text::tr("The job"),
                {{"task", Text::tr("Task")},
                 {"hours", Text::tr("Hours")},
                 {"window", Text::tr("Unbroken window (h)")},
                 {"limits", Text::tr("Limits, after any alpha")}}};
    std::vector<TableRow> rows;
    for (std::size_t index = 0; study.runs && index < study.runs->job().size(); ++index) {
        const Task &task = study.runs->job()[index];
        QStringList limits;
        for (const TaskLimit &limit : study.runs->limitsOfTask(index))
            limits.append(limitInFull(study, limit));
        rows.push_back({toQString(task.name), task.hours,
                        task.mayPause ? TableCell() : std::max(task.hours, task.windowHours), limits.join("; ")});
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("A task without a window may pause for bad weather.");
    return table;
}

// `parts` divide the year evenly: into months, or into their thirds.
Panel jobDurationPanel(const JobStudy &study, const QString &title, std::span<const Durations> parts)
{
    const std::size_t partsOfMonth = parts.size() / 12;
    const auto monthOf = [partsOfMonth](std::size_t part) { return static_cast<int>(part / partsOfMonth) + 1; };
    Panel panel{.title = title, .x = monthAxis(), .y = {.title = Text::tr("Duration (days)"), .from = 0.0, .group = 1}};
    for (const DurationPercentile &percentile : durationPercentiles()) {
        Curve curve{.style = percentile.style, .legend = percentile.name};
        for (std::size_t part = 0; part < parts.size(); ++part)
            curve.points.emplace_back(0.5 + (static_cast<double>(part) + 0.5) / static_cast<double>(partsOfMonth),
                                      daysIn(parts[part].*percentile.hours));
        curve.probe.readout = [points = curve.points, name = percentile.name, monthOf](std::size_t part) {
            return Text::tr("%1, %2: %3 days").arg(monthName(monthOf(part)), name, fixed(points[part].y(), 1));
        };
        curve.probe.link = [points = curve.points, runs = study.runs, monthOf](std::size_t part) {
            return linkToRunLasting(*runs, monthBit(monthOf(part)), 24.0 * points[part].y());
        };
        panel.layers.emplace_back(std::move(curve));
    }
    panel.layers.emplace_back(
        Curve{.points = {{0.5, daysIn(netHoursOf(study.runs->job()))}, {12.5, daysIn(netHoursOf(study.runs->job()))}},
              .style = {.ink = Ink::Grey, .width = 1.0},
              .legend = Text::tr("Without waiting")});
    return panel;
}

QString jobTimeText(double hours)
{
    if (hours < 48.0)
        return Text::tr("%1 hours").arg(fixed(hours, 0));
    return Text::tr("%1 days").arg(fixed(daysIn(hours), daysIn(hours) < 10.0 ? 1 : 0));
}

QString startSentence(int month, const Durations &durations)
{
    if (durations.startCount == 0)
        return Text::tr("There are no starts in %1.").arg(monthName(month));
    if (!hasValue(durations.p50Hours))
        return Text::tr("Started in %1, the job seldom finishes before a gap or the end of the data.")
            .arg(monthName(month));
    const QString usual = jobTimeText(durations.p50Hours);
    if (durations.p90Hours == durations.p50Hours)
        return Text::tr("Started in %1, the job is done within %2 in nine cases out of ten.")
            .arg(monthName(month), usual);
    if (!hasValue(durations.p90Hours))
        return Text::tr(
                   "Started in %1, the job takes %2; the data cannot say how long it takes in one case out of ten.")
            .arg(monthName(month), usual);
    return Text::tr("Started in %1, the job takes %2, and %3 in one case out of ten.")
        .arg(monthName(month), usual, jobTimeText(durations.p90Hours));
}

// The chosen month, or else the best and the worst by P90.
std::vector<int> answeredMonths(const Request &request, const JobDurations &durations)
{
    if (const int chosen = request.options[operations_option::startMonth()]; chosen != 0)
        return {chosen};
    std::vector<int> months;
    for (int month = 1; month <= 12; ++month)
        if (durations.byMonth[month - 1].startCount > 0)
            months.push_back(month);
    const auto [best, worst] = std::ranges::minmax(months, {}, [&durations](int month) {
        const Durations &each = durations.byMonth[month - 1];
        // A month without a percentile is no better than any other.
        return std::pair(std::fmin(each.p90Hours, HUGE_VAL), std::fmin(each.p50Hours, HUGE_VAL));
    });
    return best == worst ? std::vector{best} : std::vector{best, worst};
}

} // namespace

Presentation presentJobDurations(const Request &request)
{
    const auto study = jobStudyFor(request);
    const JobDurations &durations = study->durations;
    Presentation result =
        study->presentationOf({jobDurationsTable(*study), throughTheYearTable(durations), tasksTable(*study)});
    if (!study->runs)
        return result;
    result.figures = {{.title = Text::tr("Duration of the job"),
                       .caption = study->subject,
                       .panels = {jobDurationPanel(*study, Text::tr("By starting month"), durations.byMonth),
                                  jobDurationPanel(*study, Text::tr("By thirds of a month"), durations.throughTheYear)},
                       .columnCount = 2,
                       .heightOverWidth = 0.48}};
    const std::vector<int> months = answeredMonths(request, durations);
    for (const int month : months) {
        const Durations &each = durations.byMonth[month - 1];
        result.findings.append(startSentence(month, each));
        if (hasValue(each.p90Hours))
            result.keyResults.push_back(
                {Text::tr("Job started in %1, P50 and P90").arg(monthName(month)),
                 Text::tr("%1 and %2").arg(jobTimeText(each.p50Hours), jobTimeText(each.p90Hours))});
    }
    if (months.size() > 1)
        result.findings.append(Text::tr("Those are the best and the worst months."));
    return result;
}

} // namespace spindrift
