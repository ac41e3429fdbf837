#pragma once

#include "core/model/site.h"
#include "core/series/observations.h"

namespace spindrift {

struct JoinedWind
{
    std::vector<double> speedsMetresPerSecond;
    std::vector<double> directionsDegrees;
};

/// For each of the ordered times, the wind nearest in time, the earlier on a tie, if that is within half the wind's
/// interval. The reach is never under 30 or over 90 minutes.
[[nodiscard]] JoinedWind windAt(std::span<const UtcSeconds> times, const Series &wind,
                                const std::vector<MonthBlock> &windMonths);

/// For each of the ordered times, the row of that wind, if there is one.
[[nodiscard]] std::vector<std::optional<Row>> windRowsAt(std::span<const UtcSeconds> times, const Series &wind,
                                                         const std::vector<MonthBlock> &windMonths);

/// A quantity's value for each row of `along`. One with other times gives its nearest value within half its interval,
/// and at most 90 minutes; wind joins as above. If the two are mostly stamped alike, as the columns of one table are,
/// only equal times join, so that a blank cell stays blank. A quantity that the site lacks has no values.
[[nodiscard]] std::span<const double> valuesAtTimesOf(const SiteData &data, const Observations &along,
                                                      const QuantityId &id);

} // namespace spindrift
