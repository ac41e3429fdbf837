#pragma once

#include "widgets/tables/table.h"

namespace spindrift {

/// Writes an .xlsx workbook of one sheet under the columns' ids. Times are dates in UTC, and text is never a formula.
/// Throws `DataError`, also for more rows than a sheet holds.
void writeWorkbook(const Table &table, const QString &path);

} // namespace spindrift
