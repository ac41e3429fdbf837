#pragma once

#include "core/series/selection.h"

namespace spindrift {

struct QuantitySummary
{
    std::size_t count = 0;
    std::optional<TimeRange> span;
    /// Weighted. Of a direction, that of the mean of unit vectors, so that 350° and 10° give 0° and not 180°.
    double mean = noValue;
    double lowest = noValue; ///< A direction has neither of these.
    double highest = noValue;
    Row rowOfHighest = 0;
};

[[nodiscard]] QuantitySummary summarise(const Observations &series, const Selection &selection);

} // namespace spindrift
