#pragma once

#include "core/model/edit.h"

#include <span>

namespace spindrift {

/// The level and size of a series, as a minority of wild samples cannot move them.
struct RobustScale
{
    double median = noValue;
    double sigma = noValue; ///< 1.4826 times the median distance from the median.
};

/// Samples that are missing, or marked in `leftOut` (which may be empty), take no part.
[[nodiscard]] RobustScale robustScaleOf(std::span<const double> series, const SampleMask &leftOut = {});

/// 1.4826 times the median size of values that centre on zero.
[[nodiscard]] double robustSigmaAboutZero(std::span<const double> series, const SampleMask &leftOut);

} // namespace spindrift
