#pragma once

#include "core/formats/input/lines.h"
#include "core/formats/table/layout.h"
#include "core/formats/table/raw_rows.h"

#include <set>

namespace spindrift {

/// Gathers a table's quality flags row by row, and then passes their verdicts on the rows and the basic quantities.
class RowFlags
{
public:
    RowFlags(const TableLayout &layout, const ImportOptions &options);

    [[nodiscard]] bool empty() const { return m_columns.empty(); }
    void readRow(const Fields &fields);

    /// Throws `DataError` if numbers could be those of several schemes.
    void applyTo(RawRows &rows, const std::string &path);

private:
    struct FlagColumn
    {
        ColumnRole judged; ///< `Flag` or `Status` for the whole row.
        std::size_t index = 0;
        std::vector<double> numbers;
        std::vector<std::optional<Status>> words; ///< No value for a word that is not known.
        std::set<std::string> unknown;
    };

    [[nodiscard]] std::optional<FlagScheme> givenScheme() const;
    void apply(FlagColumn &column, RawRows &rows, const std::string &path) const;

    const TableLayout &m_layout;
    const ImportOptions &m_options;
    std::vector<FlagColumn> m_columns;
};

} // namespace spindrift
