#pragma once

#include "core/formats/table/table_reader.h"
#include "widgets/results/options/option.h"

namespace spindrift {

// What the user said of a layout's columns, dates and flags is kept among the user's settings, for any project.

void rememberChoices(const TableDescription &table, const OptionValues &values);

/// `values` with the choices that were made for the last file with these headings. No value if that changes nothing.
[[nodiscard]] std::optional<OptionValues> withRememberedChoices(const TableDescription &table, OptionValues values);

/// Those choices in words, as "Columns: Period=tz; Time zone: +10".
[[nodiscard]] QString describeLayoutChoices(const OptionValues &values);

} // namespace spindrift
