#include "widgets/render/figures/layer_painter.h"

#include "widgets/render/figures/contours.h"
#include "widgets/render/figures/trace_painter.h"

#include <QPainter>
#include <QPainterPath>

#include <qwt_plot_curve.h>
#include <qwt_plot_intervalcurve.h>
#include <qwt_symbol.h>

namespace spindrift {
namespace {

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
                curve.draw(&m_painter, m_frame.xMap, m_frame.yMap, m_frame.canvas);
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
        band.draw(&m_painter, m_frame.xMap, m_frame.yMap, m_frame.canvas);
    }

    void operator()(const Bars &layer) const
    {
        for (std::size_t i = 0; i < layer.bars.size(); ++i) {
            if (!hasValue(layer.bars[i].value))
                continue;
            const QRectF box = barPixels(layer, i, m_frame);
            const double inset = (layer.horizontal ? box.height() : box.width()) > 4.0 ? 0.5 : 0.0;
            m_painter.fillRect(
                (layer.horizontal ? box.adjusted(0.0, inset, 0.0, -inset) : box.adjusted(inset, 0.0, -inset, 0.0)) &
                    m_frame.canvas,
                m_theme.colour(layer.style));
        }
    }

    void operator()(const TimeTrace &layer) const { paintTrace(m_painter, layer, m_frame, m_theme); }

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
        const QRectF &canvas = m_frame.canvas;
        const QPointF pixel = m_frame.toPixels({layer.position, layer.position});
        const QLineF line = layer.orientation == Qt::Vertical
                                ? QLineF(pixel.x(), canvas.top(), pixel.x(), canvas.bottom())
                                : QLineF(canvas.left(), pixel.y(), canvas.right(), pixel.y());
        m_painter.setPen(m_theme.pen(layer.style));
        if (canvas.contains(line.center()))
            m_painter.drawLine(line);
    }

    void operator()(const Spans &layer) const
    {
        if (layer.ribbon) {
            paintRibbon(layer);
            return;
        }
        const QRectF &canvas = m_frame.canvas;
        std::vector<QRectF> boxes;
        for (const Range &range : layer.ranges) {
            const double left = std::max(canvas.left(), m_frame.xMap.transform(range.from));
            const double right = std::min(canvas.right(), m_frame.xMap.transform(range.to));
            if (left > right)
                continue;
            const QRectF box(left, canvas.top(), std::max(right - left, m_theme.finestColumnPixels), canvas.height());
            if (!boxes.empty() && box.left() <= boxes.back().right() && box.left() >= boxes.back().left())
                boxes.back() |= box;
            else
                boxes.push_back(box);
        }
        fillBoxes(m_painter, boxes, m_theme.colour(layer.style));
    }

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

private:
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

class LabelPainter
{
public:
    LabelPainter(QPainter &painter, const PanelFrame &frame, const Theme &theme)
        : m_painter(painter), m_frame(frame), m_theme(theme)
    {}

    bool tryLabel(const QString &text, QPointF anchor, Qt::Alignment anchorSide, const QColor &colour)
    {
        const QRectF box = labelBox(text, anchor, anchorSide, m_theme);
        if (!m_frame.canvas.contains(box) ||
            std::ranges::any_of(m_taken, [&box](const QRectF &other) { return other.intersects(box); }))
            return false;
        paintLabel(m_painter, box, text, colour, m_theme);
        m_taken.push_back(box);
        return true;
    }

