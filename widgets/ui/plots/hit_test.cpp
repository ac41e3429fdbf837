#include "widgets/ui/plots/hit_test.h"

#include "widgets/render/figures/layer_painter.h"
#include "widgets/render/figures/trace_painter.h"

#include <QLineF>

namespace spindrift {
namespace {

constexpr double grabPixels = 6.0;

Hit hitOn(const Probe &probe, std::size_t element, const QRectF &outline, const QString &defaultReadout)
{
    Hit hit{probe.readout ? probe.readout(element) : defaultReadout, outline};
    if (probe.link)
        hit.link = [link = probe.link, element] { return link(element); };
    return hit;
}

struct HitFinder
{
    const Panel &panel;
    const PanelFrame &frame;
    QPointF pixel;

    [[nodiscard]] QString readoutAt(QPointF point, const QString &legend = {}) const
    {
        return (legend.isEmpty() ? QString() : legend + '\n') + axisReadout(panel.x, point.x()) + '\n' +
               axisReadout(panel.y, point.y());
    }

    std::optional<Hit> operator()(const Curve &layer) const
    {
        std::optional<std::size_t> nearest;
        double nearestPixels = grabPixels;
        for (std::size_t i = 0; (layer.setsRange || layer.probe.link) && i < layer.points.size(); ++i) {
            if (const double pixels = QLineF(pixel, frame.toPixels(layer.points[i])).length(); pixels < nearestPixels) {
                nearest = i;
                nearestPixels = pixels;
            }
        }
        if (!nearest)
            return std::nullopt;
        const QPointF point = layer.points[*nearest];
        return hitOn(layer.probe, *nearest, QRectF(frame.toPixels(point) - QPointF(4.0, 4.0), QSizeF(8.0, 8.0)),
                     readoutAt(point, layer.legend));
    }

    std::optional<Hit> operator()(const Bars &layer) const
    {
        for (std::size_t i = 0; i < layer.bars.size(); ++i) {
            const Bars::Bar &bar = layer.bars[i];
            const QRectF box = barPixels(layer, i, frame);
            const QPointF top((bar.from + bar.to) / 2.0, bar.value);
            // The margin lets a very low bar be picked.
            if (hasValue(bar.value) &&
                (layer.horizontal ? box.adjusted(0.0, 0.0, grabPixels, 0.0) : box.adjusted(0.0, -grabPixels, 0.0, 0.0))
                    .contains(pixel))
                return hitOn(layer.probe, i, box, readoutAt(layer.horizontal ? top.transposed() : top, layer.legend));
        }
        return std::nullopt;
    }

    std::optional<Hit> operator()(const TimeTrace &layer) const
    {
        const auto row = traceRowAt(layer, frame, pixel.x());
        if (!row)
            return std::nullopt;
        const Range x = tracePixels(layer, *row, frame);
        const QPointF point(static_cast<double>(layer.times[*row]), layer.values[*row]);
        const double y = frame.yMap.transform(point.y());
        const QRectF outline =
            layer.shape == TimeTrace::Shape::Bars
                ? QRectF(x.from, y, std::max(1.0, x.length()), std::max(1.0, frame.canvas.bottom() - y))
                : QRectF(x.from + x.length() / 2.0 - 4.0, y - 4.0, 8.0, 8.0);
        return hitOn(layer.probe, *row, outline, readoutAt(point, layer.legend));
    }

    std::optional<Hit> operator()(const Cells & /*layer*/) const
    {
        const std::vector<Hit> hits = cellsWithin(panel, frame, QRectF(pixel, QSizeF(0.01, 0.01)));
        return hits.empty() ? std::nullopt : std::optional(hits.front());
    }

    std::optional<Hit> operator()(const Spans &layer) const
    {
        for (std::size_t i = 0; layer.probe.readout && i < layer.ranges.size(); ++i) {
            const QRectF box(QPointF(frame.xMap.transform(layer.ranges[i].from), frame.canvas.top()),
                             QPointF(frame.xMap.transform(layer.ranges[i].to), frame.canvas.bottom()));
            if (box.contains(pixel))
                return hitOn(layer.probe, i, box, {});
        }
        return std::nullopt;
    }

