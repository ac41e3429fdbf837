#pragma once

// The parts of Boost.Math that the fits use, behind a header that is quick to compile.

#include <functional>

namespace spindrift {

using RealFunction = std::function<double(double)>;

/// Where a continuous function is zero, to ten digits; `noValue` unless its sign differs at the two ends.
[[nodiscard]] double rootBetween(const RealFunction &function, double low, double high);

/// Where a function is least: the best of `steps` even steps, refined by Brent's method. It may be either end.
[[nodiscard]] double leastBetween(const RealFunction &function, double low, double high, int steps);

/// The integral of t^(a-1) exp(-t) from x to infinity.
[[nodiscard]] double upperIncompleteGamma(double a, double x);

/// The value of Student's t that is exceeded with this probability.
[[nodiscard]] double studentsTExceeded(double probability, double degreesOfFreedom);

/// The value of chi-squared that this probability lies below.
[[nodiscard]] double chiSquaredQuantile(double probability, double degreesOfFreedom);

/// The probability that a Poisson count with this mean is at most `count`.
[[nodiscard]] double poissonAtMost(std::size_t count, double mean);

/// The z that a standard normal variable exceeds with this probability.
[[nodiscard]] double normalExceeded(double probability);

/// The probability that a standard normal variable exceeds z.
[[nodiscard]] double normalExceedance(double z);

} // namespace spindrift
