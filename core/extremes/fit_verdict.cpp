#include "core/extremes/fit_verdict.h"

#include "core/extremes/storm_peaks.h"
#include "core/support/solvers.h"

namespace spindrift {

StormCount countStorms(const ExtremeSample &sample, double level, double years, double separationHours)
{
    if (!sample.hasRecords() || !hasValue(level))
        return {};
    return {stormPeaks(sample, level, separationHours).size(), sample.observedYears() / years};
}

FitVerdict verdictOn(const ExtremeSample &sample, const ReturnCurve &curve, double years, double separationHours)
{
    constexpr double significance = 0.01;
    FitVerdict verdict = FitVerdict::None;
    for (const double period : {1.0, 5.0, 10.0, years}) {
        const auto [seen, expected] = countStorms(sample, curve.level(period), period, separationHours);
        if (!hasValue(expected))
            continue;
        if (seen > 0 && 1.0 - poissonAtMost(seen - 1, expected) < significance)
            return FitVerdict::TooLow;
        if (poissonAtMost(seen, expected) < significance)
            verdict = FitVerdict::TooHigh;
        else if (verdict == FitVerdict::None)
            verdict = FitVerdict::Consistent;
    }
    return verdict;
}

} // namespace spindrift
