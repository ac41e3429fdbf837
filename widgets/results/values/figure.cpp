#include "widgets/results/values/figure.h"

#include "widgets/results/values/text.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

struct DataExtent
{
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    double lowestPositive = std::numeric_limits<double>::infinity();
    bool padded = false; ///< Points and lines want room around them; cells and the feet of bars do not.

    void add(double value)
    {
        if (!std::isfinite(value))
            return;
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
        if (value > 0.0)
            lowestPositive = std::min(lowestPositive, value);
    }
};

struct ExtentFinder
{
    DataExtent &x;
    DataExtent &y;
    bool needsY;

    void operator()(const Curve &curve) const
    {
        if (!curve.setsRange)
            return;
        for (const QPointF &point : curve.points) {
            if (std::isfinite(point.x() + point.y())) {
                x.add(point.x());
                y.add(point.y());
            }
        }
        x.padded = x.padded || curve.style.symbol != Symbol::None;
        y.padded = true;
    }
    void operator()(const Band &band) const
    {
        for (const Band::Sample &sample : band.setsRange ? std::span(band.samples) : std::span<const Band::Sample>()) {
            x.add(sample.x);
            y.add(sample.low);
            y.add(sample.high);
        }
    }
    void operator()(const Bars &layer) const
    {
        DataExtent &along = layer.horizontal ? y : x;
        DataExtent &across = layer.horizontal ? x : y;
        for (const Bars::Bar &bar : layer.bars) {
            along.add(bar.from);
            along.add(bar.to);
            across.add(bar.base);
            across.add(bar.value);
        }
        across.padded = true;
    }
    void operator()(const TimeTrace &trace) const
    {
        const std::vector<Row> &rows = *trace.rows;
        if (rows.empty())
            return;
        x.add(static_cast<double>(trace.times[rows.front()]) + trace.shiftSeconds);
        x.add(static_cast<double>(trace.times[rows.back()] + monthOfRow(*trace.months, rows.back()).intervalSeconds) +
              trace.shiftSeconds);
        const auto [lowest, highest] = extremesOf(trace.values, needsY ? std::span(rows) : std::span<const Row>());
        y.add(trace.shape == TimeTrace::Shape::Bars ? 0.0 : lowest);
        y.add(highest);
        y.padded = true;
    }
    void operator()(const Cells &cells) const
    {
        std::ranges::for_each(cells.xEdges, [this](double edge) { x.add(edge); });
        std::ranges::for_each(cells.yEdges, [this](double edge) { y.add(edge); });
    }
    void operator()(const Wedges &layer) const
    {
        y.add(0.0);
        std::ranges::for_each(layer.wedges, [this](const Wedges::Wedge &wedge) { y.add(wedge.outer); });
    }
    void operator()(const Guide & /*guide*/) const {}
    void operator()(const Spans & /*spans*/) const {}
};

Range rangeOf(const Axis &axis, const DataExtent &extent)
{
    const bool logarithmic = axis.scale == Axis::Scale::Logarithmic;
    const auto linear = [logarithmic](double value) { return logarithmic ? std::log10(value) : value; };
    double from = linear(hasValue(axis.from) ? axis.from : logarithmic ? extent.lowestPositive : extent.lowest);
    double to = linear(hasValue(axis.to) ? axis.to : extent.highest);
    if (!std::isfinite(from))
        from = std::isfinite(to) ? to - 1.0 : 0.0;
    if (!std::isfinite(to) || (to <= from && !hasValue(axis.to)))
        to = from;
    const double margin = to == from      ? std::max(0.5, axis.scale == Axis::Scale::Time ? 1800.0 : 0.1 * std::abs(to))
                               : extent.padded ? 0.05 * (to - from)
                                          : 0.0;
    if (!hasValue(axis.to) || to == from)
        to += margin;
    if (!hasValue(axis.from) && (logarithmic || from != 0.0))
        from -= margin;
    return logarithmic ? Range{std::pow(10.0, from), std::pow(10.0, to)} : Range{from, to};
}

} // namespace

Viewport wholeViewport(const Figure &figure)
{
    std::map<int, DataExtent> extents;
    const auto extentOf = [&extents](const Axis &axis, std::size_t place) -> DataExtent & {
        return extents[axis.group > 0 ? axis.group : -static_cast<int>(place)];
    };
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel &panel = figure.panels[i];
        for (const Layer &layer : panel.layers)
            std::visit(ExtentFinder{extentOf(panel.x, 2 * i), extentOf(panel.y, 2 * i + 1),
                                    !hasValue(panel.y.from + panel.y.to)},
                       layer);
    }
    Viewport viewport;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel &panel = figure.panels[i];
        viewport.push_back(
            {rangeOf(panel.x, extentOf(panel.x, 2 * i)), rangeOf(panel.y, extentOf(panel.y, 2 * i + 1))});
    }
    return viewport;
}

QString axisReadout(const Axis &axis, double position)
{
    if (axis.readout)
        return axis.readout(position);
    if (axis.scale == Axis::Scale::Time)
        return timeText(std::llround(position / 60.0) * 60);
    QString value = axis.scale == Axis::Scale::WholeNumbers ? fixed(position, 0) : toQString(formatNumber(position, 4));
    if (!axis.ticks.empty())
        value = std::ranges::min(axis.ticks, {}, [position](const Tick &tick) {
                    return std::abs(tick.position - position);
                }).label;
    return axis.title.isEmpty() ? value : Text::tr("%1: %2").arg(axis.title, value);
}

} // namespace spindrift
