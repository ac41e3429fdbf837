#pragma once

#include <QPointF>
#include <qwt_magnifier.h>

namespace spindrift {

class FigureWidget;

/// Zooms with the wheel, about the pointer, and with + and −. The arrow keys pan, and Home shows all.
class ZoomTool : public QwtMagnifier
{
public:
    explicit ZoomTool(FigureWidget &figure);

protected:
    void widgetMouseMoveEvent(QMouseEvent *event) override;
    void widgetWheelEvent(QWheelEvent *event) override;
    void widgetKeyPressEvent(QKeyEvent *event) override;
    void rescale(double factor) override;

private:
    FigureWidget &m_figure;
    QPointF m_pointer;
    QPointF m_centre; ///< Of the next zoom.
};

} // namespace spindrift
