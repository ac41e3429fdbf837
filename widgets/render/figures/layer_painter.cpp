#include "widgets/render/figures/layer_painter.h"

#include "widgets/render/figures/contours.h"
#include "widgets/render/figures/label_painter.h"
#include "widgets/render/figures/qt_compat.h"
#include "widgets/render/figures/raster_painter.h"
#include "widgets/render/figures/trace_painter.h"

#include <QPainter>
#include <QPainterPath>

#include <qwt_plot_curve.h>
#include <qwt_plot_intervalcurve.h>
#include <qwt_symbol.h>

#include <qwt_painter.h>

#include <qwt_plot_histogram.h>

#include <qwt_plot_marker.h>

#include <qwt_plot_zoneitem.h>

#include <map>

namespace spindrift {
namespace {

// An SVG file is not clipped, and on a logarithmic axis zero lies nowhere.
double withinAxis(double value, const QwtScaleMap &map)
{
    return std::clamp(value, std::min(map.s1(), map.s2()), std::max(map.s1(), map.s2()));
}

class ShapePainter
{
public:
    ShapePainter(QPainter &painter, const PanelFrame &frame, const Theme &theme)
        : m_painter(painter), m_frame(frame), m_theme(theme)
    {}

    void operator()(const Curve &layer) const
    {
        const double pixelsPerUnit = m_frame.xMap.pDist() / m_frame.xMap.sDist();
        Style symbolStyle = layer.style;
        if (layer.dotsWhenSparse && pixelsPerUnit >= 4.0)
            symbolStyle.symbol = Symbol::Dot;
        // Smoothing a line that crosses itself in every pixel costs much and shows nothing.
        m_painter.setRenderHint(QPainter::Antialiasing, !layer.dotsWhenSparse || pixelsPerUnit >= 1.0);
        QwtPlotCurve curve;
        curve.setPen(m_theme.pen(layer.style));
        curve.setPaintAttribute(QwtPlotCurve::ClipPolygons);
        const QRectF nearCanvas = m_frame.canvas.adjusted(-5.0, -5.0, 5.0, 5.0);
        QVector<QPointF> run;
        QPolygonF symbolPixels;
        const auto finishRun = [&] {
            if (run.size() > 1 && layer.style.dash != Qt::NoPen) {
                curve.setSamples(run);
                draw(curve);
            }
            run.clear();
        };
        for (const QPointF &point : layer.points) {
            const QPointF pixel = m_frame.toPixels(point);
            if (!std::isfinite(pixel.x() + pixel.y())) {
                finishRun();
                continue;
            }
            run.append(point);
            if (symbolStyle.symbol != Symbol::None && nearCanvas.contains(pixel))
                symbolPixels.append(pixel);
        }
        finishRun();
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintSymbols(m_painter, symbolPixels, symbolStyle, m_theme);
    }

    void operator()(const Band &layer) const
    {
        QVector<QwtIntervalSample> samples;
        for (const Band::Sample &sample : layer.samples)
            if (std::isfinite(sample.x + sample.low + sample.high))
                samples.append({sample.x, sample.low, sample.high});
        if (samples.size() < 2 || layer.style.opacity <= 0.0)
            return;
        QwtPlotIntervalCurve band;
        band.setPen(QPen(Qt::NoPen));
        band.setBrush(m_theme.colour(layer.style));
        band.setSamples(samples);
        m_painter.setRenderHint(QPainter::Antialiasing);
        draw(band);
    }

    void operator()(const Bars &layer) const
    {
        const QwtScaleMap &classMap = layer.horizontal ? m_frame.yMap : m_frame.xMap;
        const QwtScaleMap &valueMap = layer.horizontal ? m_frame.xMap : m_frame.yMap;
        // A Qwt histogram has one baseline, so stacked bars make several.
        std::map<double, QVector<QwtIntervalSample>> samplesByBase;
        for (const Bars::Bar &bar : layer.bars) {
            QwtInterval interval(withinAxis(bar.from, classMap), withinAxis(bar.to, classMap));
            const double widthPixels =
                std::abs(classMap.transform(interval.maxValue()) - classMap.transform(interval.minValue()));
            interval.setBorderFlags(widthPixels > 4.0 ? QwtInterval::ExcludeMaximum : QwtInterval::IncludeBorders);
            const double foot = withinAxis(bar.base, valueMap);
            if (hasValue(bar.value) && widthPixels > 0.0 && withinAxis(bar.value, valueMap) != foot)
                samplesByBase[foot].append({withinAxis(bar.value, valueMap), interval});
        }
        QwtPlotHistogram histogram;
        histogram.setOrientation(layer.horizontal ? Qt::Horizontal : Qt::Vertical);
        histogram.setPen(QPen(Qt::NoPen));
        histogram.setBrush(m_theme.colour(layer.style));
        for (const auto &[base, samples] : samplesByBase) {
            histogram.setBaseline(base);
            histogram.setSamples(samples);
            draw(histogram);
        }
    }

    void operator()(const TimeTrace &layer) const { paintTrace(m_painter, layer, m_frame, m_theme); }

