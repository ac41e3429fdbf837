#pragma once

#include "widgets/render/figures/figure_layout.h"

class QPainter;

namespace spindrift {

/// Writes the panel's note and the labels of its layers, so that none covers another.
void paintLayerLabels(QPainter &painter, const Panel &panel, const PanelFrame &frame, const Theme &theme);

/// The box of a small label whose side or corner, given by `anchorSide`, lies at `anchor`.
[[nodiscard]] QRectF labelBox(const QString &text, QPointF anchor, Qt::Alignment anchorSide, const Theme &theme);
/// Small text on a patch of paper.
void paintLabel(QPainter &painter, const QRectF &box, const QString &text, const QColor &colour, const Theme &theme);

} // namespace spindrift
