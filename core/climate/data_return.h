#pragma once

#include "core/series/selection.h"

#include <array>
#include <map>

namespace spindrift {

/// Observations against those that could have been made between the first and the last.
struct ReturnCount
{
    std::size_t valid = 0;
    double possible = 0.0;
    double observedSeconds = 0.0;
    double possibleSeconds = 0.0;
    std::optional<TimeRange> span; ///< Of the time that is counted.

    [[nodiscard]] double fraction() const
    {
        return possibleSeconds > 0.0 ? observedSeconds / possibleSeconds : noValue;
    }
};

/// Data return as in Bacon (1987), IOS Report 246, Table 1.
struct ReturnBreakdown
{
    std::array<ReturnCount, 12> byCalendarMonth;  ///< From January, over all years.
    std::map<UtcSeconds, ReturnCount> byInterval; ///< By the recording interval in seconds.
};

/// Of the `rows` that are used, over the time of all the series' rows within the filter's dates and months. A month
/// without observations is taken to have the interval of the month before it.
[[nodiscard]] ReturnBreakdown returnBreakdownOf(const Observations &series, std::span<const Row> rows,
                                                const Filter &filter);

} // namespace spindrift
