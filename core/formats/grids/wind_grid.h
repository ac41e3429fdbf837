#pragma once

#include "core/energy/wind_table.h"
#include "core/formats/grids/number_grid.h"

namespace spindrift {

/// From counts or percentages with a row for each class of knots ("calm", "1-3" ... "over 63") and a column for each
/// sector ("350-010" or "0"), and perhaps one for variable winds. Rows and columns of totals are passed over.
/// Throws `DataError`.
[[nodiscard]] WindAmounts windAmountsOf(const NamedGrid &grid);

/// The same for a grid with a table for each month: either its first column is headed "month", or each table follows a
/// line that holds only its month, by name or number. No value for a grid of the whole year.
/// Throws `DataError`, also if a month is lacking.
[[nodiscard]] std::optional<std::array<WindAmounts, 12>> monthlyWindAmountsOf(const NamedGrid &grid);

/// Throws `DataError` unless the grid is one of those two.
void checkWindGrid(const NamedGrid &grid);

} // namespace spindrift
