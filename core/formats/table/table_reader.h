#pragma once

#include "core/formats/input/reader.h"

namespace spindrift {

/// Any table whose rows have a time and whose headings name sea states, wind or heave.
extern const Reader tableReader;

/// Whether the table reader can read the file with the help of the user's choices of columns.
[[nodiscard]] bool isReadableTable(const InputFile &file, const ImportOptions &options);

struct ColumnDescription
{
    std::string heading;
    ColumnRole role = ColumnRole::Ignored;
    Unit unit;
    std::vector<std::string> firstValues;
    std::string note; ///< From the account of a reading that succeeded.
};

struct TableDescription
{
    std::string agency;
    std::vector<ColumnDescription> columns;
    std::optional<TimeZone> zone; ///< That the table itself names.
};

/// How the table reader understands a file's columns, even if it knows none of them. Empty if the file is no table.
[[nodiscard]] TableDescription describeTable(const InputFile &file, const ImportOptions &options);

} // namespace spindrift
