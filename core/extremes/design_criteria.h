#pragma once

#include "core/climate/wind_profile.h"
#include "core/extremes/associated_period.h"
#include "core/extremes/design_values.h"
#include "core/extremes/storm_waves.h"

namespace spindrift {

struct CriteriaOptions
{
    QuantityId period; ///< Empty for Tz, or Tp at a site that has more of that.
    WaveLaw heightLaw = WaveLaw::Height;
    WaveLaw crestLaw = WaveLaw::Crest;
    /// Tide and surge above the site's depth. Only with it is a wave lowered to its breaking limit.
    double waterRiseMetres = noValue;
    double separationHours = FitOptions{}.separationHours;
};

/// The waves of one return period.
struct WaveCriterion
{
    AssociatedPeriod::Range period;
    double heightMetres = noValue;
    double crestMetres = noValue;
    double breakingLimitMetres = noValue; ///< Given only where the height would pass it.
    bool isLowered = false;               ///< To that limit.
};

struct WaveCriteria
{
    QuantityId period;
    PairedSample periods;
    AssociatedPeriod periodFit;
    bool isTzEstimated = false; ///< For the single waves, as Te/1.2.
    std::vector<WaveCriterion> byYears;
};

/// Tz, unless under half as many of the sea states have it as have Tp.
[[nodiscard]] QuantityId bestKnownPeriod(const SiteData &data);

/// `sample` and `design` are of Hs.
[[nodiscard]] WaveCriteria waveCriteria(const SiteData &data, const ExtremeSample &sample, const DesignValues &design,
                                        std::span<const double> years, const CriteriaOptions &options);

/// How the site's wind is brought to a height and an averaging time. Its records are taken for 10-minute means.
struct WindConversion
{
    /// No value unless all the wind is of one known height. It then stays at its own.
    double measuredAtMetres = noValue;
    double heightMetres = noValue;
    double factor = 1.0;
};

[[nodiscard]] WindConversion windConversion(const SiteData &data, double heightMetres, double averagingSeconds,
                                            const WindProfile &profile);

} // namespace spindrift
