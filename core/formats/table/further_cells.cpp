#include "core/formats/table/further_cells.h"

#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {

double compassDegrees(const std::string &point)
{
    static constexpr std::array<std::string_view, 16> points{"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                                             "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
    const auto *found = std::ranges::find(points, point);
    return found == points.end() ? noValue : 22.5 * static_cast<double>(found - points.begin());
}

std::vector<FurtherColumn> furtherColumnsOf(const TableLayout &layout, const ImportOptions &options)
{
    if (layout.holdsSamples() || (options.skipFurtherColumns && layout.has(quantity::hs)))
        return {};
    std::vector<SpareColumn> spare;
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const LayoutColumn &column = layout.columns[i];
        // A second clock or position has lost its role, but is no quantity either.
        const ColumnRole named =
            column.role == ColumnRole::Ignored ? meaningOfHeading(column.heading).role : column.role;
        const bool isTimeOrPlace = (named > ColumnRole::Ignored && named <= ColumnRole::Status) ||
                                   named == ColumnRole::Latitude || named == ColumnRole::Longitude;
        const bool isFlags = std::ranges::count(layout.columns, std::optional(i), &LayoutColumn::flagColumn) > 0;
        if (column.isDropped || isTimeOrPlace || isFlags)
            continue;
        const bool hasRole = layout.column(column.role) == i && column.role != ColumnRole::UnnamedPeriod &&
                             column.role < ColumnRole::Heave;
        spare.push_back({i, column.heading, static_cast<const HeadingMeaning &>(column), hasRole});
    }
    std::vector<ColumnRole> taken;
    for (const auto &[role, index] : layout.columnOfRole)
        taken.push_back(role);
    return nameFurtherColumns(spare, taken);
}

FurtherCells::FurtherCells(const TableLayout &layout, const ImportOptions &options)
    : m_layout(layout), m_options(options)
{
    for (const FurtherColumn &column : furtherColumnsOf(layout, options))
        m_columns.push_back({.column = column, .flagIndex = layout.columns[column.index].flagColumn});
}

std::size_t FurtherCells::fieldCount() const
{
    std::size_t count = 0;
    for (const Cells &cells : m_columns)
        count = std::max({count, cells.column.index + 1, cells.flagIndex.value_or(0) + 1});
    return count;
}

void FurtherCells::readRow(const Fields &fields)
{
    const auto field = [&fields](std::size_t index) {
        return index < fields.size() ? fields[index] : std::string_view();
    };
    for (Cells &cells : m_columns) {
        const double value = cellNumber(field(cells.column.index));
        cells.values.push_back(hasValue(value) ? value : valueOfWord(cells, field(cells.column.index)));
        if (!cells.flagIndex)
            continue;
        cells.flags.push_back(cellNumber(field(*cells.flagIndex)));
        if (!hasValue(cells.flags.back()) && m_options.flagScheme != FlagScheme::None &&
            !counts(statusOfWord(field(*cells.flagIndex)).value_or(Status::Good)))
            cells.values.back() = noValue;
    }
}

double FurtherCells::valueOfWord(Cells &cells, std::string_view text) const
{
    if (isMissingWord(text))
        return noValue;
    const std::string word = lowerCase(text);
    const double degrees = cells.column.quantity.isDirection() ? compassDegrees(word) : noValue;
    if (!hasValue(degrees) && std::ranges::count(m_options.missingWords, word) == 0)
        ++cells.wordCount;
    return degrees;
}

void FurtherCells::applyFlags(Cells &cells, RawRows &rows) const
{
    std::optional<FlagScheme> scheme = m_options.flagScheme ? m_options.flagScheme : m_layout.profile->flags;
    scheme = scheme ? scheme : evidentFlagScheme(cells.flags);
    if (!scheme) {
        rows.warnings.push_back(Words::tr("\"%1\" was left out, since its flags could mean several things. Say which "
                                          "with --flags ioc, nonzero or none.")
                                    .with(cells.column.heading));
        cells.values.clear();
        return;
    }
    for (std::size_t row = 0; row < cells.values.size(); ++row)
        if (!counts(verdictOfFlag(cells.flags[row], *scheme).status))
            cells.values[row] = noValue;
}

void FurtherCells::addTo(RawRows &rows)
{
    for (Cells &cells : m_columns) {
        const auto numberCount = static_cast<std::size_t>(std::ranges::count_if(cells.values, hasValue));
        if (numberCount == 0)
            continue;
        if (cells.wordCount > numberCount) {
            rows.warnings.push_back(
                Words::tr("\"%1\" was left out, since most of its cells are not numbers.").with(cells.column.heading));
            continue;
        }
        if (cells.wordCount > 0)
            rows.warnings.push_back(Words::tr("cells under \"%1\" that are not numbers were taken as missing: %2.")
                                        .with(cells.column.heading, cells.wordCount));
        if (cells.flagIndex)
            applyFlags(cells, rows);
        addFurtherColumn(rows, cells.column, std::move(cells.values), m_layout.missingCodes,
                         !m_layout.profile->name.empty());
    }
}

} // namespace spindrift
