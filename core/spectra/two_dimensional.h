#pragma once

#include "core/model/spectrum.h"

namespace spindrift {

/// Fills the densities, the Fourier coefficients and the shares by direction of a spectrum whose bands are set.
/// `fromDegrees` may be in any order and any turn of the circle. `m2PerHzDegree` runs band by band, each in that order.
void setDirectionalDensities(Spectrum &spectrum, std::span<const double> fromDegrees, double stepDegrees,
                             std::span<const double> m2PerHzDegree);

/// The width of a two-dimensional spectrum's bins of direction.
[[nodiscard]] double directionStepDegrees(const Spectrum &spectrum);

} // namespace spindrift
