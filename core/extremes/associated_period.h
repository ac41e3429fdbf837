#pragma once

#include "core/extremes/paired_sample.h"

namespace spindrift {

/// The period of a storm's peak against its Hs: T = factor Hs^power, by least squares on the logarithms of the peaks
/// above the 99th percentile. A fit to all records would be about 12 % short.
struct AssociatedPeriod
{
    double factor = noValue;
    double power = noValue;
    double lowRatio = noValue; ///< The 5, 50 and 95 % points of the peaks' periods over the line's.
    double middleRatio = noValue;
    double highRatio = noValue;
    std::vector<std::size_t> peaks; ///< Places in the sample.

    struct Range
    {
        double lowSeconds = noValue;
        double seconds = noValue;
        double highSeconds = noValue;
    };

    [[nodiscard]] Range at(double hsMetres) const;
};

/// It has no values with under ten storms.
[[nodiscard]] AssociatedPeriod fitAssociatedPeriod(const PairedSample &periods, double separationHours);

} // namespace spindrift
