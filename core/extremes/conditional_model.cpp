#include "core/extremes/conditional_model.h"

#include "core/extremes/laws.h"
#include "core/support/least_squares.h"
#include "core/support/solvers.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {
namespace {

std::vector<PeriodClass> periodClassesOf(const PairedSample &periods)
{
    constexpr double widthMetres = 0.5;
    constexpr double fewestInClass = 50.0;
    struct Sums
    {
        double count = 0.0;
        double sum = 0.0;
        double squares = 0.0;
    };
    std::vector<Sums> sums;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const std::size_t index = classIndex(periods.levels[i], widthMetres);
        const double logPeriod = std::log(periods.others[i]);
        sums.resize(std::max(sums.size(), index + 1));
        sums[index] = {sums[index].count + 1.0, sums[index].sum + logPeriod, sums[index].squares + squared(logPeriod)};
    }
    std::vector<PeriodClass> classes;
    for (std::size_t index = 0; index < sums.size(); ++index)
        if (const auto [count, sum, squares] = sums[index]; count >= fewestInClass)
            classes.push_back({(static_cast<double>(index) + 0.5) * widthMetres, sum / count,
                               std::sqrt(std::max(squares - sum * sum / count, 0.0) / (count - 1.0))});
    return classes;
}

using CurveTerm = double (*)(double hsMetres, double c);

// a + b term(h, c), with a and b not negative and c between two limits.
CurveParameters fitClassCurve(std::span<const PeriodClass> classes, double PeriodClass::*value, CurveTerm term,
                              double lowestC, double highestC)
{
    std::vector<double> x(classes.size());
    std::vector<double> y(classes.size());
    std::ranges::transform(classes, y.begin(), value);
    const auto misfitOf = [&](const StraightLine &line) {
        return std::transform_reduce(x.begin(), x.end(), y.begin(), 0.0, std::plus(),
                                     [&line](double each, double wanted) { return squared(line.at(each) - wanted); });
    };
    const auto lineFor = [&](double c) {
        std::ranges::transform(classes, x.begin(), [&](const PeriodClass &each) { return term(each.hsMetres, c); });
        if (const StraightLine free = leastSquaresLine(x, y); free.intercept >= 0.0 && free.slope >= 0.0)
            return free;
        const StraightLine level{std::reduce(y.begin(), y.end()) / static_cast<double>(y.size()), 0.0};
        const StraightLine throughZero{0.0, std::inner_product(x.begin(), x.end(), y.begin(), 0.0) /
                                                std::inner_product(x.begin(), x.end(), x.begin(), 0.0)};
        return misfitOf(level) <= misfitOf(throughZero) ? level : throughZero;
    };
    const double c = leastBetween([&](double each) { return misfitOf(lineFor(each)); }, lowestC, highestC, 400);
    const StraightLine line = lineFor(c);
    return {line.intercept, line.slope, c};
}

// ln(a + b sqrt(h/g)). For a given ratio of a to b, the best size of both follows from the mean.
CurveParameters fitLogOfRoot(std::span<const PeriodClass> classes)
{
    const auto residualOf = [](const PeriodClass &each, double share) {
        return each.mean - std::log(share + (1.0 - share) * std::sqrt(each.hsMetres / gravityMetresPerSecond2));
    };
    const auto logSizeFor = [&](double share) {
        double sum = 0.0;
        for (const PeriodClass &each : classes)
            sum += residualOf(each, share);
        return sum / static_cast<double>(classes.size());
    };
    const auto misfitFor = [&](double share) {
        double sum = 0.0;
        for (const PeriodClass &each : classes)
            sum += squared(residualOf(each, share) - logSizeFor(share));
        return sum;
    };
    const double share = leastBetween(misfitFor, 0.0, 1.0, 100);
    const double size = std::exp(logSizeFor(share));
    return {.a = size * share, .b = size * (1.0 - share)};
}

/// Heights in rising order, as runs of neighbouring ranks. Runs shorten to single records at the top.
struct RankedHeights
{
    std::vector<double> logShares;  ///< Of p = (i - 0.5)/n.
    std::vector<double> logHeights; ///< Means, by the weights.
    std::vector<double> weights;    ///< Sums of h squared.

    explicit RankedHeights(std::vector<double> heights)
    {
        std::erase_if(heights, [](double metres) { return metres <= 0.0; });
        std::ranges::sort(heights);
        for (std::size_t first = 0, end = 0; first < heights.size(); first = end) {
            end = first + 1 + std::min(first, heights.size() - first) / 200;
            double weight = 0.0;
            double logSum = 0.0;
            for (std::size_t i = first; i < end; ++i) {
                weight += squared(heights[i]);
                logSum += squared(heights[i]) * std::log(heights[i]);
            }
            logShares.push_back(std::log(static_cast<double>(first + end) / 2.0 / static_cast<double>(heights.size())));
            logHeights.push_back(logSum / weight);
            weights.push_back(weight);
        }
    }
};

