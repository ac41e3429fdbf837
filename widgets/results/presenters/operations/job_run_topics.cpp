#include "widgets/results/presenters/operations/operations_topics.h"

namespace spindrift {
namespace {

/// A value for each hour of the weather, in the form that a trace draws.
struct HourlyColumn
{
    std::vector<UtcSeconds> times;
    std::vector<double> values;
    std::vector<MonthBlock> months;
};

std::shared_ptr<const HourlyColumn> daysOfEachRun(const JobRuns &runs)
{
    auto column = std::make_shared<HourlyColumn>(HourlyColumn{.months = runs.weather().months()});
    for (Hour hour = 0; hour < runs.weather().size(); ++hour) {
        column->times.push_back(runs.weather().timeOf(hour));
        column->values.push_back(daysIn(runs.hoursFrom(hour)));
    }
    return column;
}

TimeTrace startsTrace(const JobRuns &runs, const std::shared_ptr<const HourlyColumn> &days, bool ofFinished)
{
    auto rows = std::make_shared<std::vector<Row>>();
    for (const MonthBlock &block : runs.startMonths())
        for (Hour start = block.firstRow; start < block.endRow; ++start)
            if (runs.isObserved(start) && runs.hasFinished(start) == ofFinished)
                rows->push_back(start);
    const QString pattern =
        ofFinished ? Text::tr("Started at %1: %2 days") : Text::tr("Started at %1: censored after %2 days");
    return {.owner = days,
            .times = days->times,
            .values = days->values,
            .months = &days->months,
            .rows = rows,
            .style = {.ink = ofFinished ? Ink::Blue : Ink::Grey},
            .legend = ofFinished ? Text::tr("Finished") : Text::tr("Censored"),
            .probe = {.readout =
                          [days, pattern](std::size_t hour) {
                              return pattern.arg(timeText(days->times[hour]), fixed(days->values[hour], 1));
                          },
                      .link = [days](std::size_t hour) { return linkToRun(days->times[hour]); }}};
}

Table startsTable(const std::shared_ptr<const JobRuns> &runs)
{
    auto starts = std::make_shared<std::vector<Hour>>();
    for (const MonthBlock &block : runs ? std::span(runs->startMonths()) : std::span<const MonthBlock>())
        for (Hour start = block.firstRow; start < block.endRow; ++start)
            if (runs->isObserved(start))
                starts->push_back(start);
    Table table{
        "starts",
        Text::tr("Every start"),
        {{"time", Text::tr("Start (UTC)")}, {"hours", Text::tr("Duration (h)")}, {"censored", Text::tr("Censored")}},
        starts->size()};
    table.isBulk = true;
    table.rowAt = [runs, starts](std::size_t row) {
        const Hour start = (*starts)[row];
        return TableRow{Stamp{runs->weather().timeOf(start)}, runs->hoursFrom(start),
                        yesOrNoTerm(!runs->hasFinished(start))};
    };
    table.linkAt = [runs, starts](std::size_t row, std::size_t) {
        return linkToRun(runs->weather().timeOf((*starts)[row]));
    };
    return table;
}

// That of the option, or else one of the median length.
std::optional<Hour> shownStart(const Request &request, const JobStudy &study)
{
    if (const auto asked = request.options[operations_option::start()]) {
        const std::optional<Hour> hour = study.runs->weather().hourAt(asked->from);
        return hour && study.runs->isObserved(*hour) ? hour : std::nullopt;
    }
    const int month = request.options[operations_option::startMonth()];
    const Durations &durations = month == 0 ? study.durations.all : study.durations.byMonth[month - 1];
    return runLasting(*study.runs, chosenStartMonths(request),
                      hasValue(durations.p50Hours) ? durations.p50Hours : netHoursOf(study.runs->job()));
}

/// One run, and the hours around it that are drawn.
struct ShownRun
{
    const JobRuns &runs;
    std::vector<RunPart> parts;
    Hour firstHour = 0;
    Hour endHour = 0;

