#pragma once

#include <functional>
#include <span>
#include <vector>

namespace spindrift {

struct BoundedParameter
{
    double start = 0.0;
    double lowest = 0.0;
    double highest = 1.0;
};

using ResidualFunction = std::function<void(std::span<const double> parameters, std::span<double> residuals)>;

/// The parameters, within their bounds, with the least sum of squared residuals near their starts. It is Eigen's
/// Levenberg-Marquardt method, behind a header that is quick to compile. With too few residuals, the starts.
[[nodiscard]] std::vector<double> leastSquaresParameters(const ResidualFunction &function, std::size_t residualCount,
                                                         std::span<const BoundedParameter> parameters);

} // namespace spindrift
