#pragma once

#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"

namespace spindrift {

/// A column of one of SWAN's tables. Without a header, its heading and unit are empty.
struct SwanColumn
{
    std::string heading;
    std::string unit;

    [[nodiscard]] bool is(std::string_view key) const { return plainKey(heading) == key; }
    /// Whether this is the code that SWAN writes for no value.
    [[nodiscard]] bool isException(double value) const;
};

/// From the comments at the top of the file; empty unless they are those of a SWAN table.
[[nodiscard]] std::vector<SwanColumn> swanColumnsInHeader(const InputFile &file);

/// Whether a line is a row as SWAN writes it without a header: a time perhaps, then columns like " 0.3188E+01  ".
[[nodiscard]] bool isBareSwanRow(std::string_view line);

/// The user's choice for a column, or null.
[[nodiscard]] const ColumnChoice *choiceForSwanColumn(std::span<const SwanColumn> columns, std::size_t index,
                                                      const ImportOptions &options);

/// The user's choices, and one for each other column that the reader of plain tables would not know.
[[nodiscard]] std::vector<ColumnChoice> choicesForSwanColumns(std::span<const SwanColumn> columns,
                                                              const ImportOptions &options);

} // namespace spindrift
