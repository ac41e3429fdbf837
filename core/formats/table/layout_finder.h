#pragma once

#include "core/formats/table/layout.h"

namespace spindrift {

/// Finds the headings among title lines, notes and a row of units, from the line that `lines` is on.
/// On success `lines` is left on the first row of data; otherwise it is left alone.
[[nodiscard]] std::optional<TableLayout> findLayout(Lines &lines, const ImportOptions &options);

/// Whether a line names a time and some measurement.
[[nodiscard]] bool isLineOfHeadings(std::string_view line);

/// A layout without roles for lines that look like a table with unknown headings, so that the user can be asked.
[[nodiscard]] std::optional<TableLayout> guessLayout(Lines &lines, const ImportOptions &options);

} // namespace spindrift
