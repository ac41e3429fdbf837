#include "core/extremes/distribution_fits.h"

#include "core/support/solvers.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double leastWeibullShape = 0.2;
constexpr double greatestWeibullShape = 50.0;

// The integral of h^order f(h) above the cut-off.
double partialMoment(double order, double scaleMetres, double shape, double cutoffMetres)
{
    return std::pow(scaleMetres, order) *
           upperIncompleteGamma(1.0 + order / shape, std::pow(cutoffMetres / scaleMetres, shape));
}

double shapeWhere(const RealFunction &isZero)
{
    return std::exp(rootBetween([&isZero](double logShape) { return isZero(std::exp(logShape)); },
                                std::log(leastWeibullShape), std::log(greatestWeibullShape)));
}

} // namespace

Law ft1ByMoments(const HeightSums &sums)
{
    const double scaleMetres = std::sqrt(6.0 * sums.varianceMetres2()) / pi;
    return {Law::Family::Ft1, sums.meanMetres() - std::numbers::egamma * scaleMetres, scaleMetres};
}

Law weibullAboveCutoff(const HeightSums &sums, double cutoffMetres)
{
    const double first = sums.tailSum / sums.weight;
    const double second = sums.tailSumOfSquares / sums.weight;
    if (!(first > 0.0))
        return {};
    // The partial mean is at most the whole mean, and at least B/e once B passes the cut-off: that brackets B.
    const auto scaleFor = [&](double shape) {
        return rootBetween([&](double scale) { return partialMoment(1.0, scale, shape, cutoffMetres) - first; },
                           0.99 * first / std::tgamma(1.0 + 1.0 / shape), std::max(cutoffMetres, 3.0 * first));
    };
    const double shape = shapeWhere(
        [&](double trial) { return std::log(partialMoment(2.0, scaleFor(trial), trial, cutoffMetres) / second); });
    return hasValue(shape) ? Law{Law::Family::Weibull, 0.0, scaleFor(shape), shape} : Law{};
}

Law weibullByMoments(const HeightSums &sums, double locationMetres)
{
    const double excessMetres = sums.meanMetres() - locationMetres;
    const double spread = sums.varianceMetres2() / squared(excessMetres);
    const double shape = shapeWhere([spread](double trial) {
        return std::log((std::tgamma(1.0 + 2.0 / trial) / squared(std::tgamma(1.0 + 1.0 / trial)) - 1.0) / spread);
    });
    return {Law::Family::Weibull, locationMetres, excessMetres / std::tgamma(1.0 + 1.0 / shape), shape};
}

double chiSquaredPerRecord(const Law &law, const HeightSums &sums, std::span<const double> classLimitsMetres)
{
    if (!law.isValid())
        return noValue;
    double chiSquared = 0.0;
    double aboveLower = 1.0;
    for (std::size_t i = 0; i < sums.classWeights.size(); ++i) {
        const double aboveUpper = i + 1 < sums.classWeights.size() ? law.exceedance(classLimitsMetres[i]) : 0.0;
        const double expected = aboveLower - aboveUpper;
        const double observed = sums.classWeights[i] / sums.weight;
        chiSquared += observed > 0.0 ? squared(observed - expected) / expected : expected;
        aboveLower = aboveUpper;
    }
    return chiSquared;
}

double highestLocationMetres(const HeightSums &sums, std::span<const double> classLimitsMetres)
{
    const auto lowestClass = std::ranges::find_if(sums.classWeights, [](double weight) { return weight > 0.0; });
    return std::min(sums.meanMetres(), classLimitsMetres[lowestClass - sums.classWeights.begin()]);
}

double bestLocationMetres(const HeightSums &sums, std::span<const double> classLimitsMetres)
{
    return leastBetween(
        [&](double metres) { return chiSquaredPerRecord(weibullByMoments(sums, metres), sums, classLimitsMetres); },
        0.0, highestLocationMetres(sums, classLimitsMetres), 20);
}

Ft3Line ft3Line(std::span<const PaperPoint> points, double boundMetres)
{
    // Sums are taken about the first point, since a far bound leaves little range in x.
    const auto count = static_cast<double>(points.size());
    const double firstDistanceMetres = boundMetres - points.front().hsMetres;
    double x = 0.0, y = 0.0, xx = 0.0, xy = 0.0, yy = 0.0;
    for (const PaperPoint &point : points) {
        const double along = -std::log((boundMetres - point.hsMetres) / firstDistanceMetres);
        const double reduced = -std::log(-std::log1p(-point.exceedance));
        x += along;
        y += reduced;
        xx += along * along;
        xy += along * reduced;
        yy += reduced * reduced;
    }
    const double covariance = xy - x * y / count;
    const double shape = covariance / (xx - x * x / count);
    return {{Law::Family::Ft3, boundMetres, firstDistanceMetres * std::exp((y / shape - x) / count), shape},
            std::max(0.0, 1.0 - shape * covariance / (yy - y * y / count))};
}

double straightestBoundMetres(std::span<const PaperPoint> points, double highestMetres)
{
    constexpr double nearestBoundRatio = 1.01;
    return highestMetres /
           leastBetween([&](double ratio) { return ft3Line(points, highestMetres / ratio).unexplained; },
                        1.0 / farthestBoundRatio, 1.0 / nearestBoundRatio, 16);
}

} // namespace spindrift
