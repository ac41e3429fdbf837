#pragma once

#include <span>

namespace spindrift {

struct StraightLine
{
    double intercept = 0.0;
    double slope = 0.0;

    [[nodiscard]] double at(double x) const { return intercept + slope * x; }
};

/// Without weights all points count alike. If every x is the same, the line is level.
[[nodiscard]] StraightLine leastSquaresLine(std::span<const double> x, std::span<const double> y,
                                            std::span<const double> weights = {});

} // namespace spindrift
