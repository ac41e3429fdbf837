#pragma once

#include "core/model/record.h"

#include <span>
#include <vector>

namespace spindrift {

/// One wave, from a zero up-crossing to the next.
struct Wave
{
    std::size_t firstSample = 0;
    std::size_t lastSample = 0;
    double crestMetres = 0.0;  ///< Above the mean.
    double troughMetres = 0.0; ///< Below the mean, positive.
    double periodSeconds = 0.0;
};

/// Splits a record at the up-crossings of its mean. Heights are those of the samples; crossings are interpolated.
/// A wave that holds a missing sample is left out.
[[nodiscard]] std::vector<Wave> upCrossingWaves(std::span<const double> heaveMetres, double rateHz);

/// H1/3 and H1/10 are the means of the highest floor(N/3) and floor(N/10) waves.
[[nodiscard]] WaveByWave summariseWaves(std::span<const Wave> waves);

} // namespace spindrift
