#include "widgets/ui/plots/drag_tools.h"

#include "core/support/numbers.h"
#include "widgets/ui/plots/figure_widget.h"

namespace spindrift {
namespace {

// Qwt's panner slides a picture of the widget, axes and all, and shows the data only on release.
class PanTool : public DragTool
{
public:
    void follow(FigureWidget &figure, const Drag &drag) const override
    {
        figure.zoomToPixels(drag.panel, drag.frame.canvas.translated(drag.previous - drag.pointer));
    }
};

class GuideTool : public DragTool
{
public:
    explicit GuideTool(Guide guide) : m_guide(std::move(guide)) {}

    void follow(FigureWidget &figure, const Drag &drag) const override
    {
        const QPointF point = drag.frame.toData(drag.pointerOnCanvas());
        const double position = m_guide.orientation == Qt::Vertical ? point.x() : point.y();
        const double value = m_guide.optionValueAt ? m_guide.optionValueAt(position)
                                                   : parseNumber(formatNumber(position, 3)).value_or(position);
        emit figure.optionDragged(m_guide.option, value, drag.finished);
    }

    [[nodiscard]] bool holdsAxes() const override { return true; }

private:
    Guide m_guide;
};

class RangeTool : public DragTool
{
public:
    void follow(FigureWidget &figure, const Drag &drag) const override
    {
        const auto [from, to] =
            std::minmax({drag.frame.toData(drag.start).x(), drag.frame.toData(drag.pointerOnCanvas()).x()});
        emit figure.rangeSelected({from, to}, drag.finished);
    }

    [[nodiscard]] QRectF band(const Drag &drag) const override
    {
        return QRectF(QPointF(drag.start.x(), drag.frame.canvas.top()),
                      QPointF(drag.pointerOnCanvas().x(), drag.frame.canvas.bottom()))
            .normalized();
    }
};

class CellTool : public DragTool
{
public:
    void follow(FigureWidget &figure, const Drag &drag) const override
    {
        if (drag.finished)
            figure.selectCells(drag.panel, band(drag).adjusted(0.0, 0.0, 0.01, 0.01));
    }

    [[nodiscard]] QRectF band(const Drag &drag) const override
    {
        return QRectF(drag.start, drag.pointerOnCanvas()).normalized();
    }
};

} // namespace

QPointF Drag::pointerOnCanvas() const
{
    return {std::clamp(pointer.x(), frame.canvas.left(), frame.canvas.right()),
            std::clamp(pointer.y(), frame.canvas.top(), frame.canvas.bottom())};
}

std::shared_ptr<const DragTool> dragToolAt(const Panel &panel, const PanelFrame &frame, QPointF pixel, bool selects)
{
    if (const Guide *guide = draggableGuideAt(panel, frame, pixel))
        return std::make_shared<GuideTool>(*guide);
    if (!selects)
        return std::make_shared<PanTool>();
    if (hasCells(panel))
        return std::make_shared<CellTool>();
    return std::make_shared<RangeTool>();
}

} // namespace spindrift