    void operator()(const Raster &layer) const { paintRaster(m_painter, layer, m_frame, m_theme); }

    // Qwt's spectrogram is a bitmap, which would blur on paper.
    void operator()(const Cells &layer) const
    {
        for (std::size_t i = 0; i < layer.cells.size(); ++i)
            if (hasValue(layer.cells[i].value))
                m_painter.fillRect(cellPixels(layer, i, m_frame) & m_frame.canvas,
                                   m_theme.shade(layer.scale.shadeOf(layer.cells[i].value)));
        m_painter.setPen(QPen(m_theme.colour({.ink = Ink::Red}), 1.5));
        for (std::size_t i = 0; i < layer.cells.size(); ++i) {
            if (!layer.cells[i].outlined && !layer.cells[i].hatched)
                continue;
            const QRectF box = cellPixels(layer, i, m_frame);
            if (layer.cells[i].outlined)
                m_painter.drawRect(box);
            if (const double side = std::min(7.0, 0.45 * std::min(box.width(), box.height())); layer.cells[i].hatched) {
                QPainterPath corner;
                corner.addPolygon(
                    QPolygonF({box.topLeft(), box.topLeft() + QPointF(side, 0.0), box.topLeft() + QPointF(0.0, side)}));
                m_painter.fillPath(corner, m_theme.colour({.ink = Ink::Red}));
            }
        }
        for (const double level : layer.contourLevels)
            (*this)(
                Curve{.points = contourOf(layer, level), .style = {.ink = Ink::Black, .width = 0.7, .opacity = 0.55}});
    }

    void operator()(const Guide &layer) const
    {
        const bool isUpright = layer.orientation == Qt::Vertical;
        if (withinAxis(layer.position, isUpright ? m_frame.xMap : m_frame.yMap) != layer.position)
            return;
        QwtPlotMarker marker;
        marker.setLineStyle(isUpright ? QwtPlotMarker::VLine : QwtPlotMarker::HLine);
        marker.setLinePen(m_theme.pen(layer.style));
        marker.setValue(layer.position, layer.position);
        draw(marker);
    }

    void operator()(const Spans &layer) const
    {
        if (layer.ribbon) {
            paintRibbon(layer);
            return;
        }
        // Spans that touch are drawn as one, or their overlap would be darker.
        const QwtScaleMap &map = m_frame.xMap;
        const double leastPixels = QwtPainter::roundingAlignment(&m_painter) ? 1.0 : m_theme.finestColumnPixels;
        std::vector<QwtInterval> intervals;
        for (const Range &range : layer.ranges) {
            if (range.to < map.s1() || range.from > map.s2())
                continue;
            const double from = withinAxis(range.from, map);
            const QwtInterval interval(
                from, std::max(withinAxis(range.to, map), map.invTransform(map.transform(from) + leastPixels)));
            if (!intervals.empty() && intervals.back().intersects(interval))
                intervals.back() |= interval;
            else
                intervals.push_back(interval);
        }
        QwtPlotZoneItem zone;
        zone.setBrush(m_theme.colour(layer.style));
        for (const QwtInterval &interval : intervals) {
            zone.setInterval(interval);
            draw(zone);
        }
    }

    // Qwt's shapes are rounded to whole pixels on screen, which dents the arcs.
    void operator()(const Wedges &layer) const
    {
        const auto circle = [this](double radius) {
            const double pixels = std::clamp(m_frame.yMap.transform(radius), 0.0, m_frame.canvas.width() / 2.0);
            return QRectF(m_frame.canvas.center() - QPointF(pixels, pixels), QSizeF(2.0 * pixels, 2.0 * pixels));
        };
        m_painter.setRenderHint(QPainter::Antialiasing);
        for (const Wedges::Wedge &wedge : layer.wedges) {
            if (!(wedge.outer > wedge.inner) || circle(wedge.outer).width() - circle(wedge.inner).width() < 0.05)
                continue;
            QPainterPath path;
            path.arcMoveTo(circle(wedge.outer), 90.0 - wedge.fromDegrees);
            path.arcTo(circle(wedge.outer), 90.0 - wedge.fromDegrees, wedge.fromDegrees - wedge.toDegrees);
            if (circle(wedge.inner).isEmpty())
                path.lineTo(m_frame.canvas.center());
            else
                path.arcTo(circle(wedge.inner), 90.0 - wedge.toDegrees, wedge.toDegrees - wedge.fromDegrees);
            path.closeSubpath();
            const QColor colour =
                hasValue(wedge.value) ? m_theme.shade(layer.scale.shadeOf(wedge.value)) : m_theme.colour(layer.style);
            m_painter.setPen(QPen(hasValue(wedge.value) ? colour : m_theme.tint(0.5), 0.5));
            m_painter.setBrush(colour);
            m_painter.drawPath(path);
        }
    }

