#pragma once

#include "core/energy/wind_table.h"
#include "core/formats/grids/number_grid.h"

namespace spindrift {

/// From counts or percentages with a row for each class of knots ("calm", "1-3" ... "over 63") and a column for each
/// sector ("350-010" or "0"), and perhaps one for variable winds. Rows and columns of totals are passed over.
/// Throws `DataError`.
[[nodiscard]] WindAmounts windAmountsOf(const NamedGrid &grid);

} // namespace spindrift
