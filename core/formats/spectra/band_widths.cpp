#include "core/formats/spectra/band_widths.h"

#include "core/model/spectrum.h"

#include <algorithm>
#include <cmath>

namespace spindrift {

std::vector<double> likelyBandwidthsHz(std::span<const double> frequencyHz)
{
    constexpr double roundingHz = 6e-4; // Real-time files give three decimals.
    const auto hasStep = [frequencyHz](double fromHz, double toHz) {
        return std::ranges::adjacent_find(frequencyHz, [=](double lower, double upper) {
                   return std::abs(lower - fromHz) < roundingHz && std::abs(upper - toHz) < roundingHz;
               }) != frequencyHz.end();
    };
    if (!hasStep(0.0925, 0.1) || !hasStep(0.35, 0.365))
        return bandwidthsFromCentres(frequencyHz);
    std::vector<double> widthsHz;
    widthsHz.reserve(frequencyHz.size());
    for (const double centreHz : frequencyHz) {
        if (centreHz < 0.03 || centreHz > 0.355)
            widthsHz.push_back(0.02);
        else
            widthsHz.push_back(centreHz < 0.095 ? 0.005 : 0.01);
    }
    return widthsHz;
}

} // namespace spindrift
