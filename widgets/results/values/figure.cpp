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
    Range shown{-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()}; ///< Of x.

    void operator()(const Curve &curve) const
    {
        if (!curve.setsRange)
            return;
        for (const QPointF &point : curve.points) {
            if (std::isfinite(point.x() + point.y()) && point.x() >= shown.from && point.x() <= shown.to) {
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
        const auto timeOf = [&trace](Row row) { return static_cast<double>(trace.times[row]) + trace.shiftSeconds; };
        // The row before the first in view reaches into it.
        const auto first = std::ranges::lower_bound(*trace.rows, shown.from, {}, timeOf);
        const std::span<const Row> rows(first - (first == trace.rows->begin() ? 0 : 1),
                                        std::ranges::upper_bound(*trace.rows, shown.to, {}, timeOf));
        if (rows.empty())
            return;
        x.add(timeOf(rows.front()));
        x.add(static_cast<double>(trace.times[rows.back()] + monthOfRow(*trace.months, rows.back()).intervalSeconds) +
              trace.shiftSeconds);
        const auto [lowest, highest] = extremesOf(trace.values, needsY ? rows : std::span<const Row>());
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
    void operator()(const Raster &raster) const
    {
        if (raster.columns->spans.empty())
            return;
        x.add(raster.columns->spans.front().from);
        x.add(raster.columns->spans.back().to);
        y.add(raster.y.from);
        y.add(raster.y.to);
    }
    void operator()(const Guide & /*guide*/) const {}
    void operator()(const Spans & /*spans*/) const {}
    void operator()(const Land & /*land*/) const {}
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
    const bool isTime = axis.scale == Axis::Scale::Time;
    // Along time, a little room keeps a last few hours of data from hiding under the frame.
    double margin = (to - from) * (isTime ? 0.004 : 0.0);
    if (extent.padded)
        margin = 0.05 * (to - from);
    if (to == from)
        margin = std::max(0.5, isTime ? 1800.0 : 0.1 * std::abs(to));
    if (!hasValue(axis.to) || to == from)
        to += margin;
    if (!hasValue(axis.from) && (logarithmic || from != 0.0))
        from -= margin;
    return logarithmic ? Range{std::pow(10.0, from), std::pow(10.0, to)} : Range{from, to};
}

bool layerHoldsData(const Layer &layer)
{
    if (const auto *curve = std::get_if<Curve>(&layer))
        return std::ranges::any_of(curve->points,
                                   [](const QPointF &point) { return hasValue(point.x()) && hasValue(point.y()); });
    if (const auto *band = std::get_if<Band>(&layer))
        return !band->samples.empty();
    if (const auto *bars = std::get_if<Bars>(&layer))
        return !bars->bars.empty();
    return !std::holds_alternative<Guide>(layer) && !std::holds_alternative<Spans>(layer);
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

Range heightsWithin(const Panel &panel, Range x)
{
    DataExtent across;
    DataExtent up;
    for (const Layer &layer : panel.layers)
        std::visit(ExtentFinder{across, up, true, x}, layer);
    return rangeOf(panel.y, up);
}

bool holdsData(const Panel &panel)
{
    return std::ranges::any_of(panel.layers, layerHoldsData);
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