    void operator()(const Cells &layer)
    {
        const std::optional<QFont> font = cellFont(layer, m_frame, m_theme);
        for (std::size_t i = 0; font && i < layer.cells.size(); ++i) {
            const Cells::Cell &cell = layer.cells[i];
            const QRectF box = cellPixels(layer, i, m_frame);
            if (cell.text.isEmpty() || !m_frame.canvas.adjusted(-1.0, -1.0, 1.0, 1.0).contains(box))
                continue;
            const QColor ground = hasValue(cell.value) ? m_theme.shade(layer.scale.shadeOf(cell.value)) : m_theme.paper;
            QFont own = *font;
            own.setUnderline(cell.underlined);
            // A patch of the cell's own colour keeps contours and reference lines off the digits.
            const QSizeF size(QFontMetricsF(own).horizontalAdvance(cell.text),
                              std::min<double>(own.pixelSize(), box.height() - 2.0));
            m_painter.fillRect(QRectF(box.center() - QPointF(size.width(), size.height()) / 2.0, size), ground);
            m_painter.setFont(own);
            m_painter.setPen(qGray(ground.rgb()) < 140 ? Qt::white : Qt::black);
            m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, cell.text);
            m_taken.push_back(box);
        }
    }

    void operator()(const Curve &layer)
    {
        for (std::size_t i = layer.inlineLabel.isEmpty() ? 0 : layer.points.size(); i > 1; --i) {
            const QLineF segment(m_frame.toPixels(layer.points[i - 1]), m_frame.toPixels(layer.points[i - 2]));
            const double steps =
                std::isfinite(segment.length()) ? std::min(400.0, std::ceil(segment.length() / 3.0)) : 0.0;
            for (int step = 0; step < steps; ++step)
                if (tryLabel(layer.inlineLabel, segment.pointAt(step / steps), Qt::AlignCenter,
                             textColour(layer.style)))
                    return;
        }
    }

    void operator()(const Guide &layer)
    {
        const QPointF pixel = m_frame.toPixels({layer.position, layer.position});
        const QColor colour = textColour(layer.style);
        for (int step = 0; !layer.label.isEmpty() && step < 12; ++step) {
            const QPointF onVertical(pixel.x(), m_frame.canvas.top() + 3.0 + 8.0 * step);
            const QPointF onHorizontal(m_frame.canvas.right() - 3.0 - 30.0 * step, pixel.y());
            const bool placed =
                layer.orientation == Qt::Vertical
                    ? tryLabel(layer.label, onVertical + QPointF(3.0, 0.0), Qt::AlignLeft | Qt::AlignTop, colour) ||
                          tryLabel(layer.label, onVertical - QPointF(3.0, 0.0), Qt::AlignRight | Qt::AlignTop, colour)
                    : tryLabel(layer.label, onHorizontal - QPointF(0.0, 2.0), Qt::AlignRight | Qt::AlignBottom,
                               colour) ||
                          tryLabel(layer.label, onHorizontal + QPointF(0.0, 2.0), Qt::AlignRight | Qt::AlignTop,
                                   colour);
            if (placed)
                return;
        }
    }

    template <typename Unlabelled>
    void operator()(const Unlabelled & /*layer*/)
    {}

private:
    [[nodiscard]] QColor textColour(const Style &style) const
    {
        return style.ink == Ink::Grey || m_theme.monochrome ? m_theme.tint(0.8) : m_theme.colour({.ink = style.ink});
    }

    QPainter &m_painter;
    const PanelFrame &m_frame;
    const Theme &m_theme;
    std::vector<QRectF> m_taken;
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
    LabelPainter labels(painter, frame, theme);
    if (!panel.note.isEmpty())
        labels.tryLabel(panel.note, frame.canvas.topLeft() + QPointF(5.0, 5.0), Qt::AlignLeft | Qt::AlignTop,
                        theme.ink);
    for (const Layer &layer : panel.layers)
        std::visit(labels, layer);
    painter.restore();
}

void paintSymbols(QPainter &painter, const QPolygonF &pixels, const Style &style, const Theme &theme)
{
    static constexpr std::array shapes{QwtSymbol::NoSymbol, QwtSymbol::Ellipse, QwtSymbol::Ellipse, QwtSymbol::Rect,
                                       QwtSymbol::Triangle, QwtSymbol::Diamond, QwtSymbol::XCross};
    const QColor colour = theme.colour(style);
    const int size = style.symbol == Symbol::Dot                                        ? 3
                     : style.symbol == Symbol::Square || style.symbol == Symbol::Circle ? 6
                                                                                        : 7;
    QwtSymbol symbol(
        shapes.at(static_cast<std::size_t>(style.symbol)), style.symbol == Symbol::Circle ? QBrush() : QBrush(colour),
        QPen(colour, style.symbol == Symbol::Cross || style.symbol == Symbol::Circle ? 1.2 : 0.5), QSize(size, size));
    symbol.drawSymbols(&painter, pixels);
}

QRectF labelBox(const QString &text, QPointF anchor, Qt::Alignment anchorSide, const Theme &theme)
{
    const QSizeF size = QFontMetricsF(theme.smallFont()).size(0, text) + QSizeF(4.0, 0.0);
    const double across = anchorSide.testFlag(Qt::AlignLeft) ? 0.0 : anchorSide.testFlag(Qt::AlignRight) ? 1.0 : 0.5;
    const double down = anchorSide.testFlag(Qt::AlignTop) ? 0.0 : anchorSide.testFlag(Qt::AlignBottom) ? 1.0 : 0.5;
    return {anchor - QPointF(across * size.width(), down * size.height()), size};
}

void paintLabel(QPainter &painter, const QRectF &box, const QString &text, const QColor &colour, const Theme &theme)
{
    QColor patch = theme.paper;
    patch.setAlpha(225);
    painter.fillRect(box, patch);
    painter.setFont(theme.smallFont());
    painter.setPen(colour);
    painter.drawText(box.adjusted(2.0, 0.0, 0.0, 0.0), Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip, text);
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
