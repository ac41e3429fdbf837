#pragma once

#include "core/energy/wind_table.h"

namespace spindrift {

struct SubsetMember
{
    UtcSeconds time = 0;
    std::size_t windCell = 0;
    double windMetresPerSecond = noValue; ///< Of the wind for which it was drawn.
    double windDirectionDegrees = noValue;
    bool looselyMatched = false; ///< That wind blew within 2 hours, and not in the hour before.
};

/// A few wave records whose winds are distributed as the long-term wind is.
struct WindMatchedSubset
{
    WindTable longTerm;
    BySeasonAndCell<int> quotas{};
    /// In the order of their serial numbers: by rising 0.5 m class of Hs, then by falling Te.
    std::vector<SubsetMember> members;

    [[nodiscard]] BySeasonAndCell<int> drawnCounts() const;
    /// The quotas' mean cube of wind speed over the long-term one. Few quotas have no place for rare gales.
    [[nodiscard]] double windEnergyRatio() const;
};

/// The last wind at or before a time, if it is no more than an hour old.
[[nodiscard]] std::optional<Row> precedingWind(const Series &wind, UtcSeconds time);

/// Fills each season's quotas at random and without repeats from the rows of `pool`, going round the season's months
/// from the middle one. Quotas that the preceding winds cannot fill then take records with such a wind within 2 hours;
/// what is still lacking is left short. A seed gives the same subset on every platform.
[[nodiscard]] WindMatchedSubset drawSubset(const SiteData &waves, std::span<const Row> pool, const Series &wind,
                                           const WindTable &longTerm, int size, std::uint64_t seed);

struct SampleMean
{
    double mean = noValue;
    double standardError = noValue; ///< s / sqrt(n). It takes no credit for the matching, so it errs on the high side.
};

/// Of the rows that have a value.
[[nodiscard]] SampleMean sampleMean(std::span<const double> column, std::span<const Row> rows);

} // namespace spindrift
