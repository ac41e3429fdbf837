#include "widgets/ui/plots/hover_tool.h"

#include "widgets/render/figures/qt_compat.h"
#include "widgets/ui/plots/figure_widget.h"

#include <qwt_text.h>

namespace spindrift {

HoverTool::HoverTool(FigureWidget &figure) : QwtPicker(NoRubberBand, AlwaysOn, &figure), m_figure(figure) {}

void HoverTool::forget()
{
    m_hit = {};
    updateDisplay();
    m_figure.update();
}

QwtText HoverTool::trackerText(const QPoint & /*pixel*/) const
{
    const Theme theme = m_figure.theme();
    QwtText text(m_hit.readout.isEmpty() ? QString() : "  " + QString(m_hit.readout).replace('\n', "\n  "),
                 QwtText::PlainText);
    text.setRenderFlags(Qt::AlignLeft | Qt::AlignVCenter);
    text.setFont(theme.font);
    text.setColor(theme.ink);
    text.setBackgroundBrush(theme.tint(0.04));
    text.setBorderPen(QPen(theme.tint(0.4), 2.0));
    return text;
}

// Qwt's box touches the text and the pointer, and near an edge it slides under the pointer.
QRect HoverTool::trackerRect(const QFont &font) const
{
    QRect box = QwtPicker::trackerRect(font);
    if (box.isEmpty())
        return box;
    const QPoint pointer = trackerPosition();
    box = QRect(pointer + QPoint(14, 16), box.size() + QSize(8, 8));
    if (box.right() > m_figure.width())
        box.moveLeft(std::max(0, pointer.x() - 10 - box.width()));
    if (box.bottom() > m_figure.height())
        box.moveTop(std::max(0, pointer.y() - 10 - box.height()));
    return box;
}

void HoverTool::lookAt(QPointF pixel)
{
    const auto index = m_figure.panelAt(pixel);
    if (!index) {
        m_figure.unsetCursor();
        return;
    }
    const Panel &panel = m_figure.figure().panels[*index];
    const PanelFrame &frame = m_figure.frames()[*index];
    m_hit = hitTest(panel, frame, pixel);
    if (const Guide *guide = draggableGuideAt(panel, frame, pixel))
        m_figure.setCursor(guide->orientation == Qt::Vertical ? Qt::SplitHCursor : Qt::SplitVCursor);
    else
        m_figure.setCursor(m_hit.link ? Qt::PointingHandCursor : Qt::CrossCursor);
}

void HoverTool::widgetMouseMoveEvent(QMouseEvent *event)
{
    const QPointF pixel = positionOf(*event);
    const QRectF outlineBefore = std::exchange(m_hit, {}).outline;
    if (!m_figure.isDragging())
        lookAt(pixel);
    if (m_hit.outline != outlineBefore)
        m_figure.update();
    QwtPicker::widgetMouseMoveEvent(event);
}

void HoverTool::widgetLeaveEvent(QEvent *event)
{
    QwtPicker::widgetLeaveEvent(event);
    forget();
}

} // namespace spindrift
