#include "core/support/least_squares.h"

namespace spindrift {

StraightLine leastSquaresLine(std::span<const double> x, std::span<const double> y, std::span<const double> weights)
{
    const auto weightOf = [weights](std::size_t i) { return weights.empty() ? 1.0 : weights[i]; };
    double total = 0.0;
    double meanX = 0.0;
    double meanY = 0.0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        total += weightOf(i);
        meanX += weightOf(i) * x[i];
        meanY += weightOf(i) * y[i];
    }
    meanX /= total;
    meanY /= total;
    double squares = 0.0;
    double products = 0.0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        squares += weightOf(i) * (x[i] - meanX) * (x[i] - meanX);
        products += weightOf(i) * (x[i] - meanX) * (y[i] - meanY);
    }
    const double slope = squares > 1e-20 * total ? products / squares : 0.0;
    return {meanY - slope * meanX, slope};
}

} // namespace spindrift
