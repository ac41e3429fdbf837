#include "core/extremes/level_sums.h"

#include "core/climate/distribution.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

/// Of the sample's levels from `first` up to `end`. `classOf` takes the index of one.
template <typename ClassOf>
LevelSums sumsOf(const ExtremeSample &sample, std::size_t first, std::size_t end, const LevelSummary &summary,
                 ClassOf classOf)
{
    // The sums stay apart from the vector until the end, so that they can be held in registers.
    LevelSums sums;
    std::vector<double> classWeights;
    for (std::size_t i = first; i < end; ++i) {
        const double level = sample.levels[i];
        const double weight = sample.weights[i];
        sums.weight += weight;
        sums.sum += weight * level;
        sums.sumOfSquares += weight * level * level;
        if (isAboveLimit(level, summary.cutoff)) {
            const double height = level - summary.datum;
            sums.tailSum += weight * height;
            sums.tailSumOfSquares += weight * height * height;
        }
        sums.highestLevel = std::max(sums.highestLevel, level);
        const std::size_t levelClass = classOf(i);
        if (levelClass >= classWeights.size())
            classWeights.resize(levelClass + 1);
        classWeights[levelClass] += weight;
    }
    return {sums.weight,           sums.sum,          sums.sumOfSquares,      sums.tailSum,
            sums.tailSumOfSquares, sums.highestLevel, std::move(classWeights)};
}

LevelSummary summariseHistogram(const ExtremeSample &sample, double cutoff)
{
    LevelSummary summary{.classLimits = sample.classLimits};
    for (const double limit : sample.classLimits)
        if (std::abs(limit - cutoff) < std::abs(summary.cutoff - cutoff))
            summary.cutoff = limit;
    summary.total = sumsOf(sample, 0, sample.levels.size(), summary, std::identity());
    return summary;
}

} // namespace

void LevelSums::add(const LevelSums &other, double factor)
{
    weight += factor * other.weight;
    sum += factor * other.sum;
    sumOfSquares += factor * other.sumOfSquares;
    tailSum += factor * other.tailSum;
    tailSumOfSquares += factor * other.tailSumOfSquares;
    highestLevel = std::max(highestLevel, other.highestLevel);
    classWeights.resize(std::max(classWeights.size(), other.classWeights.size()));
    for (std::size_t i = 0; i < other.classWeights.size(); ++i)
        classWeights[i] += factor * other.classWeights[i];
}

LevelSummary summariseLevels(const ExtremeSample &sample, double classWidth, double cutoff)
{
    if (!sample.hasRecords())
        return summariseHistogram(sample, cutoff);
    const Classes classes = sample.quantity.classes(classWidth);
    checkClassCount(sample.highestLevel(), classes, 1e4);
    LevelSummary summary{.datum = sample.datum(), .cutoff = cutoff};
    for (const SampleMonth &month : sample.months) {
        LevelSums sums = sumsOf(sample, month.first, month.end, summary,
                                [&](std::size_t i) { return classes.indexOf(sample.levels[i]); });
        summary.total.add(sums, 1.0);
        summary.months.push_back(std::move(sums));
    }
    for (std::size_t i = 0; i < summary.total.classWeights.size(); ++i)
        summary.classLimits.push_back(classes.upperLimit(i));
    return summary;
}

double weightedQuantile(const ExtremeSample &sample, double fraction)
{
    const LevelSummary summary = [&sample] {
        if (!sample.hasRecords())
            return summariseHistogram(sample, 0.0);
        const Classes steps = sample.quantity.classes(0.001 * sample.quantity.scale());
        LevelSummary fine;
        fine.total = sumsOf(sample, 0, sample.levels.size(), fine,
                            [&](std::size_t i) { return steps.indexOf(sample.levels[i]); });
        for (std::size_t i = 0; i < fine.total.classWeights.size(); ++i)
            fine.classLimits.push_back(steps.upperLimit(i));
        return fine;
    }();
    double below = 0.0;
    for (std::size_t i = 0; i < summary.total.classWeights.size(); ++i) {
        below += summary.total.classWeights[i];
        if (below >= (fraction - 1e-12) * summary.total.weight)
            return summary.classLimits[i];
    }
    return noValue;
}

std::vector<PaperPoint> classPoints(const LevelSums &sums, std::span<const double> classLimits)
{
    std::vector<PaperPoint> points;
    double above = 0.0;
    for (std::size_t i = sums.classWeights.size(); i-- > 0;) {
        if (above > 0.0 && sums.classWeights[i] > 0.0)
            points.push_back({classLimits[i], above / sums.weight, i});
        above += sums.classWeights[i];
    }
    std::ranges::reverse(points);
    return points;
}

std::vector<PaperPoint> highestRecordPoints(const ExtremeSample &sample, std::size_t count)
{
    std::vector<std::size_t> order(sample.times.size());
    std::iota(order.begin(), order.end(), 0);
    count = std::min(count, order.size());
    std::ranges::partial_sort(order, order.begin() + count, [&sample](std::size_t left, std::size_t right) {
        return std::pair(-sample.levels[left], left) < std::pair(-sample.levels[right], right);
    });
    const double totalWeight = std::accumulate(sample.weights.begin(), sample.weights.end(), 0.0);
    std::vector<PaperPoint> points;
    double above = 0.0;
    for (const std::size_t i : std::span(order).first(count)) {
        points.push_back({sample.levels[i], (above + sample.weights[i] / 2.0) / totalWeight, i});
        above += sample.weights[i];
    }
    return points;
}

} // namespace spindrift
