#include "widgets/ui/plots/zoom_tool.h"

#include "widgets/render/figures/qt_compat.h"
#include "widgets/ui/plots/figure_widget.h"

#include <QKeyEvent>

namespace spindrift {

ZoomTool::ZoomTool(FigureWidget &figure) : QwtMagnifier(&figure), m_figure(figure)
{
    setMouseButton(Qt::NoButton);
    setWheelFactor(1.0 / 0.75);
    setKeyFactor(0.6);
}

void ZoomTool::widgetMouseMoveEvent(QMouseEvent *event)
{
    m_pointer = positionOf(*event);
}

void ZoomTool::widgetWheelEvent(QWheelEvent *event)
{
    m_centre = event->position();
    setWheelModifiers(event->modifiers());
    if (m_figure.dragMode() != FigureWidget::DragMode::SelectOnly)
        QwtMagnifier::widgetWheelEvent(event);
}

void ZoomTool::widgetKeyPressEvent(QKeyEvent *event)
{
    if (!m_figure.usesKey(event->key()))
        return;
    const std::size_t panel = m_figure.panelAt(m_pointer).value_or(0);
    const QRectF canvas = m_figure.frames()[panel].canvas;
    const auto pan = [&](double across, double down) {
        m_figure.zoomToPixels(panel, canvas.translated(across * canvas.width(), down * canvas.height()));
    };
    switch (event->key()) {
    case Qt::Key_Left:
        pan(-0.2, 0.0);
        break;
    case Qt::Key_Right:
        pan(0.2, 0.0);
        break;
    case Qt::Key_Up:
        pan(0.0, -0.2);
        break;
    case Qt::Key_Down:
        pan(0.0, 0.2);
        break;
    case Qt::Key_Home:
        m_figure.resetZoom();
        break;
    default:
        // Keyboards differ in whether + needs Shift.
        m_centre = canvas.center();
        setZoomInKey(event->key() == Qt::Key_Equal ? Qt::Key_Equal : Qt::Key_Plus, event->modifiers());
        setZoomOutKey(Qt::Key_Minus, event->modifiers());
        QwtMagnifier::widgetKeyPressEvent(event);
    }
}

void ZoomTool::rescale(double factor)
{
    if (const auto panel = m_figure.panelAt(m_centre)) {
        const QRectF canvas = m_figure.frames()[*panel].canvas;
        m_figure.zoomToPixels(*panel,
                              QRectF(m_centre + (canvas.topLeft() - m_centre) * factor, canvas.size() * factor));
    }
}

} // namespace spindrift
