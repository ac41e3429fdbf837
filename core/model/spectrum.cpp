#include "core/model/spectrum.h"

#include <optional>

namespace spindrift {

void Moments::add(double frequencyHz, double varianceM2)
{
    double term = varianceM2 / squared(frequencyHz);
    for (double &sum : m_sums) {
        sum += term;
        term *= frequencyHz;
    }
}

Moments momentsOf(const Spectrum &spectrum)
{
    Moments moments;
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.inBand(band))
            moments.add(spectrum.frequencyHz[band], spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band]);
    return moments;
}

SpectralParameters parametersOf(const Spectrum &spectrum, const Moments &moments)
{
    SpectralParameters result{.moments = moments, .hsMetres = 4.0 * std::sqrt(moments(0))};
    if (!(moments(0) > 0.0))
        return result;
    result.tzSeconds = std::sqrt(moments(0) / moments(2));
    result.teSeconds = moments(-1) / moments(0);
    result.t1Seconds = moments(0) / moments(1);
    result.steepness = significantSteepness(result.hsMetres, result.tzSeconds);

    std::optional<std::size_t> peak;
    double sumFS2 = 0.0;
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        if (!spectrum.inBand(band))
            continue;
        sumFS2 += spectrum.frequencyHz[band] * squared(spectrum.densityM2PerHz[band]) * spectrum.bandwidthHz[band];
        if (!peak || spectrum.densityM2PerHz[band] > spectrum.densityM2PerHz[*peak])
            peak = band;
    }
    if (!peak)
        return result;
    result.peakedness = 2.0 * sumFS2 / squared(moments(0));
    result.tpSeconds = 1.0 / spectrum.frequencyHz[*peak];
    if (spectrum.hasDirections())
        result.peakDirectionDegrees =
            wrappedDegrees(std::atan2(spectrum.b1[*peak], spectrum.a1[*peak]) / radiansPerDegree);
    return result;
}

SpectralParameters parametersOf(const Spectrum &spectrum)
{
    return parametersOf(spectrum, momentsOf(spectrum));
}

double significantSteepness(double hsMetres, double tzSeconds)
{
    return 2.0 * pi * hsMetres / (gravityMetresPerSecond2 * squared(tzSeconds));
}

std::vector<double> bandwidthsFromCentres(std::span<const double> frequencyHz)
{
    const std::size_t count = frequencyHz.size();
    std::vector<double> widthsHz(count, noValue);
    for (std::size_t band = 0; count > 1 && band < count; ++band) {
        const std::size_t below = band == 0 ? 0 : band - 1;
        const std::size_t above = band + 1 == count ? band : band + 1;
        widthsHz[band] = (frequencyHz[above] - frequencyHz[below]) / static_cast<double>(above - below);
    }
    return widthsHz;
}

} // namespace spindrift
