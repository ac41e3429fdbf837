#include "widgets/render/figures/figure_layout.h"

#include "widgets/render/figures/layer_painter.h"

#include <QMarginsF>

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

double widestLabel(const AxisTicks &ticks, const QFontMetricsF &metrics)
{
    double pixels = 0.0;
    for (const Tick &tick : ticks.major)
        pixels = std::max(pixels, metrics.horizontalAdvance(tick.label));
    return pixels;
}

PanelSide sideFor(const Axis &axis, const QwtScaleMap &map, Qt::Orientation orientation, const Theme &theme)
{
    const QFontMetricsF metrics(theme.font);
    PanelSide side{ticksFor(axis, map, orientation, metrics), majorTickPixels};
    if (!axis.labelled)
        return side;
    side.labelsPixels +=
        labelGapPixels + (orientation == Qt::Horizontal ? metrics.height() : widestLabel(side.ticks, metrics));
    if (!axis.title.isEmpty())
        side.titlePixels = labelGapPixels + wrappedHeight(axis.title, theme.font, map.pDist() + metrics.height());
    return side;
}

const ShadeScale *shadeScaleOf(const Layer &layer)
{
    if (const auto *cells = std::get_if<Cells>(&layer))
        return &cells->scale;
    if (const auto *raster = std::get_if<Raster>(&layer))
        return &raster->scale;
    const auto *wedges = std::get_if<Wedges>(&layer);
    return wedges != nullptr ? &wedges->scale : nullptr;
}

std::optional<Axis> shadeAxisOf(const Panel &panel, const PanelFrame &frame, const Theme &theme)
{
    for (const Layer &layer : panel.layers) {
        const auto *cells = std::get_if<Cells>(&layer);
        const ShadeScale *scale = shadeScaleOf(layer);
        if (scale == nullptr || scale->title.isEmpty() || !(scale->highest > scale->lowest))
            continue;
        if (cells == nullptr || !scale->onlyWithoutNumbers || !cellFont(*cells, frame, theme))
            return Axis{scale->title, scale->lowest, scale->highest,
                        scale->logarithmic ? Axis::Scale::Logarithmic : Axis::Scale::Linear};
    }
    return std::nullopt;
}

PanelRanges atEqualScales(const PanelRanges &ranges, QSizeF canvas)
{
    const double unitsPerPixel = std::max(ranges.x.length() / canvas.width(), ranges.y.length() / canvas.height());
    const auto widened = [unitsPerPixel](Range range, double pixels) {
        const double extra = (unitsPerPixel * pixels - range.length()) / 2.0;
        return Range{range.from - extra, range.to + extra};
    };
    return {widened(ranges.x, canvas.width()), widened(ranges.y, canvas.height())};
}

PanelFrame frameIn(QRectF canvas, const Panel &panel, PanelRanges ranges, const Theme &theme)
{
    PanelFrame frame{.canvas = canvas,
                     .headingPixels =
                         panel.title.isEmpty()
                             ? 0.0
                             : wrappedHeight(panel.title, theme.boldFont(), canvas.width()) + labelGapPixels};
    if (panel.layers.empty())
        return frame;
    if (panel.equalScales)
        ranges = atEqualScales(ranges, canvas.size());
    if (panel.polar) {
        const QFontMetricsF metrics(theme.font);
        const double radius = std::min(canvas.width(), canvas.height()) / 2.0;
        frame.canvas = canvas = {canvas.center() - QPointF(radius, radius), QSizeF(2.0 * radius, 2.0 * radius)};
        frame.yMap = scaleMapFor(panel.y, ranges.y, 0.0, radius);
        frame.left.ticks = ticksFor(panel.y, scaleMapFor(panel.y, ranges.y, 0.0, std::min(0.75 * radius, 130.0)),
                                    Qt::Vertical, metrics);
        for (PanelSide *side : {&frame.left, &frame.right, &frame.top, &frame.bottom})
            side->labelsPixels = metrics.height() + labelGapPixels;
        frame.bottom.titlePixels = wrappedHeight(panel.y.title, theme.font, canvas.width() + metrics.height());
    } else {
        frame.xMap = scaleMapFor(panel.x, ranges.x, canvas.left(), canvas.right());
        frame.yMap = scaleMapFor(panel.y, ranges.y, canvas.bottom(), canvas.top());
        frame.left = sideFor(panel.y, frame.yMap, Qt::Vertical, theme);
        frame.bottom = sideFor(panel.x, frame.xMap, Qt::Horizontal, theme);
        if (panel.top)
            frame.top = sideFor(*panel.top, frame.xMap, Qt::Horizontal, theme);
        if (panel.right)
            frame.right = sideFor(*panel.right, frame.yMap, Qt::Vertical, theme);
    }
    frame.shadeAxis = shadeAxisOf(panel, frame, theme);
    if (const auto &bar = frame.shadeAxis) {
        frame.shadeBar =
            sideFor(*bar, scaleMapFor(*bar, {bar->from, bar->to}, canvas.bottom(), canvas.top()), Qt::Vertical, theme);
        frame.shadeBar.labelsPixels += 2.0 * shadeBarPixels;
    }
    return frame;
}

