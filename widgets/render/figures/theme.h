#pragma once

#include "widgets/results/values/layers.h"

#include <QColor>
#include <QFont>
#include <QPalette>
#include <QPen>

namespace spindrift {

/// Figures are laid out in pixels of 1/96 inch on every device; a painter's scale takes them to its own.
inline constexpr double figurePixelsPerMillimetre = 96.0 / 25.4;

/// The colours and type of figures on one kind of surface.
struct Theme
{
    QColor paper;
    QColor ink;
    QFont font;
    bool monochrome = false;
    double finestColumnPixels = 1.0; ///< The width over which a long series is summarised.

    [[nodiscard]] static Theme forScreen(const QPalette &palette, double devicePixelRatio);
    /// Type is 7.5 pt whatever the figure's size.
    [[nodiscard]] static Theme forPaper(bool monochrome);

    [[nodiscard]] bool isDark() const { return paper.lightness() < 128; }
    /// A mixture of paper (0) and ink (1).
    [[nodiscard]] QColor tint(double inkShare) const;
    [[nodiscard]] QColor colour(const Style &style) const;
    /// Lightness changes steadily with the shade, so order survives grey printing.
    [[nodiscard]] QColor shade(double fraction) const;
    [[nodiscard]] QPen pen(const Style &style) const;
    [[nodiscard]] QFont fontOfSize(int pixels, bool bold = false) const;
    [[nodiscard]] QFont smallFont() const { return fontOfSize(font.pixelSize() - 1); }
    [[nodiscard]] QFont boldFont() const { return fontOfSize(font.pixelSize(), true); }
};

} // namespace spindrift
