#pragma once

#include "widgets/render/figures/figure_layout.h"

#include <QPolygonF>

class QPainter;

namespace spindrift {

/// Draws a panel's layers, clipped to its canvas, and then their labels so that none covers another.
void paintLayers(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme);

void paintSymbols(QPainter &painter, const QPolygonF &pixels, const Style &style, const Theme &theme);

/// The box of a small label whose side or corner, given by `anchorSide`, lies at `anchor`.
[[nodiscard]] QRectF labelBox(const QString &text, QPointF anchor, Qt::Alignment anchorSide, const Theme &theme);
/// Small text on a patch of paper.
void paintLabel(QPainter &painter, const QRectF &box, const QString &text, const QColor &colour, const Theme &theme);

[[nodiscard]] QRectF cellPixels(const Cells &layer, std::size_t cell, const PanelFrame &frame);
[[nodiscard]] QRectF barPixels(const Bars &layer, std::size_t bar, const PanelFrame &frame);

} // namespace spindrift
