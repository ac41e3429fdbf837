#include "core/formats/models/direction_bins.h"

#include "core/spectra/two_dimensional.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

// Rounding leaves a bin that is meant for north just short of 360.
double tidyDegrees(double degrees)
{
    return wrappedDegrees(std::round(degrees * 1e6) / 1e6);
}

} // namespace

std::size_t startOfSector(std::span<const double> risingDegrees)
{
    const double stepDegrees =
        directionStepDegrees({.directionsDegrees = {risingDegrees.begin(), risingDegrees.end()}});
    for (std::size_t i = 1; i < risingDegrees.size(); ++i)
        if (risingDegrees[i] - risingDegrees[i - 1] > 1.5 * stepDegrees)
            return i;
    return 0;
}

std::optional<DirectionBins> evenDirectionBins(std::span<const double> fromDegrees)
{
    if (fromDegrees.size() < 2 || !std::ranges::all_of(fromDegrees, [](double each) { return std::abs(each) < 1e4; }))
        return std::nullopt;
    std::vector<double> rising(fromDegrees.size());
    std::ranges::transform(fromDegrees, rising.begin(), wrappedDegrees);
    std::ranges::sort(rising);
    const auto count = static_cast<double>(rising.size());
    double stepDegrees = directionStepDegrees({.directionsDegrees = rising});
    if (std::abs(count * stepDegrees - 360.0) < stepDegrees / 2.0)
        stepDegrees = 360.0 / count;
    if (!(stepDegrees > 0.01))
        return std::nullopt;

    // Each direction gives its own estimate of the first.
    std::rotate(rising.begin(), rising.begin() + static_cast<std::ptrdiff_t>(startOfSector(rising)), rising.end());
    double firstDegrees = rising.front();
    for (std::size_t i = 0; i < rising.size(); ++i) {
        const double offDegrees =
            std::remainder(rising[i] - rising.front() - static_cast<double>(i) * stepDegrees, 360.0);
        if (std::abs(offDegrees) > std::min(1.0, stepDegrees / 4.0))
            return std::nullopt;
        firstDegrees += offDegrees / count;
    }
    // Models put a bin's centre or its edge on north.
    if (const double offDegrees = std::remainder(firstDegrees, stepDegrees / 2.0); std::abs(offDegrees) < 0.1)
        firstDegrees -= offDegrees;

    DirectionBins bins{.stepDegrees = stepDegrees};
    for (const double degrees : fromDegrees) {
        const double index = std::floor(wrappedDegrees(degrees - firstDegrees + stepDegrees / 2.0) / stepDegrees);
        bins.fromDegrees.push_back(tidyDegrees(firstDegrees + index * stepDegrees));
    }
    return bins;
}

} // namespace spindrift
