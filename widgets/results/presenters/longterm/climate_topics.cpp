#include "core/climate/distribution.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/presenters/longterm/longterm_topics.h"

namespace spindrift {
namespace {

constexpr Style measuredStyle{.ink = Ink::Orange, .dash = Qt::DashLine};

struct LongTermFigures
{
    ClimateFigures measured;
    ClimateFigures longTerm;
    ClimateFigures margins;
};

struct ClimateRow
{
    Term name;
    double ClimateFigures::*figure = nullptr;
    int decimals = 2;
    QString unit;
};

std::vector<ClimateRow> climateRows()
{
    return {{{"mean_hs", Text::tr("Mean Hs")}, &ClimateFigures::meanHsMetres, 2, "m"},
            {{"mean_power", Text::tr("Mean power")}, &ClimateFigures::meanPowerKwPerMetre, 1, "kW/m"},
            {{"hs_p99", Text::tr("99th percentile of Hs")}, &ClimateFigures::hs99Metres, 2, "m"}};
}

LongTermFigures longTermFiguresOf(const Request &request, const LongTermStudy &study)
{
    if (!study.correction)
        return {};
    return {.measured = climateFiguresOf(study.measured.data->states, study.measured.selection),
            .longTerm = climateFiguresOf(study.estimate.data->states, study.estimate.selection),
            .margins = marginsOf(*study.correction, study.estimate.selection, request.control)};
}

Table longTermTable(const LongTermFigures &figures)
{
    Table table{"longterm",
                Text::tr("The long term and the measured period"),
                {{"result", Text::tr("Result")},
                 {"long_term", Text::tr("Long term")},
                 {"lower", Text::tr("Lower")},
                 {"upper", Text::tr("Upper")},
                 {"measured", Text::tr("Measured")},
                 {"measured_excess_percent", Text::tr("Measured over long term (%)"), 0}}};
    std::vector<TableRow> rows;
    for (const ClimateRow &each : climateRows()) {
        const double value = figures.longTerm.*each.figure;
        const double margin = figures.margins.*each.figure;
        const double measured = figures.measured.*each.figure;
        if (!hasValue(value))
            continue;
        TableRow &row = rows.emplace_back(TableRow{Term{each.name.id, each.name.name + " (" + each.unit + ')'}, value,
                                                   std::max(value - margin, 0.0), value + margin, measured});
        for (TableCell &cell : row)
            cell.decimals = each.decimals;
        row.emplace_back(100.0 * (measured / value - 1.0));
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("The interval is meant to hold the true value nine times in ten. It allows for the error of "
                          "the fit, but not for any drift of the reference.");
    return table;
}

// As "1.62 ± 0.05 m".
QString longTermValueText(const LongTermFigures &figures, const ClimateRow &row)
{
    const double margin = figures.margins.*row.figure;
    return fixed(figures.longTerm.*row.figure, row.decimals) +
           (hasValue(margin) ? " ± " + fixed(margin, row.decimals) : QString()) + ' ' + row.unit;
}

QString roughOrCalmSentence(const LongTermFigures &figures)
{
    constexpr double typicalWithinPercent = 2.0;
    const double percent = 100.0 * (figures.measured.meanHsMetres / figures.longTerm.meanHsMetres - 1.0);
    const QString measured = withUnit(figures.measured.meanHsMetres, 2, "m");
    if (std::abs(percent) < typicalWithinPercent)
        return Text::tr("The measured period was typical, with a mean Hs of %1.").arg(measured);
    return (percent > 0.0 ? Text::tr("The measured period was rough: its mean Hs, %1, is %2 % higher.")
                          : Text::tr("The measured period was calm: its mean Hs, %1, is %2 % lower."))
        .arg(measured, fixed(std::abs(percent), 0));
}

Curve monthlyMeanCurve(const StudiedStates &states, Style style, const QString &legend)
{
    const SiteData &data = *states.data;
    const std::vector<Selection> months = splitSelection(states.selection, 12, [&data](Row row) {
        return static_cast<std::size_t>(monthOfRow(data.months, row).month - 1);
    });
    style.symbol = style.dash == Qt::SolidLine ? Symbol::Dot : Symbol::Triangle;
    Curve curve{.style = style, .legend = legend};
    for (int month = 1; month <= 12; ++month)
        curve.points.emplace_back(month, weightedMean(data.states[quantity::hs], months[month - 1]));
    return curve;
}

Curve hsExceedanceCurve(const StudiedStates &states, Style style, const QString &legend)
{
    const Histogram histogram = histogramOf(states.data->states[quantity::hs], states.selection, {.width = 0.01});
    Curve curve{.style = style, .legend = legend};
    for (int step = 0; step <= 60; ++step) {
        const double share = 0.999 * std::pow(10.0, -step / 20.0);
        curve.points.emplace_back(histogram.levelExceeded(share), 100.0 * share);
    }
    return curve;
}

Figure longTermFigure(const LongTermStudy &study)
{
    const QString longTerm = Text::tr("Long term, estimated");
    const QString measured = Text::tr("Measured");
    const std::vector<UtcSeconds> &times = study.estimate.data->states.time;
    return {.title = Text::tr("Hs in the long term and in the measured period"),
            .caption =
                study.subject() + ' ' +
                Text::tr("The long term runs from %1 to %2.").arg(dateText(times.front()), dateText(times.back())) +
                ' ' + estimatedTeNote(study.estimate.data->states, study.estimate.selection.rows),
            .panels = {{.x = monthAxis(),
                        .y = {Text::tr("Mean Hs (m)"), 0.0},
                        .layers = {monthlyMeanCurve(study.estimate, {}, longTerm),
                                   monthlyMeanCurve(study.measured, measuredStyle, measured)}},
                       {.x = {"Hs (m)", 0.0},
                        .y = {Text::tr("Time exceeded (%)"), 0.1, 100.0, Axis::Scale::Logarithmic},
                        .layers = {hsExceedanceCurve(study.estimate, {}, longTerm),
                                   hsExceedanceCurve(study.measured, measuredStyle, measured)}}},
            .columnCount = 2,
            .heightOverWidth = 0.45};
}

Table correctedTable(const StudiedStates &estimate)
{
    const std::array ids{quantity::hs, quantity::tz, quantity::te, quantity::tp, quantity::power};
    Table table{"corrected",
                Text::tr("Estimated sea states"),
                {{"time", Text::tr("Time (UTC)")}},
                estimate.data ? estimate.data->states.size() : 0};
    for (const char *id : ids)
        table.columns.push_back(shownQuantity(id).column());
    table.columns.push_back({"estimated", Text::tr("Estimated")});
    table.isBulk = true;
    table.rowAt = [ids, data = estimate.data](std::size_t row) {
        TableRow cells{Stamp{data->states.time[row]}};
        for (const char *id : ids)
            cells.emplace_back(data->states[id][row]);
        cells.emplace_back(yesOrNoTerm(data->states.origin[row] == Origin::Estimate));
        return cells;
    };
    return table;
}

TimeTrace studiedTrace(const StudiedStates &states, Ink ink, const QString &legend)
{
    return {.owner = states.data,
            .times = states.data->states.time,
            .values = states.data->states[quantity::hs],
            .months = &states.data->months,
            .rows = std::make_shared<const std::vector<Row>>(states.selection.rows),
            .shape = TimeTrace::Shape::Line,
            .style = {.ink = ink, .width = 1.2, .opacity = ink == Ink::Blue ? 1.0 : 0.75},
            .legend = legend,
            .probe = {.readout = [data = states.data, legend](std::size_t row) {
                return legend + '\n' + seaStateReadout(data->states, row);
            }}};
}

} // namespace

Presentation presentLongTermClimate(const Request &request)
{
    const auto study = longTermStudyFor(request);
    const LongTermFigures figures = longTermFiguresOf(request, *study);
    Presentation result = study->presentationOf({longTermTable(figures)});
    if (!study->correction)
        return result;
    result.figures = {longTermFigure(*study)};
    if (!hasValue(figures.margins.meanHsMetres))
        result.warnings.append(Text::tr("There are no intervals, which need pairs in at least three calendar months."));

    QStringList values;
    for (const ClimateRow &row : climateRows()) {
        values.append(longTermValueText(figures, row));
        if (hasValue(figures.longTerm.*row.figure))
            result.keyResults.push_back({Text::tr("%1, long term (estimated)").arg(row.name.name), values.back()});
    }
    result.findings = QStringList{
        hasValue(figures.longTerm.meanPowerKwPerMetre)
            ? Text::tr("In the long term, mean Hs is %1, mean power is %2, and Hs passes %3 for 1 % of the time.")
                  .arg(values[0], values[1], values[2])
            : Text::tr("In the long term, mean Hs is %1, and Hs passes %2 for 1 % of the time.")
                  .arg(values[0], values[2]),
        roughOrCalmSentence(figures), Text::tr("The reference is %1.").arg(study->referenceName())};
    return result;
}

Presentation presentEstimatedSeries(const Request &request)
{
    const auto study = longTermStudyFor(request);
    Presentation result = study->presentationOf({correctedTable(study->estimate)});
    if (!study->correction)
        return result;
    result.figures = {{.title = Text::tr("Estimated and measured Hs"),
                       .caption = study->subject(),
                       .panels = {{.x = {.title = Text::tr("Time (UTC)"), .scale = Axis::Scale::Time},
                                   .y = shownQuantity(quantity::hs).axis(),
                                   .layers = {studiedTrace(study->estimate, Ink::Blue, Text::tr("Estimated")),
                                              studiedTrace(study->measured, Ink::Orange, Text::tr("Measured"))}}},
                       .heightOverWidth = 0.42}};
    const SeaStateSeries &states = study->estimate.data->states;
    result.findings = QStringList{
        Text::tr("%1 sea states are estimated, from %2 to %3. They stand for the climate, and not for single storms.")
            .arg(countText(static_cast<std::size_t>(std::ranges::count(states.origin, Origin::Estimate))),
                 dateText(states.time.front()), dateText(states.time.back()))};
    return result;
}

} // namespace spindrift
