#include "widgets/render/figures/label_painter.h"

#include "widgets/render/figures/layer_painter.h"
#include "widgets/results/values/text.h"

#include <QPainter>

namespace spindrift {
namespace {

// How far along a box its anchor lies: 0 at the first side, 1 at the last, and otherwise in the middle.
double anchorShare(Qt::Alignment anchorSide, Qt::AlignmentFlag first, Qt::AlignmentFlag last)
{
    if (anchorSide.testFlag(first))
        return 0.0;
    return anchorSide.testFlag(last) ? 1.0 : 0.5;
}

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

    void operator()(const Land &layer)
    {
        const QPointF start = m_frame.canvas.bottomLeft() + QPointF(10.0, -10.0);
        const double kilometresPerPixel = layer.kilometresPerUnitAt(m_frame.toData(m_frame.canvas.center()).y()) *
                                          m_frame.xMap.sDist() / m_frame.xMap.pDist();
        const double kilometres = roundStep(kilometresPerPixel * m_frame.canvas.width() / 4.0);
        const QRectF bar(start, QSizeF(kilometres / kilometresPerPixel, 3.0));
        m_painter.fillRect(bar, m_theme.ink);
        tryLabel(brief(kilometres) + " km", start - QPointF(0.0, 2.0), Qt::AlignLeft | Qt::AlignBottom, m_theme.ink);
    }

    void operator()(const Curve &layer)
    {
        if (layer.points.size() == 1 && !layer.inlineLabel.isEmpty())
            labelBeside(m_frame.toPixels(layer.points.front()), layer);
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
    void labelBeside(QPointF pixel, const Curve &layer)
    {
        constexpr double gapPixels = 7.0;
        const std::array<std::pair<QPointF, Qt::Alignment>, 4> places{{{{gapPixels, 0.0}, Qt::AlignLeft},
                                                                       {{-gapPixels, 0.0}, Qt::AlignRight},
                                                                       {{0.0, -gapPixels}, Qt::AlignBottom},
                                                                       {{0.0, gapPixels}, Qt::AlignTop}}};
        for (const auto &[offset, side] : places)
            if (tryLabel(layer.inlineLabel, pixel + offset, side, textColour(layer.style)))
                return;
    }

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

void paintLayerLabels(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme)
{
    LabelPainter labels(painter, frame, theme);
    if (!panel.note.isEmpty())
        labels.tryLabel(panel.note, frame.canvas.topLeft() + QPointF(5.0, 5.0), Qt::AlignLeft | Qt::AlignTop,
                        theme.ink);
    for (const Layer &layer : panel.layers)
        std::visit(labels, layer);
}

QRectF labelBox(const QString &text, QPointF anchor, Qt::Alignment anchorSide, const Theme &theme)
{
    const QSizeF size = QFontMetricsF(theme.smallFont()).size(0, text) + QSizeF(4.0, 0.0);
    const double across = anchorShare(anchorSide, Qt::AlignLeft, Qt::AlignRight);
    const double down = anchorShare(anchorSide, Qt::AlignTop, Qt::AlignBottom);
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

} // namespace spindrift
