#pragma once

#include "widgets/render/figures/figure_layout.h"

class QPainter;

namespace spindrift {

enum class Captioning { Omit, Below };

/// Draws a figure on any device, screen and paper alike, and returns where its panels lie. GUI thread only.
std::vector<PanelFrame> paintFigure(QPainter &painter, const QRectF &area, const Figure &figure,
                                    const Viewport &viewport, const Theme &theme, Captioning captioning);

/// The figure's title and caption as one paragraph.
[[nodiscard]] QString fullCaption(const Figure &figure);

} // namespace spindrift
