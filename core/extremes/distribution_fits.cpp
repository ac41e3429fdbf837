#include "core/extremes/distribution_fits.h"

#include "core/support/solvers.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double leastWeibullShape = 0.2;
constexpr double greatestWeibullShape = 50.0;

// The integral of h^order f(h) above the cut-off.
double partialMoment(double order, double scale, double shape, double cutoff)
{
    return std::pow(scale, order) * upperIncompleteGamma(1.0 + order / shape, std::pow(cutoff / scale, shape));
}

double shapeWhere(const RealFunction &isZero)
{
    return std::exp(rootBetween([&isZero](double logShape) { return isZero(std::exp(logShape)); },
                                std::log(leastWeibullShape), std::log(greatestWeibullShape)));
}

} // namespace

Law ft1ByMoments(const LevelSums &sums)
{
    const double scale = std::sqrt(6.0 * sums.variance()) / pi;
    return {Law::Family::Ft1, sums.mean() - std::numbers::egamma * scale, scale};
}

Law weibullAboveCutoff(const LevelSums &sums, double cutoff, double datum)
{
    cutoff = std::max(0.0, cutoff - datum);
    const double first = sums.tailSum / sums.weight;
    const double second = sums.tailSumOfSquares / sums.weight;
    if (!(first > 0.0))
        return {};
    // The partial mean is at most the whole mean, and at least B/e once B passes the cut-off: that brackets B.
    const auto scaleFor = [&](double shape) {
        return rootBetween([&](double scale) { return partialMoment(1.0, scale, shape, cutoff) - first; },
                           0.99 * first / std::tgamma(1.0 + 1.0 / shape), std::max(cutoff, 3.0 * first));
    };
    const double shape =
        shapeWhere([&](double trial) { return std::log(partialMoment(2.0, scaleFor(trial), trial, cutoff) / second); });
    return hasValue(shape) ? Law{Law::Family::Weibull, datum, scaleFor(shape), shape} : Law{};
}

Law weibullByMoments(const LevelSums &sums, double location)
{
    const double excess = sums.mean() - location;
    const double spread = sums.variance() / squared(excess);
    const double shape = shapeWhere([spread](double trial) {
        return std::log((std::tgamma(1.0 + 2.0 / trial) / squared(std::tgamma(1.0 + 1.0 / trial)) - 1.0) / spread);
    });
    return {Law::Family::Weibull, location, excess / std::tgamma(1.0 + 1.0 / shape), shape};
}

double chiSquaredPerRecord(const Law &law, const LevelSums &sums, std::span<const double> classLimits)
{
    if (!law.isValid())
        return noValue;
    double chiSquared = 0.0;
    double aboveLower = 1.0;
    for (std::size_t i = 0; i < sums.classWeights.size(); ++i) {
        const double aboveUpper = i + 1 < sums.classWeights.size() ? law.exceedance(classLimits[i]) : 0.0;
        const double expected = aboveLower - aboveUpper;
        const double observed = sums.classWeights[i] / sums.weight;
        chiSquared += observed > 0.0 ? squared(observed - expected) / expected : expected;
        aboveLower = aboveUpper;
    }
    return chiSquared;
}

double highestLocation(const LevelSums &sums, std::span<const double> classLimits)
{
    const auto lowestClass = std::ranges::find_if(sums.classWeights, [](double weight) { return weight > 0.0; });
    return std::min(sums.mean(), classLimits[lowestClass - sums.classWeights.begin()]);
}

double bestLocation(const LevelSums &sums, std::span<const double> classLimits, double datum)
{
    return leastBetween(
        [&](double level) { return chiSquaredPerRecord(weibullByMoments(sums, level), sums, classLimits); }, datum,
        highestLocation(sums, classLimits), 20);
}

Ft3Line ft3Line(std::span<const PaperPoint> points, double bound)
{
    // Sums are taken about the first point, since a far bound leaves little range in x.
    const auto count = static_cast<double>(points.size());
    const double firstDistance = bound - points.front().level;
    double x = 0.0, y = 0.0, xx = 0.0, xy = 0.0, yy = 0.0;
    for (const PaperPoint &point : points) {
        const double along = -std::log((bound - point.level) / firstDistance);
        const double reduced = -std::log(-std::log1p(-point.exceedance));
        x += along;
        y += reduced;
        xx += along * along;
        xy += along * reduced;
        yy += reduced * reduced;
    }
    const double covariance = xy - x * y / count;
    const double shape = covariance / (xx - x * x / count);
    return {{Law::Family::Ft3, bound, firstDistance * std::exp((y / shape - x) / count), shape},
            std::max(0.0, 1.0 - shape * covariance / (yy - y * y / count))};
}

double straightestBound(std::span<const PaperPoint> points, double highestLevel, double datum)
{
    constexpr double nearestBoundRatio = 1.01;
    const auto boundAt = [=](double ratio) { return datum + (highestLevel - datum) / ratio; };
    return boundAt(leastBetween([&](double ratio) { return ft3Line(points, boundAt(ratio)).unexplained; },
                                1.0 / farthestBoundRatio, 1.0 / nearestBoundRatio, 16));
}

} // namespace spindrift
