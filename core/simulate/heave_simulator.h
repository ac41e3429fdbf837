#pragma once

#include "core/model/record.h"
#include "core/model/spectrum.h"

#include <random>
#include <span>

namespace spindrift {

/// Draw from it with the distributions of Boost. Those of the standard library differ from one library to the next.
using RandomEngine = std::mt19937_64;

/// One JONSWAP wave system.
struct WaveSystem
{
    double hsMetres = 2.0;
    double tpSeconds = 9.0;
    double directionDegrees = 270.0;
    double spreadDegrees = 25.0; ///< Standard deviation of direction.
    double peakEnhancement = 2.0;
};

/// Variance density in m2/Hz, normalised by Goda's approximation to within about 1 % of the stated Hs.
[[nodiscard]] double jonswapDensity(const WaveSystem &system, double frequencyHz);

/// The directional spectrum of some wave systems, in bands of 0.01 Hz, with the scatter of a half-hour record.
[[nodiscard]] Spectrum simulateSpectrum(std::span<const WaveSystem> systems, UtcSeconds time, RandomEngine &random);

/// A linear Gaussian sea on three axes in deep water, rounded to centimetres as a Waverider's is.
[[nodiscard]] Record simulateRecord(std::span<const WaveSystem> systems, UtcSeconds start, double rateHz,
                                    std::size_t sampleCount, RandomEngine &random);

/// Overwrites heave with bursts of 1 to 12 random values within `amplitudeMetres`, as radio interference does.
void addInterference(Record &record, int burstCount, double amplitudeMetres, RandomEngine &random);

} // namespace spindrift
