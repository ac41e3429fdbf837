#pragma once

#include "core/model/spectrum.h"

namespace spindrift {

/// A spectrum's variance in cells of frequency and direction.
struct SpectralGrid
{
    std::vector<double> directionsDegrees; ///< Where waves come from, rising.
    double stepDegrees = 0.0;
    std::vector<double> varianceM2; ///< Band by band. It is zero in the bands that are not in use.

    [[nodiscard]] std::size_t directionCount() const { return directionsDegrees.size(); }
    [[nodiscard]] std::span<const double> ofBand(std::size_t band) const
    {
        return std::span(varianceM2).subspan(band * directionCount(), directionCount());
    }
};

/// A two-dimensional spectrum's own cells, or else those of 5 degrees that maximum entropy gives. The spectrum must
/// have directions.
[[nodiscard]] SpectralGrid gridOf(const Spectrum &spectrum);

/// The same variance in bins of 10 degrees round the whole circle, the first centred on north.
[[nodiscard]] SpectralGrid inTenDegreeBins(const SpectralGrid &grid);

} // namespace spindrift
