#pragma once

#include "widgets/ui/plots/hit_test.h"

namespace spindrift {

/// The cells of one panel that the user has picked.
class CellSelection
{
public:
    void clear() { m_cells.clear(); }
    void set(std::size_t panel, std::vector<Hit> cells);
    /// Picks a cell. With `adding`, the others stay, and one that was picked already is let go.
    void pick(std::size_t panel, const Hit &cell, bool adding);
    /// Keeps the outlines on their cells when the figure is laid out again.
    void followFrames(std::span<const PanelFrame> before, std::span<const PanelFrame> after);

    [[nodiscard]] std::vector<QRectF> outlines(std::span<const PanelFrame> frames) const;
    /// To the records of them all.
    [[nodiscard]] Link link() const;

private:
    std::size_t m_panel = 0;
    std::vector<Hit> m_cells;
};

} // namespace spindrift
