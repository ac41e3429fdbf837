#pragma once

#include "core/extremes/design_values.h"

namespace spindrift {

enum class Grouping { Sector, Season, Month };

/// The storms of one sector, season or month, above its own 95th percentile.
struct GroupFit
{
    /// The sector, clockwise from the one centred on north; the season, from December to February; or the month less 1.
    int index = 0;
    std::size_t stormCount = 0;
    Peak highest;
    ReturnCurve curve; ///< It has no law if there are too few storms.

    [[nodiscard]] bool isFitted() const { return !curve.laws.empty(); }
};

/// Eight sectors of the direction that goes with the quantity, or the seasons or months that the sample is of.
/// Empty for sectors if the sample has no directions.
[[nodiscard]] std::vector<GroupFit> fitGroups(const SiteData &data, const ExtremeSample &sample, Grouping grouping,
                                              double separationHours);

struct GroupValue
{
    /// Passed in this group once in the period. No design value: all groups together pass theirs far more often.
    double own = noValue;
    /// Those times the one factor that makes the rates of all groups sum to once in the period.
    double composite = noValue;
    /// For K groups, the values of K/2 times the period, but no more than the all-round value.
    double norsok = noValue;
};

struct GroupValues
{
    std::vector<GroupValue> groups; ///< One that is not fitted has the all-round value.
    double compositeFactor = noValue;
};

[[nodiscard]] GroupValues groupValues(std::span<const GroupFit> groups, const DesignValues &whole, double years);

} // namespace spindrift
