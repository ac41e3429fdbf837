#include "core/extremes/floor_scan.h"

#include "core/extremes/level_sums.h"
#include "core/support/parallel.h"

#include <algorithm>

namespace spindrift {

namespace {

// In metres, for a range of Hs.
double roundTrialStep(double range)
{
    for (const auto &[shortestRange, step] : {std::pair{6.0, 0.5}, {3.0, 0.2}, {0.8, 0.1}})
        if (range > shortestRange)
            return step * std::ceil(range / 30.0);
    return 0.02;
}

} // namespace

std::vector<FloorTrial> scanFloor(const ExtremeSample &sample, FitMethod method, FitOptions options, double years,
                                  const JobControl &control)
{
    const bool ofPeaks = method == FitMethod::Peaks;
    if (ofPeaks ? !sample.hasRecords() : sample.levels.empty())
        return {};
    const double lowest = weightedQuantile(sample, ofPeaks ? 0.95 : 0.5);
    const double range = weightedQuantile(sample, 0.999) - lowest;
    // Round steps fall on the values that heights are reported in, so that the curve shows no saw-tooth of rounding.
    const double step = roundTrialStep(range / sample.quantity.scale()) * sample.quantity.scale();
    std::vector<FloorTrial> trials(static_cast<std::size_t>(range / step) + 2);
    if (!ofPeaks)
        options.resampleCount = 0;
    parallelFor(trials.size(), [&](std::size_t i) {
        control.throwIfCancelled();
        FitOptions trial = options;
        trial.cutoff = (std::floor(lowest / step) + static_cast<double>(i)) * step;
        trial.threshold = trial.cutoff;
        const Fit fit = fitReturnValues(sample, method, trial);
        trials[i] = {fit.floorLevel, returnValue(fit, years), fit.pointCount};
    });
    const auto repeats = std::ranges::unique(trials, {}, &FloorTrial::floorLevel);
    trials.erase(repeats.begin(), repeats.end());
    return trials;
}

} // namespace spindrift
