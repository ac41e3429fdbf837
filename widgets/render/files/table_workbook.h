#pragma once

#include "widgets/results/values/table.h"

namespace spindrift {

/// An Excel workbook of one sheet, with the columns' ids as headings. `path` is for messages.
[[nodiscard]] std::string workbookBytes(const Table &table, const QString &path);

} // namespace spindrift
