#include "core/extremes/design_rules.h"

#include "core/climate/maximum_height.h"
#include "core/extremes/storm_waves.h"

namespace spindrift {

DesignWaves::DesignWaves(const SiteData &data, const Selection &selection, const DesignWaveOptions &options)
    : m_options(options), m_steepness{.depthMetres = data.site.depthMetres}
{
    const double ratio = hasValue(options.lengthOverHeight) ? options.lengthOverHeight
                                                            : lengthOverHeightOfHighestSeas(data, selection.rows);
    m_isSteepnessAssumed = !hasValue(ratio);
    if (hasValue(ratio))
        m_steepness.lengthOverHeight = ratio;
    if (options.asShareOfAllWaves) {
        m_waveRate = options.waveRate;
        if (!hasValue(m_waveRate->wavesPerSecond))
            m_waveRate->wavesPerSecond = meanWavesPerSecond(data.states, selection);
    }
}

void DesignWaves::addFit(const Fit &fit, double timeShare)
{
    if (fitsEveryRecord(fit.method) && fit.exists())
        m_individual.emplace(fit.method, IndividualWaves(fit.curve.laws.front(), timeShare, m_steepness, m_waveRate));
}

double DesignWaves::tzSeconds(double hsMetres) const
{
    return hasValue(m_options.tzSeconds) && hasValue(hsMetres) ? m_options.tzSeconds : m_steepness.tzSeconds(hsMetres);
}

double DesignWaves::hmaxMetres(double hsMetres) const
{
    return expectedMaximumHeightMetres(hsMetres, tzSeconds(hsMetres), m_options.durationHours * secondsPerHour);
}

double DesignWaves::individualMetres(FitMethod method, double years) const
{
    return m_individual.contains(method) ? m_individual.at(method).heightMetres(years) : noValue;
}

double DesignWaves::breakingHeightMetres() const
{
    return breakingLimitMetres(m_steepness.depthMetres.value_or(noValue));
}

} // namespace spindrift
