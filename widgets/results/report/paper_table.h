#pragma once

#include "widgets/results/values/table.h"

namespace spindrift {

/// The table as people should read it: a summary as a list, and the rows in their natural order.
[[nodiscard]] Table tableInOrder(const Table &table);

/// The same made fit for a page. Empty columns go, a remark that repeats moves to the note, a long and narrow table is
/// folded into parts side by side, and one of over 1000 rows is cut and says so.
[[nodiscard]] Table tableForPaper(const Table &table);

} // namespace spindrift
