#include "core/energy/resource_parameters.h"

#include "core/spectra/directional_spectrum.h"
#include "core/spectra/spectral_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {

std::optional<ResolvedPower> resolvedPowerOf(const Spectrum &spectrum, std::optional<double> depthMetres)
{
    if (!anyValue(spectrum.a1))
        return std::nullopt;
    static const auto facings = [] {
        std::array<ResolvedPower, 2> cosinesAndSines{};
        for (std::size_t degrees = 0; degrees < 360; ++degrees) {
            cosinesAndSines[0][degrees] = std::cos(static_cast<double>(degrees) * radiansPerDegree);
            cosinesAndSines[1][degrees] = std::sin(static_cast<double>(degrees) * radiansPerDegree);
        }
        return cosinesAndSines;
    }();
    const SpectralGrid grid = gridOf(spectrum);
    const std::vector<double> powers = powerDensities(spectrum, depthMetres);
    ResolvedPower resolved{};
    for (std::size_t i = 0; i < grid.directionCount(); ++i) {
        double kwPerMetre = 0.0;
        for (std::size_t band = 0; band < spectrum.size(); ++band)
            if (powers[band] > 0.0)
                kwPerMetre += powers[band] / spectrum.densityM2PerHz[band] * grid.ofBand(band)[i];
        const double north = kwPerMetre * std::cos(grid.directionsDegrees[i] * radiansPerDegree);
        const double east = kwPerMetre * std::sin(grid.directionsDegrees[i] * radiansPerDegree);
        for (std::size_t degrees = 0; degrees < resolved.size(); ++degrees)
            resolved[degrees] += std::max(0.0, north * facings[0][degrees] + east * facings[1][degrees]);
    }
    return resolved;
}

PowerDirection directionOfPower(const ResolvedPower &resolved)
{
    // Over all facings, max(cos, 0) has a mean of 1/pi, so the curve itself gives the whole power.
    const double wholeKwPerMetre =
        pi * std::accumulate(resolved.begin(), resolved.end(), 0.0) / static_cast<double>(resolved.size());
    if (!(wholeKwPerMetre > 0.0))
        return {};
    const auto greatest = std::ranges::max_element(resolved) - resolved.begin();
    return {static_cast<double>(greatest), std::min(1.0, resolved[greatest] / wholeKwPerMetre)};
}

double spectralWidthOf(const Spectrum &spectrum)
{
    const Moments moments = momentsOf(spectrum);
    return moments(0) > 0.0 ? std::sqrt(std::max(0.0, moments(0) * moments(-2) / squared(moments(-1)) - 1.0)) : noValue;
}

WeightedStatistics weightedStatistics(std::span<const double> column, const Selection &selection)
{
    std::vector<std::pair<double, double>> valuesAndWeights;
    double totalWeight = 0.0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        if (!hasValue(column[selection.rows[i]]))
            continue;
        valuesAndWeights.emplace_back(column[selection.rows[i]], selection.weights[i]);
        totalWeight += selection.weights[i];
    }
    if (valuesAndWeights.empty())
        return {};
    std::ranges::sort(valuesAndWeights);
    WeightedStatistics result{.count = valuesAndWeights.size(),
                              .mean = weightedMean(column, selection),
                              .least = valuesAndWeights.front().first,
                              .greatest = valuesAndWeights.back().first};
    double variance = 0.0;
    double shareBelow = 0.0;
    for (const auto &[value, weight] : valuesAndWeights) {
        variance += weight / totalWeight * squared(value - result.mean);
        shareBelow += weight / totalWeight;
        for (const auto &[share, percentile] : {std::pair{0.1, &result.p10}, {0.5, &result.p50}, {0.9, &result.p90}})
            if (!hasValue(*percentile) && shareBelow >= share - 1e-12)
                *percentile = value;
    }
    result.deviation = std::sqrt(variance);
    return result;
}

} // namespace spindrift
