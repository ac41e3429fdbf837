#pragma once

#include "core/model/site.h"

namespace spindrift {

/// Gives each sea state the wind nearest in time, the earlier on a tie, if that is within half the wind's
/// interval. The reach is never under 30 or over 90 minutes.
void joinWind(SeaStateSeries &states, const WindSeries &wind, const std::vector<MonthBlock> &windMonths);

/// For each of the ordered times, the row of that wind, if there is one.
[[nodiscard]] std::vector<std::optional<Row>> windRowsAt(std::span<const UtcSeconds> times, const WindSeries &wind,
                                                         const std::vector<MonthBlock> &windMonths);

} // namespace spindrift