    [[nodiscard]] double xOf(Hour hour) const { return static_cast<double>(runs.weather().timeOf(hour)); }
    [[nodiscard]] Axis timeAxis() const
    {
        return {.title = Text::tr("Time (UTC)"),
                .from = xOf(firstHour),
                .to = xOf(endHour),
                .scale = Axis::Scale::Time,
                .labelled = false,
                .group = 1};
    }
};

Style runPartStyle(bool isWork, double opacity)
{
    if (isWork)
        return {.ink = Ink::Green, .opacity = opacity};
    return {.ink = Ink::Orange, .opacity = 0.6 * opacity};
}

Term runPartTerm(bool isWork)
{
    return isWork ? Term{"work", Text::tr("Work")} : Term{"waiting", Text::tr("Waiting")};
}

Panel tasksOfRunPanel(const ShownRun &run)
{
    const Job &job = run.runs.job();
    Panel panel{.x = run.timeAxis(), .y = {.from = 0.5 - static_cast<double>(job.size()), .to = 0.5, .grid = false}};
    for (std::size_t task = 0; task < job.size(); ++task)
        panel.y.ticks.push_back({-static_cast<double>(task), toQString(job[task].name).left(20)});
    for (const bool isWork : {true, false}) {
        Bars bars{.style = runPartStyle(isWork, 1.0), .horizontal = true};
        const double halfHeight = isWork ? 0.35 : 0.15; // So that the two differ in grey as well.
        for (const RunPart &part : run.parts)
            if (const double y = -static_cast<double>(part.task); part.isWork == isWork)
                bars.bars.push_back({y - halfHeight, y + halfHeight, run.xOf(part.end), run.xOf(part.from)});
        panel.layers.emplace_back(std::move(bars));
    }
    return panel;
}

bool isOnSameWeather(const TaskLimit &first, const TaskLimit &second)
{
    return first.values.data() == second.values.data();
}

// The limits of the task in hand, hour by hour.
Curve limitsOfRunCurve(const ShownRun &run, const TaskLimit &shown)
{
    Curve curve{.style = {.ink = Ink::Red, .width = 1.2}, .legend = Text::tr("Limit")};
    const auto addStep = [&](Hour from, Hour end, double level) {
        curve.points.emplace_back(run.xOf(from), level);
        curve.points.emplace_back(run.xOf(end), level);
    };
    for (const RunPart &part : run.parts) {
        for (const TaskLimit &limit : run.runs.limitsOfTask(part.task)) {
            if (!isOnSameWeather(limit, shown))
                continue;
            if (limit.byPeriod) {
                for (Hour hour = part.from; hour < part.end; ++hour)
                    addStep(hour, hour + 1, std::fmax(limit.byPeriod->hsMetresAt(limit.periodsSeconds[hour]), 0.0));
            } else {
                addStep(part.from, part.end, limit.range.limit);
            }
            addStep(part.end, part.end, noValue);
            if (limit.range.test == QuantityRange::Test::Between) {
                addStep(part.from, part.end, limit.range.upperLimit);
                addStep(part.end, part.end, noValue);
            }
        }
    }
    return curve;
}

Panel weatherOfRunPanel(const JobStudy &study, const ShownRun &run, const TaskLimit &limit)
{
    const ShownQuantity shown = shownQuantity(study.data->quantity(limit.range.quantity));
    Panel panel{.x = run.timeAxis(), .y = shown.axis()};
    if (limit.windHeightMetres)
        panel.y.title = shown.withItsUnit(Text::tr("%1 at %2 m").arg(shown.symbol, brief(*limit.windHeightMetres)));
    for (const bool isWork : {true, false}) {
        Spans spans{.style = runPartStyle(isWork, 0.25), .legend = runPartTerm(isWork).name};
        for (const RunPart &part : run.parts)
            if (part.isWork == isWork)
                spans.ranges.push_back({run.xOf(part.from), run.xOf(part.end)});
        if (!spans.ranges.empty())
            panel.layers.emplace_back(std::move(spans));
    }
    // An hour's value rules the whole hour, and is drawn so.
    Curve weather{.style = {.width = 1.2}};
    for (Hour hour = run.firstHour; hour < run.endHour; ++hour)
        for (const Hour edge : {hour, hour + 1})
            weather.points.emplace_back(run.xOf(edge), limit.values[hour]);
    panel.layers.emplace_back(std::move(weather));
    panel.layers.emplace_back(limitsOfRunCurve(run, limit));
    return panel;
}

Figure oneRunFigure(const JobStudy &study, const ShownRun &run)
{
    const Job &job = run.runs.job();
    Figure figure{.title =
                      Text::tr("The run from %1 UTC").arg(timeText(run.runs.weather().timeOf(run.parts.front().from))),
                  .caption = study.subject,
                  .panels = {tasksOfRunPanel(run)},
                  .rowWeights = {0.15 + 0.27 * static_cast<double>(job.size())}};
    std::vector<const TaskLimit *> drawn;
    for (std::size_t task = 0; task < job.size(); ++task) {
        for (const TaskLimit &limit : run.runs.limitsOfTask(task)) {
            if (std::ranges::any_of(drawn, [&limit](const TaskLimit *other) { return isOnSameWeather(limit, *other); }))
                continue;
            drawn.push_back(&limit);
            figure.panels.push_back(weatherOfRunPanel(study, run, limit));
            figure.rowWeights.push_back(1.0);
        }
    }
    figure.panels.back().x.labelled = true;
    figure.heightOverWidth = std::min(1.1, 0.2 + 0.17 * static_cast<double>(figure.panels.size()));
    return figure;
}

Table oneRunTable(const JobStudy &study, std::span<const RunPart> parts)
{
    Table table{"run",
                Text::tr("Work and waiting"),
                {{"task", Text::tr("Task")},
                 {"state", Text::tr("State")},
                 {"from", Text::tr("From (UTC)")},
                 {"hours", Text::tr("Hours")}}};
    std::vector<TableRow> rows;
    for (const RunPart &part : parts)
        rows.push_back({toQString(study.runs->job()[part.task].name), runPartTerm(part.isWork),
                        Stamp{study.runs->weather().timeOf(part.from)}, part.end - part.from});
    table.setRows(std::move(rows));
    return table;
}

// The nearest observed start that is at least a day earlier or later.
Link linkToNeighbouringRun(const JobRuns &runs, Hour start, int direction)
{
    for (std::int64_t hour = std::int64_t{start} + std::int64_t{24} * direction;
         hour >= 0 && hour < runs.weather().size(); hour += direction)
        if (runs.isObserved(static_cast<Hour>(hour)))
            return linkToRun(runs.weather().timeOf(static_cast<Hour>(hour)));
    return {};
}

} // namespace

Presentation presentJobStarts(const Request &request)
{
    const auto study = jobStudyFor(request);
    Presentation result = study->presentationOf({startsTable(study->runs)});
    if (!study->runs)
        return result;
    const auto days = daysOfEachRun(*study->runs);
    Panel panel{.x = {.title = Text::tr("Start (UTC)"), .scale = Axis::Scale::Time},
                .y = {Text::tr("Duration (days)"), 0.0}};
    for (const bool ofFinished : {false, true})
        if (TimeTrace trace = startsTrace(*study->runs, days, ofFinished); !trace.rows->empty())
            panel.layers.emplace_back(std::move(trace));
    result.figures = {{.title = Text::tr("Duration of the job from each start"),
                       .caption = study->subject,
                       .panels = {std::move(panel)},
                       .heightOverWidth = 0.42}};
    result.tables.front().hint = Text::tr("Click a start to see its run.");
    result.findings = QStringList{
        Text::tr("The job was started %1 times. Runs that met a gap or the end of the data: %2.")
            .arg(countText(study->durations.all.startCount), countText(study->durations.all.censoredCount))};
    return result;
}

Presentation presentOneRun(const Request &request)
{
    const auto study = jobStudyFor(request);
    const std::optional<Hour> start = study->runs ? shownStart(request, *study) : std::nullopt;
    if (!start) {
        Presentation result = study->presentationOf({oneRunTable(*study, {})});
        if (study->runs)
            result.whyEmpty = request.options.isGiven(operations_option::start())
                                  ? Text::tr("The job cannot start at that time: it is in a gap, or outside the data "
                                             "or the filter's dates.")
                                  : Text::tr("No run finishes before a gap or the end of the data.");
        return result;
    }
    const JobRuns &runs = *study->runs;
    const Hour hours = runs.hoursFrom(*start);
    const Hour marginHours = 6 + hours / 20;
    const ShownRun run{.runs = runs,
                       .parts = runs.partsOfRun(*start),
                       .firstHour = *start - std::min(*start, marginHours),
                       .endHour = std::min(*start + hours + marginHours, runs.weather().size())};
    Presentation result = study->presentationOf({oneRunTable(*study, run.parts)});
    result.figures = {oneRunFigure(*study, run)};
    const QString time = timeText(runs.weather().timeOf(*start));
    result.findings = QStringList{
        runs.hasFinished(*start)
            ? Text::tr("Started at %1 UTC, the job took %2 h, of which %3 h were waiting.")
                  .arg(time)
                  .arg(hours)
                  .arg(static_cast<int>(hours) - netHoursOf(runs.job()))
            : Text::tr("Started at %1 UTC, the job met a gap or the end of the data after %2 h, and is censored there.")
                  .arg(time)
                  .arg(hours)};
    result.earlier = linkToNeighbouringRun(runs, *start, -1);
    result.later = linkToNeighbouringRun(runs, *start, 1);
    return result;
}

} // namespace spindrift
