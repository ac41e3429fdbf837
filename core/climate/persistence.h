#pragma once

#include "core/series/selection.h"

#include <span>
#include <vector>

namespace spindrift {

/// A series as unbroken pieces: spacings up to a limit are bridged by straight lines, and longer ones split it.
struct Track
{
    std::vector<double> seconds; ///< Since 1970.
    std::vector<double> values;
    std::vector<float> intervalSeconds;
    std::vector<std::size_t> pieceEnds; ///< One past the last point of each piece.
};

/// The rows that have a value. A month outside `months` always splits the track, however long a gap may be.
[[nodiscard]] Track trackOf(const Observations &series, std::span<const Row> rows, MonthSet months,
                            double longestBridgeHours);

struct SpellOptions
{
    double threshold = 2.0;
    bool calms = false;        ///< Spells at or below the threshold; otherwise storms, above it.
    bool wholeRecords = false; ///< A spell lasts the intervals of its records, with no interpolation.
};

struct Spell
{
    double startSeconds = 0.0;
    double hours = 0.0;
    double extreme = 0.0;  ///< The highest value of a storm, or the lowest of a calm.
    bool cutShort = false; ///< It met an end of its piece, so it may really have lasted longer.

    [[nodiscard]] TimeRange span() const
    {
        return {std::llround(startSeconds), std::llround(startSeconds + hours * secondsPerHour)};
    }
};

struct Persistence
{
    double threshold = 0.0;
    std::vector<Spell> spells; ///< In time order.
    double observedHours = 0.0;
    std::size_t cutShortCount = 0;
    double perYear = noValue; ///< In a year's worth of the track's months.
    double meanHours = noValue;
    double deviationHours = noValue;
    double standardErrorHours = noValue;
    double longestHours = noValue;
    double timeFraction = noValue;

    /// For each of the rising durations, the share of spells that last at least so long.
    [[nodiscard]] std::vector<double> sharesLasting(std::span<const double> hours) const;
    /// The same as a number of spells a year (Bacon 1987, IOS Report 246, Figure 12).
    [[nodiscard]] std::vector<double> perYearLasting(std::span<const double> hours) const;
};

[[nodiscard]] Persistence persistenceOf(const Track &track, const SpellOptions &options, MonthSet months = allMonths);

} // namespace spindrift
