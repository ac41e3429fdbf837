#pragma once

#include "core/energy/wind_table.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// A class of wind speed in knots, as "11–16".
[[nodiscard]] Term windSpeedTerm(std::size_t speed);
/// A column for each sector of 30°, and one for winds without a direction.
[[nodiscard]] std::vector<TableColumn> windSectorColumns(int decimals);

} // namespace spindrift