    std::optional<Hit> operator()(const Wedges &layer) const
    {
        const QLineF ray(frame.canvas.center(), pixel);
        const double radius = frame.yMap.invTransform(ray.length());
        for (std::size_t i = 0; i < layer.wedges.size(); ++i) {
            const Wedges::Wedge &wedge = layer.wedges[i];
            if (radius >= wedge.inner && radius < wedge.outer &&
                wrappedDegrees(90.0 - ray.angle() - wedge.fromDegrees) < wedge.toDegrees - wedge.fromDegrees)
                return hitOn(layer.probe, i, {}, layer.legend);
        }
        return std::nullopt;
    }

    std::optional<Hit> operator()(const Raster &layer) const
    {
        const std::vector<Range> &spans = layer.columns->spans;
        const auto span = std::ranges::upper_bound(spans, frame.xMap.invTransform(pixel.x() - 0.5), {}, &Range::to);
        if (span == spans.end() || frame.xMap.transform(span->from) > pixel.x() + grabPixels)
            return std::nullopt;
        const QRectF outline(QPointF(frame.xMap.transform(span->from), frame.canvas.top()),
                             QPointF(frame.xMap.transform(span->to), frame.canvas.bottom()));
        Hit hit = hitOn(layer.probe, static_cast<std::size_t>(span - spans.begin()), outline, {});
        hit.readout += '\n' + axisReadout(panel.y, frame.toData(pixel).y());
        return hit;
    }

    std::optional<Hit> operator()(const Band & /*layer*/) const { return std::nullopt; }
    std::optional<Hit> operator()(const Guide & /*layer*/) const { return std::nullopt; }
    std::optional<Hit> operator()(const Land & /*layer*/) const { return std::nullopt; }
};

} // namespace

Hit hitTest(const Panel &panel, const PanelFrame &frame, QPointF pixel)
{
    const HitFinder finder{panel, frame, pixel};
    std::optional<Hit> uppermost;
    for (auto layer = panel.layers.rbegin(); layer != panel.layers.rend(); ++layer) {
        const std::optional<Hit> hit = std::visit(finder, *layer);
        if (!hit)
            continue;
        // Of bars that share a pixel the tallest is the one seen; a fitted line does not hide the point beneath it.
        const bool isTaller = uppermost && std::holds_alternative<TimeTrace>(*layer) &&
                              std::get<TimeTrace>(*layer).shape == TimeTrace::Shape::Bars &&
                              hit->outline.top() < uppermost->outline.top() &&
                              !uppermost->outline.adjusted(-2.0, -2.0, 2.0, 2.0).contains(pixel);
        if (!uppermost || isTaller || (!uppermost->link && hit->link))
            uppermost = hit;
    }
    if (uppermost)
        return *uppermost;
    return {panel.polar || panel.layers.empty() ? QString() : finder.readoutAt(frame.toData(pixel))};
}

std::vector<Hit> cellsWithin(const Panel &panel, const PanelFrame &frame, const QRectF &box)
{
    std::vector<Hit> hits;
    for (const Layer &layer : panel.layers) {
        const auto *grid = std::get_if<Cells>(&layer);
        for (std::size_t i = 0; grid != nullptr && i < grid->cells.size(); ++i)
            if (const QRectF cell = cellPixels(*grid, i, frame); hasValue(grid->cells[i].value) && cell.intersects(box))
                hits.push_back(hitOn(grid->probe, i, cell, grid->cells[i].text));
    }
    return hits;
}

const Guide *draggableGuideAt(const Panel &panel, const PanelFrame &frame, QPointF pixel)
{
    for (const Layer &layer : panel.layers) {
        const auto *guide = std::get_if<Guide>(&layer);
        if (guide == nullptr || guide->option.isEmpty())
            continue;
        const QPointF offset = frame.toPixels({guide->position, guide->position}) - pixel;
        if (std::abs(guide->orientation == Qt::Vertical ? offset.x() : offset.y()) <= grabPixels)
            return guide;
    }
    return nullptr;
}

bool hasCells(const Panel &panel)
{
    return std::ranges::any_of(panel.layers, [](const Layer &layer) { return std::holds_alternative<Cells>(layer); });
}

} // namespace spindrift
