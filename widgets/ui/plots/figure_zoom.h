#pragma once

#include "widgets/render/figures/figure_layout.h"

namespace spindrift {

/// Which part of each panel of a figure is on show. Only a map goes beyond its data.
class FigureZoom
{
public:
    explicit FigureZoom(std::shared_ptr<const Figure> figure);

    [[nodiscard]] const Viewport &viewport() const { return m_viewport; }
    /// The times on show, if the first panel runs along time and is zoomed.
    [[nodiscard]] std::optional<TimeRange> zoomedTimes() const;

    [[nodiscard]] bool isZoomed() const { return m_viewport != m_whole; }
    void reset() { m_viewport = m_whole; }
    /// Takes over the axes that were zoomed in an earlier figure of as many panels, or with `exactly` all of them.
    void follow(const FigureZoom &earlier, bool exactly);
    /// Shows what now lies in `box`, which may be larger than the canvas.
    void showPixels(std::size_t panel, const PanelFrame &frame, const QRectF &box);
    /// Axes of the same group follow.
    void setAxisRange(std::size_t panel, Axis Panel::*axis, Range range);

private:
    [[nodiscard]] PanelRanges limitsOf(std::size_t panel) const;
    void frameHeights();

    std::shared_ptr<const Figure> m_figure;
    Viewport m_whole;
    Viewport m_viewport;
};

} // namespace spindrift