QMarginsF marginsOf(const PanelFrame &frame, const Panel &panel, const Theme &theme)
{
    const QFontMetricsF metrics(theme.font);
    const double halfLine = panel.layers.empty() ? 0.0 : metrics.height() / 2.0;
    QMarginsF margins(frame.left.pixels(), std::max(frame.top.pixels() + frame.headingPixels, halfLine),
                      frame.right.pixels() + frame.shadeBar.pixels(), std::max(frame.bottom.pixels(), halfLine));
    // Labels are centred on their ticks, so those near the ends hang over. Time axes keep one margin while panned.
    if (panel.x.scale == Axis::Scale::Time)
        margins.setRight(std::max(margins.right(), metrics.horizontalAdvance("00 Mmm") / 2.0));
    for (const AxisTicks *ticks : {&frame.bottom.ticks, &frame.top.ticks}) {
        for (const Tick &tick : panel.x.labelled ? std::span(ticks->major) : std::span<const Tick>()) {
            const double half = metrics.horizontalAdvance(tick.label) / 2.0;
            const double pixel = frame.xMap.transform(tick.position);
            margins.setLeft(std::max(margins.left(), frame.canvas.left() - pixel + half));
            margins.setRight(std::max(margins.right(), pixel + half - frame.canvas.right()));
        }
    }
    return margins;
}

struct RowOrColumn
{
    double before = 0.0;
    double after = 0.0;
    double start = 0.0;
    double length = 0.0;
};

void shareOut(std::vector<RowOrColumn> &tracks, std::vector<double> weights, double start, double length)
{
    constexpr double gapPixels = 5.0;
    weights.resize(tracks.size(), 1.0);
    double spare = length + gapPixels;
    for (const RowOrColumn &track : tracks)
        spare -= track.before + track.after + gapPixels;
    const double totalWeight = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        tracks[i].start = std::round(start + tracks[i].before);
        tracks[i].length = std::max(8.0, std::floor(spare * weights[i] / totalWeight));
        start = tracks[i].start + tracks[i].length + tracks[i].after + gapPixels;
    }
}

} // namespace

std::vector<PanelFrame> layOutPanels(const Figure &figure, const Viewport &viewport, const QRectF &area,
                                     const Theme &theme)
{
    std::vector<RowOrColumn> columns(figure.columnCount);
    std::vector<RowOrColumn> rows((figure.panels.size() + figure.columnCount - 1) / figure.columnCount);
    std::vector<PanelFrame> frames(figure.panels.size());
    // Margins depend on the ticks, and ticks on the room that margins leave. Margins only grow, so this settles.
    bool grew = true;
    for (int pass = 0; grew && pass < 5; ++pass) {
        grew = false;
        const auto widen = [&grew](double &margin, double needed) {
            grew = grew || needed > margin;
            margin = std::max(margin, std::ceil(needed));
        };
        shareOut(columns, figure.columnWeights, area.left(), area.width());
        shareOut(rows, figure.rowWeights, area.top(), area.height());
        for (std::size_t i = 0; i < frames.size(); ++i) {
            RowOrColumn &column = columns[i % columns.size()];
            RowOrColumn &row = rows[i / columns.size()];
            frames[i] =
                frameIn({column.start, row.start, column.length, row.length}, figure.panels[i], viewport[i], theme);
            const QMarginsF margins = marginsOf(frames[i], figure.panels[i], theme);
            widen(column.before, margins.left());
            widen(column.after, margins.right());
            widen(row.before, margins.top());
            widen(row.after, margins.bottom());
        }
    }
    return frames;
}

std::optional<QFont> cellFont(const Cells &layer, const PanelFrame &frame, const Theme &theme)
{
    constexpr int smallestPixels = 6;
    if (layer.cells.empty())
        return std::nullopt;
    // Cells are of one size, and digits of one width.
    const auto longest =
        std::ranges::max_element(layer.cells, {}, [](const Cells::Cell &cell) { return cell.text.size(); });
    const QRectF box = cellPixels(layer, longest - layer.cells.begin(), frame);
    const double widthPerPixel = QFontMetricsF(theme.font).horizontalAdvance(longest->text) / theme.font.pixelSize();
    const double pixels =
        std::min({1.0 * theme.smallFont().pixelSize(), (box.width() - 3.0) / widthPerPixel, box.height() - 0.5});
    return pixels >= smallestPixels ? std::optional(theme.fontOfSize(static_cast<int>(pixels))) : std::nullopt;
}

double wrappedHeight(const QString &text, const QFont &font, double widthPixels)
{
    if (text.isEmpty())
        return 0.0;
    const QFontMetricsF metrics(font);
    if (!text.contains('\n') && metrics.horizontalAdvance(text) < widthPixels - 1.0)
        return metrics.height();
    return metrics.boundingRect(QRectF(0.0, 0.0, widthPixels - 1.0, 1e5), Qt::TextWordWrap, text).height();
}

} // namespace spindrift
