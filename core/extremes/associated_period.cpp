#include "core/extremes/associated_period.h"

#include "core/extremes/storm_peaks.h"
#include "core/support/least_squares.h"

#include <cmath>

namespace spindrift {

AssociatedPeriod::Range AssociatedPeriod::at(double hsMetres) const
{
    const double seconds = factor * std::pow(hsMetres, power);
    return {lowRatio * seconds, middleRatio * seconds, highRatio * seconds};
}

AssociatedPeriod fitAssociatedPeriod(const PairedSample &periods, double separationHours)
{
    AssociatedPeriod fit;
    std::vector<double> logHeights;
    std::vector<double> logPeriods;
    for (const Peak &peak :
         stormPeaks(periods.levels, periods.times, highQuantile(periods.levels, 0.99), separationHours)) {
        fit.peaks.push_back(rowAtTime(periods.times, peak.time.value()).value());
        logHeights.push_back(std::log(peak.level));
        logPeriods.push_back(std::log(periods.others[fit.peaks.back()]));
    }
    if (fit.peaks.size() < fewestStorms)
        return fit;
    const StraightLine line = leastSquaresLine(logHeights, logPeriods);
    fit.factor = std::exp(line.intercept);
    fit.power = line.slope;
    std::vector<double> residuals;
    residuals.reserve(logHeights.size());
    for (std::size_t i = 0; i < logHeights.size(); ++i)
        residuals.push_back(logPeriods[i] - line.at(logHeights[i]));
    fit.lowRatio = std::exp(quantileInPlace(residuals, 0.05));
    fit.middleRatio = std::exp(quantileInPlace(residuals, 0.5));
    fit.highRatio = std::exp(quantileInPlace(residuals, 0.95));
    return fit;
}

} // namespace spindrift
