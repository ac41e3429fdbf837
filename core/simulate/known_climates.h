#pragma once

#include "core/extremes/return_values.h"
#include "core/simulate/heave_simulator.h"

namespace spindrift {

/// Hs every `intervalHours` from 1980, with storms that last a day or two, in a climate for which a method's law is
/// true. For the fits to every record it is a Gaussian process given that law's distribution. For the others it is
/// storms that arrive at random, 60 a year, with exponential or generalised Pareto peaks.
[[nodiscard]] SiteData simulateKnownClimate(FitMethod method, int years, int intervalHours, RandomEngine &random);

/// The 50-year Hs of that climate, as the method defines it.
[[nodiscard]] double knownFiftyYearMetres(FitMethod method);

/// The share of such climates, of those that can be fitted, whose 90 % interval holds the true 50-year Hs.
[[nodiscard]] double measureCoverage(FitMethod method, int years, std::size_t trialCount, std::size_t resampleCount);

} // namespace spindrift
