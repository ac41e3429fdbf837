#pragma once

#include "widgets/render/figures/figure_layout.h"

class QPainter;

namespace spindrift {

/// Draws each record where there is room, and otherwise the extremes of each column of pixels.
void paintTrace(QPainter &painter, const TimeTrace &trace, const PanelFrame &frame, const Theme &theme);

/// The row drawn at or just beside this x. Of several, the highest, since that is the one seen.
[[nodiscard]] std::optional<Row> traceRowAt(const TimeTrace &trace, const PanelFrame &frame, double xPixel);

/// The stretch of the x axis that a row stands for, in pixels.
[[nodiscard]] Range tracePixels(const TimeTrace &trace, Row row, const PanelFrame &frame);

/// Fills many boxes in the way that is quickest on screen and leaves no seams on paper.
void fillBoxes(QPainter &painter, const std::vector<QRectF> &boxes, const QColor &colour);

} // namespace spindrift
