#pragma once

#include "core/formats/table/layout.h"
#include "core/formats/table/raw_rows.h"

namespace spindrift {

/// Reads rows from the one that `lines` is on, to the end of the file or to different headings.
/// In that case `next` becomes their layout, and `lines` is left on its first row.
[[nodiscard]] RawRows readTableRows(const InputFile &file, const TableLayout &layout, const ImportOptions &options,
                                    Lines &lines, std::optional<TableLayout> &next, std::vector<std::string> &warnings);

} // namespace spindrift
