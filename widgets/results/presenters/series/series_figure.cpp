#include "widgets/results/presenters/series/series_figure.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/sea_state_table.h"

namespace spindrift {
namespace {

TimeTrace readableTrace(const Request &request, const QuantityId &id, SharedRows rows)
{
    const Quantity &shown = request.data->quantity(id);
    TimeTrace trace = traceOf(request.data, id, std::move(rows));
    if (shown.isOfWaves() && shown.isBasic)
        trace.probe.readout = [data = request.data](std::size_t row) { return seaStateReadout(data->states, row); };
    return trace;
}

Spans gapRibbon(const Request &request, const QuantityId &id)
{
    Spans ribbon{.style = {.ink = Ink::Grey}, .legend = Text::tr("Gap"), .ribbon = true};
    for (const TimeRange &gap : gapsIn(observationsOf(*request.data, id), request.filter))
        ribbon.ranges.push_back({static_cast<double>(gap.from), static_cast<double>(gap.to)});
    ribbon.probe.readout = [ranges = ribbon.ranges](std::size_t gap) {
        return Text::tr("Gap of %1 h from %2")
            .arg(fixed(ranges[gap].length() / secondsPerHour, 1), timeText(std::llround(ranges[gap].from)));
    };
    return ribbon;
}

Ink inkOf(const Quantity &shown)
{
    if (shown.series() == windSeries)
        return Ink::Grey;
    if (shown.id == quantity::power)
        return Ink::Purple;
    return shown.isOfWaves() ? Ink::Blue : Ink::Green;
}

Panel timePanel(const Quantity &shown)
{
    Panel panel{.x = {.scale = Axis::Scale::Time, .group = 1}, .y = shownQuantity(shown).axis()};
    if (shown.isDirection()) {
        panel.y.to = 360.0;
        panel.y.ticks = {{0.0, "0"}, {360.0, "360"}, {180.0, "180"}, {90.0, "90"}, {270.0, "270"}};
        panel.y.readout = [title = panel.y.title](double degrees) { return axisReadout({title}, std::round(degrees)); };
    }
    return panel;
}

TimeTrace lineOrDots(const Request &request, const Quantity &shown)
{
    // A wave quantity is drawn on the rows of Hs, which are at hand; a row without a value breaks the line.
    TimeTrace trace =
        readableTrace(request, shown.id, request.selectedRows(shown.isOfWaves() ? quantity::hs : shown.id));
    trace.shape = shown.isDirection() ? TimeTrace::Shape::Dots : TimeTrace::Shape::Line;
    trace.style = {.ink = inkOf(shown), .width = 1.2};
    return trace;
}

} // namespace

Panel leadingPanel(const Request &request, const QuantityId &id)
{
    const Observations series = observationsOf(*request.data, id);
    const auto selection = request.selection(id);
    const bool hasBars = series.quantity->isWaveHeight();
    Panel panel = timePanel(*series.quantity);
    panel.y.group = 2;
    if (Spans gaps = gapRibbon(request, id); !gaps.ranges.empty())
        panel.layers.emplace_back(std::move(gaps));
    panel.layers.emplace_back(hasBars ? readableTrace(request, id, request.selectedRows(id))
                                      : lineOrDots(request, *series.quantity));

    const auto overlay = [&](std::vector<Row> rows, Ink ink, const QString &legend) {
        if (rows.empty())
            return;
        TimeTrace trace = readableTrace(request, id, std::make_shared<const std::vector<Row>>(std::move(rows)));
        trace.shape = hasBars ? TimeTrace::Shape::Bars : TimeTrace::Shape::Dots;
        trace.style.ink = ink;
        trace.legend = legend;
        panel.layers.emplace_back(std::move(trace));
    };
    std::map<Status, std::vector<Row>> unusual;
    for (const Row row : hasBars ? std::span(selection->rows) : std::span<const Row>())
        if (series.statuses[row] != Status::Good)
            unusual[series.statuses[row]].push_back(row);
    if (request.data->site.estimated && series.areSeaStates()) {
        std::vector<Row> estimated;
        std::ranges::copy_if(selection->rows, std::back_inserter(estimated),
                             [&](Row row) { return request.data->states.origin[row] == Origin::Estimate; });
        overlay(std::move(estimated), Ink::Sky, Text::tr("Estimated"));
    }
    overlay(unusual[Status::Calm], statusInk(Status::Calm), Text::tr("Calm"));
    overlay(unusual[Status::Suspect], statusInk(Status::Suspect), Text::tr("Suspect"));
    overlay(unusual[Status::Edited], statusInk(Status::Edited), Text::tr("Edited"));
    if (request.markedTimes) {
        std::vector<Row> marked;
        for (const UtcSeconds time : *request.markedTimes)
            if (const auto row = rowAtTime(series.times, time);
                row && std::ranges::binary_search(selection->rows, *row))
                marked.push_back(*row);
        overlay(std::move(marked), Ink::Red, Text::tr("Selected"));
    }
    return panel;
}

std::optional<Panel> companionPanel(const Request &request, const QuantityId &id)
{
    if (!request.data->has(id))
        return std::nullopt;
    const Quantity &shown = request.data->quantity(id);
    TimeTrace trace = lineOrDots(request, shown);
    if (std::ranges::none_of(*trace.rows, [&trace](Row row) { return hasValue(trace.values[row]); }))
        return std::nullopt;
    Panel panel = timePanel(shown);
    panel.layers.emplace_back(std::move(trace));
    return panel;
}

void shareTimeAxis(Figure &figure)
{
    for (Panel &panel : figure.panels) {
        panel.x.labelled = &panel == &figure.panels.back();
        panel.x.title = Text::tr("Time (UTC)");
    }
    figure.heightOverWidth = 0.3 + 0.13 * static_cast<double>(figure.panels.size());
}

} // namespace spindrift
