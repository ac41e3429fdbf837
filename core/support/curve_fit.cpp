#include "core/support/curve_fit.h"

#include <unsupported/Eigen/NonLinearOptimization>

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

// The solver knows no bounds, so it works on angles whose sines span them.
struct BoundedProblem
{
    const ResidualFunction &function;
    std::span<const BoundedParameter> bounds;
    int residualCount = 0;

    [[nodiscard]] std::vector<double> parametersAt(const Eigen::VectorXd &angles) const
    {
        std::vector<double> parameters(bounds.size());
        for (std::size_t i = 0; i < bounds.size(); ++i)
            parameters[i] = std::lerp(bounds[i].lowest, bounds[i].highest,
                                      0.5 + 0.5 * std::sin(angles[static_cast<Eigen::Index>(i)]));
        return parameters;
    }

    [[nodiscard]] int values() const { return residualCount; }

    int operator()(const Eigen::VectorXd &angles, Eigen::VectorXd &residuals) const
    {
        function(parametersAt(angles), {residuals.data(), static_cast<std::size_t>(residuals.size())});
        return 0;
    }

    int df(const Eigen::VectorXd &angles, Eigen::MatrixXd &slopes) const
    {
        constexpr double step = 1e-7;
        Eigen::VectorXd here(residualCount);
        Eigen::VectorXd there(residualCount);
        (*this)(angles, here);
        for (Eigen::Index i = 0; i < angles.size(); ++i) {
            Eigen::VectorXd moved = angles;
            moved[i] += step;
            (*this)(moved, there);
            slopes.col(i) = (there - here) / step;
        }
        return 0;
    }
};

} // namespace

std::vector<double> leastSquaresParameters(const ResidualFunction &function, std::size_t residualCount,
                                           std::span<const BoundedParameter> parameters)
{
    BoundedProblem problem{function, parameters, static_cast<int>(residualCount)};
    Eigen::VectorXd angles(std::ssize(parameters));
    for (Eigen::Index i = 0; i < angles.size(); ++i) {
        const auto &[start, lowest, highest] = parameters[static_cast<std::size_t>(i)];
        // On a bound the sine has no slope, and the parameter could never leave it.
        angles[i] = std::asin(std::clamp(2.0 * (start - lowest) / (highest - lowest) - 1.0, -0.995, 0.995));
    }
    Eigen::LevenbergMarquardt<BoundedProblem> solver(problem);
    solver.parameters.maxfev = 150;
    solver.parameters.factor = 0.1; // Small first steps keep it near its start.
    solver.minimize(angles);
    return problem.parametersAt(angles);
}

} // namespace spindrift
