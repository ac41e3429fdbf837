#pragma once

#include "widgets/results/values/table.h"

#include <ostream>

namespace spindrift {

/// CSV under the columns' ids, with ten significant digits, ISO times and an empty cell for no value.
/// Text that a spreadsheet would run as a formula gets a leading apostrophe.
void writeDelimited(std::ostream &out, const Table &table, char separator = ',');

/// Aligned columns under their headings, for a terminal.
void writeReadable(std::ostream &out, const Table &table);

/// An array with one object per row, keyed by the columns' ids; null for no value.
void writeJson(std::ostream &out, const Table &table);

/// A JSON string, with its quotes.
[[nodiscard]] std::string jsonString(const QString &text);

/// The table as people read it, in the HTML that word processors take from the clipboard.
[[nodiscard]] QString tableHtml(const Table &table);

} // namespace spindrift
