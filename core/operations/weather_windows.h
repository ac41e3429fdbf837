#pragma once

#include "core/climate/persistence.h"

#include <array>

namespace spindrift {

/// The prospects of a job that is ready to start in one calendar month.
struct MonthWindows
{
    std::size_t startCount = 0; ///< Hours at which the whole of a job would have been observed.
    double chance = noValue;    ///< That it can start at once.
    double meanWaitHours = noValue;
    double medianWaitHours = noValue;
    double wait90Hours = noValue;
    bool meanIsLowerBound = false; ///< The data ended before the longest wait did.
};

struct WorkLimits
{
    double ofQuantity = noValue;          ///< Of Hs, or whichever quantity is followed.
    double windMetresPerSecond = noValue; ///< `noValue` for none.
};

/// The larger of the quantity and the wind speed, each as a share of its limit, so that work is possible at 1 or less.
[[nodiscard]] Track workabilityTrack(const SiteData &data, const Observations &series, std::span<const Row> rows,
                                     const WorkLimits &limits, double longestBridgeHours);

/// A start is tried every hour of a `workabilityTrack`. No window spans a gap. Waits that run into a gap are known
/// only to be at least so long, and are allowed for by the Kaplan-Meier estimate. Indexed from January.
[[nodiscard]] std::array<MonthWindows, 12> weatherWindows(const Track &track, double jobHours);

} // namespace spindrift