    // The fill is not smoothed, or seams would show where two rings share an edge.
    void operator()(const Land &layer) const
    {
        Land::Outlines outlines =
            layer.within({m_frame.xMap.s1(), m_frame.xMap.s2()}, {m_frame.yMap.s1(), m_frame.yMap.s2()});
        QPainterPath land;
        for (const std::vector<QPointF> &ring : outlines.rings) {
            QPolygonF pixels;
            for (const QPointF &point : ring)
                pixels.append(m_frame.toPixels(point));
            if (pixels.boundingRect().intersects(m_frame.canvas)) {
                land.addPolygon(clippedRing(m_frame.canvas, pixels));
                land.closeSubpath();
            }
        }
        if (!m_theme.monochrome)
            m_painter.fillRect(m_frame.canvas, m_theme.colour({.ink = Ink::Sky, .opacity = 0.12}));
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.fillPath(land, m_theme.tint(0.17));
        (*this)(Curve{.points = std::move(outlines.shores), .style = {.ink = Ink::Grey, .width = 0.7}});
    }

private:
    void draw(const QwtPlotItem &item) const { item.draw(&m_painter, m_frame.xMap, m_frame.yMap, m_frame.canvas); }

    // A pixel is as dark as the share of it that is covered, so that many short spans do not pass for one long one.
    void paintRibbon(const Spans &layer) const
    {
        constexpr std::size_t strengths = 5;
        const QRectF &canvas = m_frame.canvas;
        std::vector<double> covered(static_cast<std::size_t>(canvas.width()) + 1);
        for (const Range &range : layer.ranges) {
            const double left = std::clamp(m_frame.xMap.transform(range.from) - canvas.left(), 0.0, canvas.width());
            const double right = std::clamp(m_frame.xMap.transform(range.to) - canvas.left(), 0.0, canvas.width());
            for (auto x = static_cast<std::size_t>(left); static_cast<double>(x) < right; ++x)
                covered[x] += std::min(right, static_cast<double>(x + 1)) - std::max(left, static_cast<double>(x));
        }
        std::array<std::vector<QRectF>, strengths> boxes;
        for (std::size_t x = 0; x < covered.size(); ++x)
            if (covered[x] > 0.0)
                boxes[std::min(strengths - 1, static_cast<std::size_t>(covered[x] * strengths))].emplace_back(
                    canvas.left() + static_cast<double>(x), canvas.top(), 1.0, 5.0);
        for (std::size_t strength = 0; strength < strengths; ++strength) {
            Style style = layer.style;
            style.opacity *= static_cast<double>(strength + 1) / strengths;
            fillBoxes(m_painter, boxes[strength], m_theme.colour(style));
        }
    }

    QPainter &m_painter;
    const PanelFrame &m_frame;
    const Theme &m_theme;
};

} // namespace

void paintLayers(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme)
{
    painter.save();
    painter.setClipRect(frame.canvas, Qt::IntersectClip);
    painter.setBrush(Qt::NoBrush);
    for (const Layer &layer : panel.layers) {
        painter.save();
        std::visit(ShapePainter(painter, frame, theme), layer);
        painter.restore();
    }
    paintLayerLabels(painter, panel, frame, theme);
    painter.restore();
}

void paintSymbols(QPainter &painter, const QPolygonF &pixels, const Style &style, const Theme &theme)
{
    static constexpr std::array shapes{QwtSymbol::NoSymbol, QwtSymbol::Ellipse, QwtSymbol::Ellipse, QwtSymbol::Rect,
                                       QwtSymbol::Triangle, QwtSymbol::Diamond, QwtSymbol::XCross};
    const QColor colour = theme.colour(style);
    int size = style.symbol == Symbol::Square || style.symbol == Symbol::Circle ? 6 : 7;
    if (style.symbol == Symbol::Dot)
        size = 3;
    QwtSymbol symbol(
        shapes.at(static_cast<std::size_t>(style.symbol)), style.symbol == Symbol::Circle ? QBrush() : QBrush(colour),
        QPen(colour, style.symbol == Symbol::Cross || style.symbol == Symbol::Circle ? 1.2 : 0.5), QSize(size, size));
    symbol.drawSymbols(&painter, pixels);
}

QRectF cellPixels(const Cells &layer, std::size_t cell, const PanelFrame &frame)
{
    const std::size_t column = cell % layer.columnCount();
    const std::size_t row = cell / layer.columnCount();
    return QRectF(frame.toPixels({layer.xEdges[column], layer.yEdges[row]}),
                  frame.toPixels({layer.xEdges[column + 1], layer.yEdges[row + 1]}))
        .normalized();
}

QRectF barPixels(const Bars &layer, std::size_t bar, const PanelFrame &frame)
{
    const auto &[from, to, value, base] = layer.bars[bar];
    // On a logarithmic axis a base of zero lies at the axis' lower end.
    const QwtScaleMap &valueMap = layer.horizontal ? frame.xMap : frame.yMap;
    const double foot = std::max(base, std::min(valueMap.s1(), valueMap.s2()));
    const double head = std::max(value, std::min(valueMap.s1(), valueMap.s2()));
    return (layer.horizontal ? QRectF(frame.toPixels({foot, from}), frame.toPixels({head, to}))
                             : QRectF(frame.toPixels({from, foot}), frame.toPixels({to, head})))
        .normalized();
}

} // namespace spindrift
