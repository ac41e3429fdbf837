#pragma once

#include "core/model/spectrum.h"
#include "core/series/selection.h"

#include <optional>

namespace spindrift {

// The parameters of a wave energy resource that IEC TS 62600-101 asks for.

/// J(t) in kW/m for each whole degree t: the power that crosses a line which faces t, rho g sum(cg S max(cos(d - t),
/// 0)).
using ResolvedPower = std::array<double, 360>;

struct PowerDirection
{
    double degrees = noValue;        ///< Where J(t) is greatest.
    double directionality = noValue; ///< That greatest value over the whole power: 1/pi for an even spreading.
};

/// Nothing for a spectrum without directions.
[[nodiscard]] std::optional<ResolvedPower> resolvedPowerOf(const Spectrum &spectrum, std::optional<double> depthMetres);
[[nodiscard]] PowerDirection directionOfPower(const ResolvedPower &resolved);

/// sqrt(m0 m(-2) / m(-1)^2 - 1).
[[nodiscard]] double spectralWidthOf(const Spectrum &spectrum);

struct WeightedStatistics
{
    std::size_t count = 0;
    double mean = noValue;
    double deviation = noValue;
    double p10 = noValue;
    double p50 = noValue;
    double p90 = noValue;
    double least = noValue;
    double greatest = noValue;
};

/// Of the selected rows that have a value. A percentile is the least value with that share of the weight at or below
/// it.
[[nodiscard]] WeightedStatistics weightedStatistics(std::span<const double> column, const Selection &selection);

} // namespace spindrift
