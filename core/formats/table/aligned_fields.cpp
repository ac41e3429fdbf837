#include "core/formats/table/aligned_fields.h"

#include "core/formats/table/row_times.h"

#include <algorithm>

namespace spindrift {

std::vector<AlignedFields::Extent> AlignedFields::extentsInWholeRow() const
{
    std::vector<Extent> extents;
    Lines lines = m_firstRow;
    Fields fields;
    do {
        m_layout.splitRow(lines, fields);
        if (fields.size() == m_layout.columns.size() && timeOfRow(m_layout, fields))
            for (const std::string_view field : fields)
                extents.push_back(
                    {field.data() - lines.text().data(), field.data() - lines.text().data() + std::ssize(field)});
    } while (extents.empty() && lines.next());
    return extents;
}

void AlignedFields::restoreBlanks(std::string_view line, Fields &fields)
{
    if (fields.size() >= m_layout.columns.size() || line.find("  ") == std::string_view::npos)
        return;
    if (!m_extents)
        m_extents = extentsInWholeRow();
    Fields placed;
    for (const std::string_view field : fields) {
        const std::ptrdiff_t first = field.data() - line.data();
        const auto liesAbove = [&](const Extent &extent) {
            return extent.first == first || extent.end == first + std::ssize(field);
        };
        const auto column = static_cast<std::size_t>(std::ranges::find_if(*m_extents, liesAbove) - m_extents->begin());
        if (std::ranges::count_if(*m_extents, liesAbove) != 1 || column < placed.size())
            return;
        placed.resize(column);
        placed.push_back(field);
    }
    fields = std::move(placed);
}

} // namespace spindrift
