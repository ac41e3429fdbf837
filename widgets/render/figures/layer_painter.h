#pragma once

#include "widgets/render/figures/figure_layout.h"

#include <QPolygonF>

class QPainter;

namespace spindrift {

/// Draws a panel's layers, clipped to its canvas, and then their labels so that none covers another.
void paintLayers(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme);

void paintSymbols(QPainter &painter, const QPolygonF &pixels, const Style &style, const Theme &theme);

[[nodiscard]] QRectF cellPixels(const Cells &layer, std::size_t cell, const PanelFrame &frame);
[[nodiscard]] QRectF barPixels(const Bars &layer, std::size_t bar, const PanelFrame &frame);

} // namespace spindrift
