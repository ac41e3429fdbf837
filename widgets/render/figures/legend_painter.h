#pragma once

#include "widgets/render/figures/theme.h"
#include "widgets/results/values/figure.h"

class QPainter;

namespace spindrift {

/// Draws one legend for all panels along the top of `area`, where it can hide no data. Returns the height it took.
double paintLegend(QPainter &painter, const QRectF &area, const Figure &figure, const Theme &theme);

} // namespace spindrift
