#pragma once

#include "widgets/ui/plots/hit_test.h"

#include <qwt_picker.h>

namespace spindrift {

class FigureWidget;

/// Says what lies under the pointer, and gives the pointer the shape of what a press would do.
class HoverTool : public QwtPicker
{
public:
    explicit HoverTool(FigureWidget &figure);

    [[nodiscard]] const Hit &hit() const { return m_hit; }
    void forget();

    [[nodiscard]] QwtText trackerText(const QPoint &pixel) const override;
    [[nodiscard]] QRect trackerRect(const QFont &font) const override;

protected:
    void widgetMouseMoveEvent(QMouseEvent *event) override;
    void widgetLeaveEvent(QEvent *event) override;
    void widgetKeyPressEvent(QKeyEvent * /*event*/) override {} // Qwt would move the pointer with the arrow keys.

private:
    void lookAt(QPointF pixel);

    FigureWidget &m_figure;
    Hit m_hit;
};

} // namespace spindrift
