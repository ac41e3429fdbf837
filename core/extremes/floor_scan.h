#pragma once

#include "core/extremes/return_values.h"

namespace spindrift {

struct FloorTrial
{
    double floorLevel = 0.0;
    ReturnValue value;
    std::size_t pointCount = 0;
};

/// The return value of Weibull-2 against its cut-off, from the median Hs, or of storm peaks against their threshold,
/// from the 95th percentile; both up to the 99.9th. Only storm peaks are given intervals.
[[nodiscard]] std::vector<FloorTrial> scanFloor(const ExtremeSample &sample, FitMethod method, FitOptions options,
                                                double years, const JobControl &control = {});

} // namespace spindrift
