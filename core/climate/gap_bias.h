#pragma once

#include "core/series/selection.h"

namespace spindrift {

struct WindSample
{
    std::size_t count = 0;
    double meanMetresPerSecond = noValue;
};

/// Evidence on whether data were lost more often in high seas.
struct GapBias
{
    Selection beforeGaps; ///< The last record before each gap, each counting once.
    WindSample withWaves;
    WindSample withoutWaves;
    double t = noValue; ///< Welch's, on the logarithms of speeds above zero; positive if gaps are windier.
    double probability = noValue;
    /// The same with each sample shrunk by (1 - r)/(1 + r), since one hour's wind is much like the next.
    double probabilityAllowingForPersistence = noValue;
};

/// The wind is that between the first wave record and the last. Sectors do not apply.
[[nodiscard]] GapBias gapBiasOf(const SiteData &data, Filter filter, double shortestGapHours);

} // namespace spindrift
