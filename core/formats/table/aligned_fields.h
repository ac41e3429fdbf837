#pragma once

#include "core/formats/table/layout.h"

namespace spindrift {

/// In a table that is lined up with blanks, an empty cell shows only by the place of the others.
class AlignedFields
{
public:
    AlignedFields(const TableLayout &layout, const Lines &firstRow) : m_layout(layout), m_firstRow(firstRow) {}

    /// Puts empty fields into a short row, if each of its fields lines up with exactly one of a whole row's.
    void restoreBlanks(std::string_view line, Fields &fields);

private:
    struct Extent
    {
        std::ptrdiff_t first = 0;
        std::ptrdiff_t end = 0;
    };
    [[nodiscard]] std::vector<Extent> extentsInWholeRow() const;

    const TableLayout &m_layout;
    Lines m_firstRow;
    std::optional<std::vector<Extent>> m_extents; ///< Found when a row first needs them.
};

} // namespace spindrift
