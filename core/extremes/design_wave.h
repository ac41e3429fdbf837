#pragma once

#include "core/extremes/laws.h"
#include "core/series/selection.h"

namespace spindrift {

/// Seas of one steepness: a wave of period Tz is `lengthOverHeight` times as long as Hs is high.
struct Steepness
{
    double lengthOverHeight = 18.0;
    std::optional<double> depthMetres; ///< Without one, deep water.

    /// Tz = sqrt((2 pi s Hs / g) coth(2 pi d / (s Hs))).
    [[nodiscard]] double tzSeconds(double hsMetres) const;
};

/// The median length over height of the highest 1 % (at least 10) of the rows that have a Tz; `noValue` if none has.
[[nodiscard]] double lengthOverHeightOfHighestSeas(const SiteData &data, std::span<const Row> rows);

/// The weighted mean of 1/Tz.
[[nodiscard]] double meanWavesPerSecond(const SeaStateSeries &states, const Selection &selection);

/// The older form of the individual-wave method, which turns rates into shares of a measured number of waves.
struct MeasuredWaveRate
{
    double wavesPerSecond = noValue;
    double classMetres = 0.05; ///< The result depends on it, through the short waves of the lowest class.
};

/// How often single waves exceed a height, over all sea states: R(h), the integral of exp(-2 h^2/Hs^2) f(Hs)/Tz(Hs).
/// Source: Battjes (1970), as set out in Fortnum (1981), IOS Report 126, appendix III.
class IndividualWaves
{
public:
    /// `law` is that of all sea states in a share of the year.
    IndividualWaves(const Law &law, double timeShare, const Steepness &steepness,
                    const std::optional<MeasuredWaveRate> &measured = {});

    [[nodiscard]] double wavesPerYearAbove(double heightMetres) const;
    /// The height that one wave exceeds in this time.
    [[nodiscard]] double heightMetres(double years) const;

private:
    struct SeaClass
    {
        double hsMetres = 0.0;
        double wavesPerYear = 0.0;
    };
    std::vector<SeaClass> m_classes;
};

} // namespace spindrift
