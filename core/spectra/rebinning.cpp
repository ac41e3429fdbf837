#include "core/spectra/rebinning.h"

#include <algorithm>

namespace spindrift {

Spectrum evenBands(double firstCentreHz, double widthHz, std::size_t count)
{
    Spectrum spectrum{.bandwidthHz = std::vector(count, widthHz), .densityM2PerHz = std::vector(count, 0.0)};
    for (std::size_t band = 0; band < count; ++band)
        spectrum.frequencyHz.push_back(firstCentreHz + static_cast<double>(band) * widthHz);
    return spectrum;
}

void addRebinned(Spectrum &target, const Spectrum &source)
{
    for (std::size_t from = 0; from < source.size(); ++from) {
        if (!hasValue(source.densityM2PerHz[from]))
            continue;
        const double lowHz = source.frequencyHz[from] - source.bandwidthHz[from] / 2.0;
        const double highHz = lowHz + source.bandwidthHz[from];
        for (std::size_t to = 0; to < target.size(); ++to) {
            const double widthHz = target.bandwidthHz[to];
            const double overlapHz = std::min(highHz, target.frequencyHz[to] + widthHz / 2.0) -
                                     std::max(lowHz, target.frequencyHz[to] - widthHz / 2.0);
            // Bands that only meet overlap by a rounding error.
            if (overlapHz > 1e-9 * widthHz)
                target.densityM2PerHz[to] += source.densityM2PerHz[from] * overlapHz / widthHz;
        }
    }
}

} // namespace spindrift
