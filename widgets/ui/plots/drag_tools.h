#pragma once

#include "widgets/render/figures/figure_layout.h"

#include <memory>

namespace spindrift {

class FigureWidget;

/// Where a drag in one panel began, and where it has got to.
struct Drag
{
    std::size_t panel = 0;
    PanelFrame frame;
    QPointF start;
    QPointF previous;
    QPointF pointer;
    bool finished = false;

    [[nodiscard]] QPointF pointerOnCanvas() const;
};

/// What dragging does in one mouse mode.
class DragTool
{
public:
    virtual ~DragTool() = default;

    virtual void follow(FigureWidget &figure, const Drag &drag) const = 0;
    /// The box to shade meanwhile, if any.
    [[nodiscard]] virtual QRectF band(const Drag & /*drag*/) const { return {}; }
    /// Axes that moved under a dragged line would make it run away.
    [[nodiscard]] virtual bool holdsAxes() const { return false; }
};

/// The tool for a press at a pixel: it drags a line that lies there, or else selects or pans.
[[nodiscard]] std::shared_ptr<const DragTool> dragToolAt(const Panel &panel, const PanelFrame &frame, QPointF pixel,
                                                         bool selects);

} // namespace spindrift
