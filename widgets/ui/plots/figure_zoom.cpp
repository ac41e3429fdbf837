#include "widgets/ui/plots/figure_zoom.h"

#include <algorithm>

namespace spindrift {
namespace {

bool zoomsOnlyX(const Panel &panel)
{
    return panel.x.scale == Axis::Scale::Time || panel.keepsHeight;
}

// Slides and shrinks a range until it lies within the whole.
Range keptWithin(Range range, Range whole, const Axis &axis)
{
    const QwtScaleMap map = scaleMapFor(axis, whole, 0.0, 1.0);
    const double shortest = axis.scale == Axis::Scale::Time ? std::min(1.0, 600.0 / whole.length()) : 1e-4;
    const double length = std::clamp(map.transform(range.to) - map.transform(range.from), shortest, 1.0);
    const double from = std::clamp(map.transform(range.from), 0.0, 1.0 - length);
    return length >= 1.0 - 1e-9 || !hasValue(from + length)
               ? whole
               : Range{map.invTransform(from), map.invTransform(from + length)};
}

} // namespace

FigureZoom::FigureZoom(std::shared_ptr<const Figure> figure)
    : m_figure(std::move(figure)), m_whole(wholeViewport(*m_figure)), m_viewport(m_whole)
{}

std::optional<TimeRange> FigureZoom::zoomedTimes() const
{
    if (m_viewport.empty() || m_figure->panels.front().x.scale != Axis::Scale::Time || m_viewport[0].x == m_whole[0].x)
        return std::nullopt;
    return TimeRange{std::llround(m_viewport[0].x.from / 60.0) * 60, std::llround(m_viewport[0].x.to / 60.0) * 60};
}

void FigureZoom::follow(const FigureZoom &earlier, bool exactly)
{
    if (earlier.m_viewport.size() != m_viewport.size())
        return;
    for (std::size_t i = 0; i < m_viewport.size(); ++i) {
        const PanelRanges &before = earlier.m_viewport[i];
        if (before.x != earlier.m_whole[i].x)
            m_viewport[i].x = keptWithin(before.x, limitsOf(i).x, m_figure->panels[i].x);
        if (before.y != earlier.m_whole[i].y)
            m_viewport[i].y = keptWithin(before.y, limitsOf(i).y, m_figure->panels[i].y);
    }
    frameHeights();
    if (exactly)
        m_viewport = earlier.m_viewport;
}

void FigureZoom::showPixels(std::size_t panel, const PanelFrame &frame, const QRectF &box)
{
    if (m_figure->panels[panel].polar) {
        const Range whole = m_whole[panel].y;
        m_viewport[panel].y.to =
            std::clamp(m_viewport[panel].y.to * box.width() / frame.canvas.width(), whole.to / 20.0, whole.to);
        return;
    }
    setAxisRange(panel, &Panel::x, {frame.xMap.invTransform(box.left()), frame.xMap.invTransform(box.right())});
    if (!zoomsOnlyX(m_figure->panels[panel]))
        setAxisRange(panel, &Panel::y, {frame.yMap.invTransform(box.bottom()), frame.yMap.invTransform(box.top())});
}

void FigureZoom::setAxisRange(std::size_t panel, Axis Panel::*axis, Range range)
{
    const auto member = axis == &Panel::x ? &PanelRanges::x : &PanelRanges::y;
    const Axis &moved = m_figure->panels[panel].*axis;
    for (std::size_t i = 0; i < m_viewport.size(); ++i)
        if (i == panel || (moved.group > 0 && (m_figure->panels[i].*axis).group == moved.group))
            m_viewport[i].*member = keptWithin(range, limitsOf(panel).*member, moved);
    frameHeights();
}

PanelRanges FigureZoom::limitsOf(std::size_t panel) const
{
    return m_figure->panels[panel].zoomLimits.value_or(m_whole[panel]);
}

// Along time the user zooms only x, so y follows what is then in view, unless the figure fixes it.
void FigureZoom::frameHeights()
{
    for (std::size_t i = 0; i < m_viewport.size(); ++i)
        if (const Panel &panel = m_figure->panels[i]; panel.x.scale == Axis::Scale::Time && !hasValue(panel.y.to))
            m_viewport[i].y = m_viewport[i].x == m_whole[i].x ? m_whole[i].y : heightsWithin(panel, m_viewport[i].x);
}

} // namespace spindrift
