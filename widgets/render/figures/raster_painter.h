#pragma once

#include "widgets/render/figures/figure_layout.h"

class QPainter;

namespace spindrift {

void paintRaster(QPainter &painter, const Raster &layer, const PanelFrame &frame, const Theme &theme);

} // namespace spindrift
