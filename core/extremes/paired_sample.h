#pragma once

#include "core/extremes/extreme_sample.h"

namespace spindrift {

/// The records of a sample that also have a second quantity.
struct PairedSample
{
    std::vector<UtcSeconds> times;
    std::vector<double> levels;
    std::vector<double> others;
    std::vector<double> intervalsSeconds; ///< The time that each stands for.
    double observedYears = 0.0;           ///< The sample's, less the share of its time that lacks the second quantity.

    [[nodiscard]] std::size_t size() const { return times.size(); }
};

[[nodiscard]] PairedSample pairedSample(const SiteData &data, const ExtremeSample &sample, const QuantityId &other);

} // namespace spindrift
