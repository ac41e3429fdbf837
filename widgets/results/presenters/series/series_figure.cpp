#include "widgets/results/presenters/series/series_figure.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/sea_state_table.h"

namespace spindrift {
namespace {

TimeTrace readableTrace(const Request &request, SeaStateColumn column, SharedRows rows)
{
    TimeTrace trace = seaStateTrace(request.data, column, std::move(rows));
    trace.probe.readout = [data = request.data](std::size_t row) { return seaStateReadout(data->states, row); };
    return trace;
}

Spans gapRibbon(const Request &request)
{
    Spans ribbon{.style = {.ink = Ink::Grey}, .legend = Text::tr("Gap"), .ribbon = true};
    for (const TimeRange &gap : gapsIn(*request.data, request.filter))
        ribbon.ranges.push_back({static_cast<double>(gap.from), static_cast<double>(gap.to)});
    ribbon.probe.readout = [ranges = ribbon.ranges](std::size_t gap) {
        return Text::tr("Gap of %1 h from %2")
            .arg(fixed(ranges[gap].length() / secondsPerHour, 1), timeText(std::llround(ranges[gap].from)));
    };
    return ribbon;
}

TimeTrace windTrace(const Request &request, bool directions)
{
    const auto selection =
        request.shared->get("wind selection", [&] { return selectWind(*request.data, request.filter); });
    const WindSeries &wind = request.data->wind;
    return {.owner = request.data,
            .times = wind.time,
            .values = directions ? wind.directionDegrees : wind.metresPerSecond,
            .months = &request.data->windMonths,
            .rows = SharedRows(selection, &selection->rows)};
}

} // namespace

Panel heightPanel(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    const auto selection = request.selection();
    Panel panel{.x = {.scale = Axis::Scale::Time, .group = 1},
                .y = {.title = seaStateQuantity("hs").axisTitle(), .from = 0.0, .group = 2}};
    if (Spans gaps = gapRibbon(request); !gaps.ranges.empty())
        panel.layers.emplace_back(std::move(gaps));
    panel.layers.emplace_back(readableTrace(request, &SeaStateSeries::hsMetres, {selection, &selection->rows}));

    const auto overlay = [&](std::vector<Row> rows, Ink ink, const QString &legend) {
        if (rows.empty())
            return;
        TimeTrace trace = readableTrace(request, &SeaStateSeries::hsMetres,
                                        std::make_shared<const std::vector<Row>>(std::move(rows)));
        trace.style.ink = ink;
        trace.legend = legend;
        panel.layers.emplace_back(std::move(trace));
    };
    std::map<Status, std::vector<Row>> unusual;
    for (const Row row : selection->rows)
        if (states.status[row] != Status::Good)
            unusual[states.status[row]].push_back(row);
    overlay(unusual[Status::Calm], Ink::Sky, Text::tr("Calm"));
    overlay(unusual[Status::Suspect], Ink::Orange, Text::tr("Suspect"));
    overlay(unusual[Status::Edited], Ink::Green, Text::tr("Edited"));
    if (request.markedTimes) {
        std::vector<Row> marked;
        std::ranges::set_intersection(*rowsAtTimes(*request.data, *request.markedTimes), selection->rows,
                                      std::back_inserter(marked));
        overlay(std::move(marked), Ink::Red, Text::tr("Selected"));
    }
    return panel;
}

std::optional<Panel> companionPanel(const Request &request, const QString &quantityId)
{
    const SeaStateQuantity quantity = seaStateQuantity(quantityId);
    const bool isDirection = quantityId.endsWith("direction");
    const auto selection = request.selection();
    TimeTrace trace = quantityId.startsWith("wind")
                          ? windTrace(request, isDirection)
                          : readableTrace(request, quantity.column, {selection, &selection->rows});
    if (std::ranges::none_of(*trace.rows, [&trace](Row row) { return hasValue(trace.values[row]); }))
        return std::nullopt;
    trace.shape = isDirection ? TimeTrace::Shape::Dots : TimeTrace::Shape::Line;
    trace.style = {.ink = quantityId.startsWith("wind") ? Ink::Grey
                          : quantityId == "power"       ? Ink::Purple
                                                        : Ink::Blue,
                   .width = 1.2};
    Panel panel{.x = {.scale = Axis::Scale::Time, .group = 1},
                .y = {.title = quantity.axisTitle(), .from = 0.0},
                .layers = {std::move(trace)}};
    if (isDirection) {
        panel.y.to = 360.0;
        panel.y.ticks = {{0.0, "0"}, {360.0, "360"}, {180.0, "180"}, {90.0, "90"}, {270.0, "270"}};
        panel.y.readout = [title = panel.y.title](double degrees) { return axisReadout({title}, std::round(degrees)); };
    }
    return panel;
}

} // namespace spindrift
