#include "core/formats/models/other_bands.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

double lowerEdgeHz(const Spectrum &spectrum, std::size_t band)
{
    return spectrum.frequencyHz[band] - spectrum.bandwidthHz[band] / 2.0;
}

double upperEdgeHz(const Spectrum &spectrum, std::size_t band)
{
    return spectrum.frequencyHz[band] + spectrum.bandwidthHz[band] / 2.0;
}

// The variance that each band has between two frequencies.
std::vector<double> variancesBetween(const Spectrum &spectrum, double lowHz, double highHz)
{
    std::vector<double> variancesM2(spectrum.size());
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        const double overlapHz =
            std::min(highHz, upperEdgeHz(spectrum, band)) - std::max(lowHz, lowerEdgeHz(spectrum, band));
        if (spectrum.inBand(band) && overlapHz > 0.0)
            variancesM2[band] = spectrum.densityM2PerHz[band] * overlapHz;
    }
    return variancesM2;
}

double totalVarianceM2(std::span<const double> variancesM2)
{
    return std::accumulate(variancesM2.begin(), variancesM2.end(), 0.0);
}

// Each band's value is `stride` after the last. Those without one take no part.
double meanOverVariance(std::span<const double> variancesM2, std::span<const double> values, std::size_t stride)
{
    double sum = 0.0;
    double varianceM2 = 0.0;
    for (std::size_t band = 0; band < variancesM2.size(); ++band) {
        if (hasValue(values[band * stride])) {
            sum += variancesM2[band] * values[band * stride];
            varianceM2 += variancesM2[band];
        }
    }
    return varianceM2 > 0.0 ? sum / varianceM2 : noValue;
}

} // namespace

SpectrumOnOtherBands onOtherBands(const Spectrum &source, const std::vector<double> &frequencyHz,
                                  const std::vector<double> &bandwidthHz)
{
    constexpr double endlessHz = std::numeric_limits<double>::max();
    Spectrum target{.time = source.time,
                    .frequencyHz = frequencyHz,
                    .bandwidthHz = bandwidthHz,
                    .directionsDegrees = source.directionsDegrees};
    const std::size_t binCount = source.directionsDegrees.size();
    double lowHz = -endlessHz;
    for (std::size_t band = 0; band < target.size(); ++band) {
        // Neighbours may overlap or leave a gap, so they are parted half way.
        const double highHz = band + 1 < target.size()
                                  ? std::max(lowHz, (upperEdgeHz(target, band) + lowerEdgeHz(target, band + 1)) / 2.0)
                                  : endlessHz;
        const std::vector<double> variancesM2 = variancesBetween(source, lowHz, highHz);
        lowHz = highHz;
        target.densityM2PerHz.push_back(totalVarianceM2(variancesM2) / bandwidthHz[band]);
        for (const auto column : {&Spectrum::a1, &Spectrum::b1, &Spectrum::a2, &Spectrum::b2})
            if (source.hasDirections())
                (target.*column).push_back(meanOverVariance(variancesM2, source.*column, 1));
        for (std::size_t bin = 0; bin < binCount; ++bin)
            target.directionShares.push_back(std::fmax(
                meanOverVariance(variancesM2, std::span(source.directionShares).subspan(bin), binCount), 0.0));
    }
    const double withinM2 =
        totalVarianceM2(variancesBetween(source, lowerEdgeHz(target, 0), upperEdgeHz(target, target.size() - 1)));
    return {.spectrum = std::move(target), .shareBeyond = 1.0 - withinM2 / momentsOf(source)(0)};
}

} // namespace spindrift
