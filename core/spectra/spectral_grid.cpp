#include "core/spectra/spectral_grid.h"

#include "core/spectra/directional_spectrum.h"
#include "core/spectra/two_dimensional.h"

#include <algorithm>
#include <cmath>

namespace spindrift {

SpectralGrid gridOf(const Spectrum &spectrum)
{
    SpectralGrid grid{.directionsDegrees = spectrum.directionsDegrees, .stepDegrees = directionBinDegrees};
    if (spectrum.isTwoDimensional())
        grid.stepDegrees = directionStepDegrees(spectrum);
    for (std::size_t bin = 0; bin < directionBinCount && !spectrum.isTwoDimensional(); ++bin)
        grid.directionsDegrees.push_back(static_cast<double>(bin) * directionBinDegrees);
    const std::size_t count = grid.directionCount();
    grid.varianceM2.resize(spectrum.size() * count);
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        const double varianceM2 = spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band];
        if (!spectrum.inBand(band) || !(varianceM2 > 0.0))
            continue;
        const auto fill = [&](std::span<const double> shares) {
            for (std::size_t i = 0; i < count; ++i)
                grid.varianceM2[band * count + i] = varianceM2 * shares[i];
        };
        if (spectrum.isTwoDimensional())
            fill(std::span(spectrum.directionShares).subspan(band * count, count));
        else
            fill(maximumEntropySpreading(spectrum.a1[band], spectrum.b1[band], spectrum.a2[band], spectrum.b2[band]));
    }
    return grid;
}

SpectralGrid inTenDegreeBins(const SpectralGrid &grid)
{
    constexpr std::size_t binCount = 36;
    const std::size_t bandCount = grid.varianceM2.size() / grid.directionCount();
    SpectralGrid binned{.stepDegrees = 10.0, .varianceM2 = std::vector<double>(bandCount * binCount)};
    for (std::size_t bin = 0; bin < binCount; ++bin)
        binned.directionsDegrees.push_back(binned.stepDegrees * static_cast<double>(bin));
    for (std::size_t i = 0; i < grid.directionCount(); ++i) {
        // In bins from the first one's lower edge, a turn ahead so as to be above zero.
        const double from = (grid.directionsDegrees[i] - grid.stepDegrees / 2.0 + 365.0) / binned.stepDegrees;
        const double to = from + grid.stepDegrees / binned.stepDegrees;
        for (auto bin = static_cast<std::size_t>(from); static_cast<double>(bin) < to; ++bin) {
            const double share =
                (std::min(to, static_cast<double>(bin + 1)) - std::max(from, static_cast<double>(bin))) / (to - from);
            for (std::size_t band = 0; band < bandCount; ++band)
                binned.varianceM2[band * binCount + bin % binCount] += share * grid.ofBand(band)[i];
        }
    }
    return binned;
}

} // namespace spindrift
