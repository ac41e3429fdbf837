#pragma once

#include "widgets/render/figures/theme.h"
#include "widgets/render/figures/ticks.h"

#include <QRectF>

namespace spindrift {

inline constexpr double majorTickPixels = 5.0;
inline constexpr double labelGapPixels = 3.0;
inline constexpr double shadeBarPixels = 11.0;

/// One side of a panel: its ticks, and the room that their labels and its title take.
struct PanelSide
{
    AxisTicks ticks;
    double labelsPixels = 0.0; ///< From the canvas to the far edge of the labels.
    double titlePixels = 0.0;

    [[nodiscard]] double pixels() const { return labelsPixels + titlePixels; }
};

/// Where a panel lies, and how its coordinates map to pixels.
struct PanelFrame
{
    QRectF canvas;
    QwtScaleMap xMap;
    QwtScaleMap yMap; ///< In a polar panel, to the distance from the centre.
    PanelSide left, bottom, right, top, shadeBar;
    std::optional<Axis> shadeAxis; ///< Of the colour bar, if there is one.
    double headingPixels = 0.0;

    [[nodiscard]] QPointF toPixels(QPointF point) const
    {
        return {xMap.transform(point.x()), yMap.transform(point.y())};
    }
    [[nodiscard]] QPointF toData(QPointF pixel) const
    {
        return {xMap.invTransform(pixel.x()), yMap.invTransform(pixel.y())};
    }
};

/// Lays the panels out in a grid whose canvases line up, with room for every label and title.
[[nodiscard]] std::vector<PanelFrame> layOutPanels(const Figure &figure, const Viewport &viewport, const QRectF &area,
                                                   const Theme &theme);

/// One size of type for the numbers in all cells; none if they would be too small to read.
[[nodiscard]] std::optional<QFont> cellFont(const Cells &layer, const PanelFrame &frame, const Theme &theme);

/// Height of text wrapped to a width; zero for no text.
[[nodiscard]] double wrappedHeight(const QString &text, const QFont &font, double widthPixels);

} // namespace spindrift
