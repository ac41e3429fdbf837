#pragma once

#include "widgets/results/values/table.h"

#include <span>

namespace spindrift {

/// An Excel workbook with a sheet for each table, named by its id, and the columns' ids as headings. `path` is for
/// messages.
[[nodiscard]] std::string workbookBytes(std::span<const Table> tables, const QString &path);

} // namespace spindrift
