#include "widgets/ui/plots/cell_selection.h"

#include "widgets/results/values/text.h"

namespace spindrift {

void CellSelection::set(std::size_t panel, std::vector<Hit> cells)
{
    m_panel = panel;
    m_cells = std::move(cells);
}

void CellSelection::pick(std::size_t panel, const Hit &cell, bool adding)
{
    if (panel != m_panel || !adding)
        set(panel, {});
    if (std::erase_if(m_cells, [&cell](const Hit &picked) { return picked.outline.contains(cell.outline.center()); }) ==
        0)
        m_cells.push_back(cell);
}

void CellSelection::followFrames(std::span<const PanelFrame> before, std::span<const PanelFrame> after)
{
    if (m_panel >= std::min(before.size(), after.size()))
        clear();
    const auto moved = [&](QPointF pixel) { return after[m_panel].toPixels(before[m_panel].toData(pixel)); };
    for (Hit &cell : m_cells)
        cell.outline = QRectF(moved(cell.outline.topLeft()), moved(cell.outline.bottomRight()));
}

std::vector<QRectF> CellSelection::outlines(std::span<const PanelFrame> frames) const
{
    std::vector<QRectF> boxes;
    boxes.reserve(m_cells.size());
    for (const Hit &cell : m_cells)
        boxes.push_back(cell.outline & frames[m_panel].canvas);
    return boxes;
}

Link CellSelection::link() const
{
    Link all;
    for (const Hit &cell : m_cells) {
        Link one = cell.link ? cell.link() : Link{};
        one.times.insert(one.times.end(), all.times.begin(), all.times.end());
        if (one.span && all.span)
            one.span = {std::min(one.span->from, all.span->from), std::max(one.span->to, all.span->to)};
        all = std::move(one);
    }
    std::ranges::sort(all.times);
    if (m_cells.size() > 1)
        all.title = Text::tr("Cells selected: %1").arg(countText(m_cells.size()));
    return all;
}

} // namespace spindrift
