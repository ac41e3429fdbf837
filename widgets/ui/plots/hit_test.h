#pragma once

#include "widgets/render/figures/figure_layout.h"

namespace spindrift {

/// What lies under the pointer.
struct Hit
{
    QString readout;
    QRectF outline; ///< Empty if the pointer is over no element.
    std::function<Link()> link;
};

/// The uppermost element at a pixel, or just the coordinates if there is none.
[[nodiscard]] Hit hitTest(const Panel &panel, const PanelFrame &frame, QPointF pixel);

/// The cells with data that a box of pixels touches.
[[nodiscard]] std::vector<Hit> cellsWithin(const Panel &panel, const PanelFrame &frame, const QRectF &box);

/// The guide at a pixel, if it can be dragged.
[[nodiscard]] const Guide *draggableGuideAt(const Panel &panel, const PanelFrame &frame, QPointF pixel);

[[nodiscard]] bool hasCells(const Panel &panel);

} // namespace spindrift
