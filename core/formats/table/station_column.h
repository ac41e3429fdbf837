#pragma once

#include "core/formats/input/lines.h"
#include "core/formats/table/layout.h"
#include "core/formats/table/raw_rows.h"

namespace spindrift {

/// In a table without a known column of stations, whose rows give different seas or winds for one time: the column
/// that tells those rows apart, if there is one. `lines` is on the first of the rows.
[[nodiscard]] std::optional<std::size_t> hiddenStationColumn(const TableLayout &layout, RawRows &rows, Lines lines);

} // namespace spindrift
