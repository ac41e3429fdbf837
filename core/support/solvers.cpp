#include "core/support/solvers.h"

#include "core/support/numbers.h"

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace spindrift {
namespace {

// Long double would be several times slower, and resampling makes some 100 000 calls.
using PlainDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

} // namespace

double rootBetween(const RealFunction &function, double low, double high)
{
    const double atLow = function(low);
    const double atHigh = function(high);
    if (!(low < high && ((atLow <= 0.0 && atHigh >= 0.0) || (atLow >= 0.0 && atHigh <= 0.0))))
        return noValue;
    std::uintmax_t stepsLeft = 100;
    const auto [from, to] = boost::math::tools::toms748_solve(std::cref(function), low, high, atLow, atHigh,
                                                              boost::math::tools::eps_tolerance<double>(35), stepsLeft);
    return (from + to) / 2.0;
}

double leastBetween(const RealFunction &function, double low, double high, int steps)
{
    // Brent's parabolas need finite values.
    const auto finite = [&function](double x) {
        const double value = function(x);
        return value < 1e100 ? value : 1e100;
    };
    const double width = (high - low) / steps;
    double best = low;
    double least = finite(low);
    for (int step = 1; step <= steps; ++step) {
        const double x = step == steps ? high : low + step * width;
        if (const double value = finite(x); value < least) {
            best = x;
            least = value;
        }
    }
    std::uintmax_t stepsLeft = 60;
    const auto [refined, value] = boost::math::tools::brent_find_minima(finite, std::max(low, best - width),
                                                                        std::min(high, best + width), 20, stepsLeft);
    return value < least ? refined : best;
}

double upperIncompleteGamma(double a, double x)
{
    constexpr double underflowsAbove = 700.0;
    return x < underflowsAbove ? boost::math::tgamma(a, x, PlainDouble()) : 0.0;
}

double studentsTExceeded(double probability, double degreesOfFreedom)
{
    return quantile(
        complement(boost::math::students_t_distribution<double, PlainDouble>(degreesOfFreedom), probability));
}

double chiSquaredQuantile(double probability, double degreesOfFreedom)
{
    return 2.0 * boost::math::gamma_p_inv(degreesOfFreedom / 2.0, probability, PlainDouble());
}

double normalExceedance(double z)
{
    return 0.5 * std::erfc(z / std::numbers::sqrt2);
}

double poissonAtMost(std::size_t count, double mean)
{
    double sum = 0.0;
    double logTerm = -mean;
    for (std::size_t k = 0; k <= count; ++k) {
        sum += std::exp(logTerm);
        logTerm += std::log(mean / static_cast<double>(k + 1));
    }
    return std::min(sum, 1.0);
}

double normalExceeded(double probability)
{
    return rootBetween([probability](double z) { return std::log(normalExceedance(z) / probability); }, -8.0, 12.0);
}

} // namespace spindrift
