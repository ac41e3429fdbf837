#pragma once

#include "core/energy/productivity.h"
#include "core/formats/grids/number_grid.h"

#include <map>

namespace spindrift {

/// From periods across the top and heights down the side, in any order. Throws `DataError`.
[[nodiscard]] PowerMatrix powerMatrixOf(const NamedGrid &grid);

/// Outputs in kW by the time of their sea, from a table with the columns "time" and "output". Throws `DataError`.
[[nodiscard]] std::map<UtcSeconds, double> outputsOf(const NamedGrid &grid);

} // namespace spindrift
