#pragma once

#include "core/model/spectrum.h"
#include "core/series/selection.h"

namespace spindrift {

/// Yearly energy is reckoned, as the industry does, for a year of 365 days.
inline constexpr double hoursPerEnergyYear = 8760.0;

struct PowerStatistics
{
    std::size_t count = 0;
    double meanKwPerMetre = noValue;
    double p10KwPerMetre = noValue; ///< The power is at or below this for 10 % of the time.
    double medianKwPerMetre = noValue;
    double p90KwPerMetre = noValue;
    double highestKwPerMetre = noValue;
    double variation = noValue; ///< Standard deviation over mean.
    Row highestRow = 0;
};

/// Every selected row must have a power.
[[nodiscard]] PowerStatistics powerStatistics(const SeaStateSeries &states, const Selection &selection);

/// The selected rows that have a spectrum. Month weighting gives each calendar month that has any its full weight.
[[nodiscard]] Selection withSpectraOnly(const SiteData &data, const Selection &selection, Weighting weighting);

/// The weighted mean of spectra, which need not share their bands.
class MeanSpectrum
{
public:
    void add(const Spectrum &spectrum, double weight);
    /// On the spectra's own bands if all have the same, and otherwise on bands of 0.005 Hz. Empty if none was added.
    [[nodiscard]] Spectrum mean() const;

private:
    std::vector<Spectrum> m_sums; ///< One for each set of bands.
    double m_weight = 0.0;
};

/// A Bretschneider spectrum of this height and energy period, to stand in where none was measured.
[[nodiscard]] Spectrum bretschneiderSpectrum(double hsMetres, double teSeconds);

} // namespace spindrift
