#pragma once

#include "core/climate/data_return.h"
#include "widgets/results/values/table.h"

namespace spindrift {

[[nodiscard]] Table returnByMonthTable(const ReturnBreakdown &breakdown);
[[nodiscard]] Table returnByIntervalTable(const ReturnBreakdown &breakdown);
/// The calendar months with the least and the most data return. Empty if they hardly differ.
[[nodiscard]] QString poorestMonthSentence(const ReturnBreakdown &breakdown);

} // namespace spindrift
