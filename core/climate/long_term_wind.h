#pragma once

#include "core/series/selection.h"

#include <array>

namespace spindrift {

struct WindMeans
{
    double whileMeasuringMetresPerSecond = noValue;
    double longTermMetresPerSecond = noValue;

    [[nodiscard]] double ratio() const { return whileMeasuringMetresPerSecond / longTermMetresPerSecond; }
};

/// Whether waves were measured in a windy or a quiet time: a station's wind within 12 hours of a wave record, beside
/// all its wind.
struct LongTermWind
{
    Selection longTerm;                ///< Of the station's wind.
    std::size_t measuredCount = 0;     ///< Of those rows.
    std::optional<TimeRange> waveSpan; ///< From the first wave record to the last.
    std::array<WindMeans, 12> months;  ///< From January.

    WindMeans overall; ///< Over the calendar months in which waves were measured, by their days.

    /// False if the wind record is hardly longer than that of the waves.
    [[nodiscard]] bool isTelling() const { return measuredCount <= longTerm.size() * 4 / 5; }
};

/// The filter's dates apply to the waves only, its wind sector to the wind only, and its months to both.
[[nodiscard]] LongTermWind longTermWindOf(const SiteData &waves, const SiteData &station, const Filter &filter);

} // namespace spindrift
