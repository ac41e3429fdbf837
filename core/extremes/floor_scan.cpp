#include "core/extremes/floor_scan.h"

#include "core/extremes/height_sums.h"
#include "core/support/parallel.h"

#include <algorithm>

namespace spindrift {

std::vector<FloorTrial> scanFloor(const ExtremeSample &sample, FitMethod method, FitOptions options, double years,
                                  const JobControl &control)
{
    const bool ofPeaks = method == FitMethod::Peaks;
    if (ofPeaks ? !sample.hasRecords() : sample.hsMetres.empty())
        return {};
    const double lowestMetres = weightedHeightQuantileMetres(sample, ofPeaks ? 0.95 : 0.5);
    const double rangeMetres = weightedHeightQuantileMetres(sample, 0.999) - lowestMetres;
    // Round steps fall on the values that heights are reported in, so that the curve shows no saw-tooth of rounding.
    const double stepMetres = rangeMetres > 6.0 ? 0.5 : rangeMetres > 3.0 ? 0.2 : rangeMetres > 0.8 ? 0.1 : 0.02;
    std::vector<FloorTrial> trials(static_cast<std::size_t>(rangeMetres / stepMetres) + 2);
    if (!ofPeaks)
        options.resampleCount = 0;
    parallelFor(trials.size(), [&](std::size_t i) {
        control.throwIfCancelled();
        FitOptions trial = options;
        trial.cutoffMetres = (std::floor(lowestMetres / stepMetres) + static_cast<double>(i)) * stepMetres;
        trial.thresholdMetres = trial.cutoffMetres;
        const Fit fit = fitReturnValues(sample, method, trial);
        trials[i] = {fit.floorMetres, returnValue(fit, years), fit.pointCount};
    });
    const auto repeats = std::ranges::unique(trials, {}, &FloorTrial::floorMetres);
    trials.erase(repeats.begin(), repeats.end());
    return trials;
}

} // namespace spindrift