void fitExponentiatedWeibull(const PairedSample &periods, ConditionalModel &model)
{
    const RankedHeights ranked(periods.levels);
    std::vector<double> reduced(ranked.weights.size());
    const auto lineFor = [&](double exponent) {
        std::ranges::transform(ranked.logShares, reduced.begin(), [exponent](double logShare) {
            return std::log(-std::log1p(-std::exp(logShare / exponent)));
        });
        return leastSquaresLine(reduced, ranked.logHeights, ranked.weights);
    };
    const auto misfitFor = [&](double logExponent) {
        const StraightLine line = lineFor(std::exp(logExponent));
        double sum = 0.0;
        for (std::size_t i = 0; i < reduced.size(); ++i)
            sum += ranked.weights[i] * squared(std::exp(ranked.logHeights[i]) - std::exp(line.at(reduced[i])));
        return sum;
    };
    model.exponent = std::exp(leastBetween(misfitFor, std::log(0.1), std::log(1000.0), 24));
    const StraightLine line = lineFor(model.exponent);
    model.scaleMetres = std::exp(line.intercept);
    model.shape = 1.0 / line.slope;
}

// By mean, variance and skewness. Maximum likelihood follows the calm seas, and can end below the measured storms.
void fitWeibullBySkewness(std::span<const double> heights, ConditionalModel &model)
{
    const auto count = static_cast<double>(heights.size());
    const double mean = std::reduce(heights.begin(), heights.end()) / count;
    double variance = 0.0;
    double third = 0.0;
    for (const double metres : heights) {
        variance += squared(metres - mean) / count;
        third += squared(metres - mean) * (metres - mean) / count;
    }
    const auto moment = [](double order, double shape) { return std::tgamma(1.0 + order / shape); };
    const auto unitVariance = [&](double shape) { return moment(2, shape) - squared(moment(1, shape)); };
    const auto skewnessOf = [&](double shape) {
        return (moment(3, shape) - 3.0 * moment(1, shape) * unitVariance(shape) - std::pow(moment(1, shape), 3)) /
               std::pow(unitVariance(shape), 1.5);
    };
    model.shape =
        rootBetween([&](double shape) { return skewnessOf(shape) - third / std::pow(variance, 1.5); }, 0.3, 20.0);
    model.scaleMetres = std::sqrt(variance / unitVariance(model.shape));
    model.locationMetres = mean - model.scaleMetres * moment(1, model.shape);
}

double powerTerm(double hsMetres, double c)
{
    return std::pow(hsMetres, c);
}

double exponentialTerm(double hsMetres, double c)
{
    return std::exp(c * hsMetres);
}

double reciprocalTerm(double hsMetres, double c)
{
    return 1.0 / (1.0 + c * hsMetres);
}

} // namespace

double ConditionalModel::hsExceeded(double probability) const
{
    const double reduced = -std::log(-std::expm1(std::log1p(-probability) / exponent));
    return std::max(locationMetres + scaleMetres * std::pow(reduced, 1.0 / shape), 0.0);
}

double ConditionalModel::meanLogPeriod(double hsMetres) const
{
    if (kind == ConditionalKind::Dnv)
        return mu.a + mu.b * powerTerm(hsMetres, mu.c);
    return std::log(mu.a + mu.b * std::sqrt(hsMetres / gravityMetresPerSecond2));
}

double ConditionalModel::deviationOfLogPeriod(double hsMetres) const
{
    return sigma.a + sigma.b * (kind == ConditionalKind::Dnv ? exponentialTerm : reciprocalTerm)(hsMetres, sigma.c);
}

Contour ConditionalModel::contour(double years, ContourRadius radius, double durationHours, double timeShare) const
{
    constexpr int pointCount = 360;
    const double probability = 1.0 / (years * seaStatesPerYear(durationHours, timeShare));
    Contour contour{years};
    if (!exists() || probability >= 0.5)
        return contour;
    const double reach =
        radius == ContourRadius::Iform ? normalExceeded(probability) : std::sqrt(-2.0 * std::log(probability));
    for (int point = 0; point < pointCount; ++point) {
        const double radians = 2.0 * pi * point / pointCount;
        const double hsMetres = hsExceeded(normalExceedance(reach * std::cos(radians)));
        contour.points.push_back(
            {hsMetres, std::exp(meanLogPeriod(hsMetres) + deviationOfLogPeriod(hsMetres) * reach * std::sin(radians))});
    }
    return contour;
}

ConditionalModel fitConditionalModel(const PairedSample &periods, ConditionalKind kind)
{
    ConditionalModel model{.kind = kind, .classes = periodClassesOf(periods)};
    if (model.classes.size() < 3)
        return model;
    if (kind == ConditionalKind::Dnv) {
        fitWeibullBySkewness(periods.levels, model);
        model.mu = fitClassCurve(model.classes, &PeriodClass::mean, powerTerm, 0.01, 4.0);
        model.sigma = fitClassCurve(model.classes, &PeriodClass::deviation, exponentialTerm, -4.0, 0.0);
    } else {
        fitExponentiatedWeibull(periods, model);
        model.mu = fitLogOfRoot(model.classes);
        model.sigma = fitClassCurve(model.classes, &PeriodClass::deviation, reciprocalTerm, 0.0, 4.0);
    }
    return model;
}

} // namespace spindrift
