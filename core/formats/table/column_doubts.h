#pragma once

#include "core/formats/table/raw_rows.h"

#include <string>
#include <vector>

namespace spindrift {

// Warnings about a reading that succeeded, but may not be what the file meant. None names the file.

inline constexpr std::ptrdiff_t fewestValuesThatShouldVary = 10;

/// A column that never changes, an assumed unit that looks wrong, waves that oppose the wind.
[[nodiscard]] std::vector<std::string> doubtsAboutValues(RawRows &rows);

/// Columns that are always 0, and those that look like a period, a direction or a wind that the file otherwise lacks.
[[nodiscard]] std::vector<std::string> doubtsAboutUnusedColumns(std::span<const ColumnAccount> columns);

} // namespace spindrift
