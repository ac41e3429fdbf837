#pragma once

#include "core/extremes/return_values.h"

namespace spindrift {

/// Whether the storms that were seen bear out a fit.
enum class FitVerdict { None, Consistent, TooLow, TooHigh };

struct StormCount
{
    std::size_t seen = 0;
    double expected = noValue; ///< The observed years over the period. No value if the storms cannot be counted.
};

/// Of the storms that passed a return value.
[[nodiscard]] StormCount countStorms(const ExtremeSample &sample, double level, double years, double separationHours);

/// A Poisson test at 1 % of the storms above the 1-, 5- and 10-year values, and those of `years`. Where it fails
/// both ways, too low is the graver.
[[nodiscard]] FitVerdict verdictOn(const ExtremeSample &sample, const ReturnCurve &curve, double years,
                                   double separationHours);

} // namespace spindrift
