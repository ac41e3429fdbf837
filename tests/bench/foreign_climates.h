#pragma once

#include "core/simulate/heave_simulator.h"

#include <array>
#include <span>

namespace spindrift::bench {

/// A climate of Hs that follows none of the laws that Spindrift fits.
struct ForeignClimate
{
    const char *name;
    /// Hs from a standard normal weather that remembers a day or so, and a season from -1 in summer to 1 in winter.
    double (*metresOf)(double weather, double season);
    double yearToYearScatter = 0.0; ///< Of the logarithm of each year's own factor.
    double stormsPerYear = 0.0;     ///< Of a second kind, with lognormal peaks.
    double medianStormMetres = 0.0;
};

inline constexpr int foreignIntervalHours = 3;

[[nodiscard]] std::span<const ForeignClimate> foreignClimates();
[[nodiscard]] std::vector<double> simulateForeignClimate(const ForeignClimate &climate, int years,
                                                         RandomEngine &random);

/// The height that one storm in 50 years exceeds, counted in 20,000 simulated years.
[[nodiscard]] double countedFiftyYearMetres(const ForeignClimate &climate);

} // namespace spindrift::bench
