#pragma once

#include "core/model/sea_states.h"

namespace spindrift {

/// The most likely height of the highest wave in a steady sea.
/// Formula: Hs sqrt(psi / 2), where psi = ln n - ln(1 - (1 - exp(-psi)) / (2 psi)) and n = duration / Tz.
/// Source: Longuet-Higgins (1952), as used by Bacon (1989), IOS Report 262.
/// Gives `noValue` without a period, or for fewer than three waves.
[[nodiscard]] double expectedMaximumHeightMetres(double hsMetres, double tzSeconds, double durationSeconds = 10800.0);

/// The same over three hours for every row. A calm, which has no period, takes that of a 3 s sea.
[[nodiscard]] std::vector<double> expectedMaximaMetres(const SeaStateSeries &states);

} // namespace spindrift
