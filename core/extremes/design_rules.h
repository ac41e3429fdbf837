#pragma once

#include "core/extremes/design_wave.h"
#include "core/extremes/return_values.h"

#include <map>

namespace spindrift {

/// A number left at `noValue` is taken from the records.
struct DesignWaveOptions
{
    double lengthOverHeight = noValue;
    double tzSeconds = noValue; ///< By default it follows from the steepness.
    bool asShareOfAllWaves = false;
    MeasuredWaveRate waveRate; ///< Only for that older form.
    double durationHours = FitOptions{}.durationHours;
};

/// Turns return values of Hs into heights of single waves.
class DesignWaves
{
public:
    /// `selection` is empty if the fits are to an old report's tables.
    DesignWaves(const SiteData &data, const Selection &selection, const DesignWaveOptions &options);

    /// Lets `individualMetres` answer for a fit, if it is one to every record.
    void addFit(const Fit &fit, double timeShare);

    [[nodiscard]] const Steepness &steepness() const { return m_steepness; }
    /// True if there was no Tz to measure it from.
    [[nodiscard]] bool isSteepnessAssumed() const { return m_isSteepnessAssumed; }
    [[nodiscard]] const std::optional<MeasuredWaveRate> &waveRate() const { return m_waveRate; }

    [[nodiscard]] double tzSeconds(double hsMetres) const;
    [[nodiscard]] double hmaxMetres(double hsMetres) const;
    [[nodiscard]] double individualMetres(FitMethod method, double years) const;
    /// 0.78 times the depth; `noValue` without one.
    [[nodiscard]] double breakingHeightMetres() const;

private:
    DesignWaveOptions m_options;
    Steepness m_steepness;
    bool m_isSteepnessAssumed = false;
    std::optional<MeasuredWaveRate> m_waveRate;
    std::map<FitMethod, IndividualWaves> m_individual;
};

} // namespace spindrift
