#pragma once

#include "core/formats/table/further_column.h"
#include "core/formats/table/layout.h"

namespace spindrift {

/// The degrees of a point such as "nnw", in lower case; otherwise `noValue`. "O" is east under a German or Dutch
/// heading and west under any other.
[[nodiscard]] double compassDegrees(std::string point, std::string_view heading);

/// What a table keeps beyond its basic quantities, if its cells turn out to be numbers.
[[nodiscard]] std::vector<FurtherColumn> furtherColumnsOf(const TableLayout &layout, const ImportOptions &options);

/// Gathers those columns row by row.
class FurtherCells
{
public:
    FurtherCells(const TableLayout &layout, const ImportOptions &options);

    /// How many of a row's fields it needs.
    [[nodiscard]] std::size_t fieldCount() const;
    void readRow(const Fields &fields);
    void addTo(RawRows &rows);

private:
    struct GatheredCells
    {
        FurtherColumn column;
        std::optional<std::size_t> flagIndex;
        std::vector<double> values;
        std::vector<double> flags;
        std::set<std::string> unknownFlags;
        std::size_t wordCount = 0;                               ///< Cells that are neither numbers nor blank.
        std::vector<std::pair<std::size_t, double>> asThousands; ///< Rows such as "1,234", with their value if so read.
        bool hasDecimalComma = false;                            ///< One that cannot mark thousands.
        bool hasSignOfThousands = false;                         ///< A cell such as "900" or "1,234.5".
    };

    [[nodiscard]] double valueOfCell(GatheredCells &cells, std::string_view text) const;
    [[nodiscard]] double valueOfWord(GatheredCells &cells, std::string_view text) const;
    void settleCommas(GatheredCells &cells, RawRows &rows) const;
    void borrowUnit(FurtherColumn &column, RawRows &rows) const;
    void applyFlags(GatheredCells &cells, RawRows &rows) const;

    const TableLayout &m_layout;
    const ImportOptions &m_options;
    std::vector<GatheredCells> m_columns;
};

} // namespace spindrift
