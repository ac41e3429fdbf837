#pragma once

#include <complex>
#include <span>
#include <vector>

namespace spindrift {

using Harmonics = std::vector<std::complex<double>>;

/// Unnormalised transform of real samples: harmonics 0 to n/2. Thread-safe; FFTW plans are kept for each length.
[[nodiscard]] Harmonics forwardTransform(std::span<const double> samples);

/// The real series of `sampleCount` values that is the sum of the harmonics and their conjugates.
[[nodiscard]] std::vector<double> inverseTransform(const Harmonics &harmonics, std::size_t sampleCount);

} // namespace spindrift
