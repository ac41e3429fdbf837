#include "core/extremes/height_sums.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

void addHeight(HeightSums &sums, double hsMetres, double weight, std::size_t heightClass, double cutoffMetres)
{
    const double weighed = weight * hsMetres;
    sums.weight += weight;
    sums.sum += weighed;
    sums.sumOfSquares += weighed * hsMetres;
    if (isAboveLimit(hsMetres, cutoffMetres)) {
        sums.tailSum += weighed;
        sums.tailSumOfSquares += weighed * hsMetres;
    }
    sums.highestMetres = std::max(sums.highestMetres, hsMetres);
    if (heightClass >= sums.classWeights.size())
        sums.classWeights.resize(heightClass + 1);
    sums.classWeights[heightClass] += weight;
}

HeightSummary summariseHistogram(const ExtremeSample &sample, double cutoffMetres)
{
    HeightSummary summary{.classLimitsMetres = sample.classLimitsMetres};
    for (const double limitMetres : sample.classLimitsMetres)
        if (std::abs(limitMetres - cutoffMetres) < std::abs(summary.cutoffMetres - cutoffMetres))
            summary.cutoffMetres = limitMetres;
    for (std::size_t i = 0; i < sample.hsMetres.size(); ++i)
        addHeight(summary.total, sample.hsMetres[i], sample.weights[i], i, summary.cutoffMetres);
    return summary;
}

} // namespace

void HeightSums::add(const HeightSums &other, double factor)
{
    weight += factor * other.weight;
    sum += factor * other.sum;
    sumOfSquares += factor * other.sumOfSquares;
    tailSum += factor * other.tailSum;
    tailSumOfSquares += factor * other.tailSumOfSquares;
    highestMetres = std::max(highestMetres, other.highestMetres);
    classWeights.resize(std::max(classWeights.size(), other.classWeights.size()));
    for (std::size_t i = 0; i < other.classWeights.size(); ++i)
        classWeights[i] += factor * other.classWeights[i];
}

HeightSummary summariseHeights(const ExtremeSample &sample, double classMetres, double cutoffMetres)
{
    if (!sample.hasRecords())
        return summariseHistogram(sample, cutoffMetres);
    HeightSummary summary{.cutoffMetres = cutoffMetres};
    for (const SampleMonth &month : sample.months) {
        HeightSums sums;
        for (std::size_t i = month.first; i < month.end; ++i)
            addHeight(sums, sample.hsMetres[i], sample.weights[i], classIndex(sample.hsMetres[i], classMetres),
                      cutoffMetres);
        summary.total.add(sums, 1.0);
        summary.months.push_back(std::move(sums));
    }
    for (std::size_t i = 1; i <= summary.total.classWeights.size(); ++i)
        summary.classLimitsMetres.push_back(static_cast<double>(i) * classMetres);
    return summary;
}

double weightedHeightQuantileMetres(const ExtremeSample &sample, double fraction)
{
    const HeightSummary summary = [&sample] {
        if (!sample.hasRecords())
            return summariseHistogram(sample, 0.0);
        constexpr double stepMetres = 0.001;
        HeightSummary fine;
        for (std::size_t i = 0; i < sample.hsMetres.size(); ++i)
            addHeight(fine.total, sample.hsMetres[i], sample.weights[i], classIndex(sample.hsMetres[i], stepMetres),
                      0.0);
        for (std::size_t i = 1; i <= fine.total.classWeights.size(); ++i)
            fine.classLimitsMetres.push_back(static_cast<double>(i) * stepMetres);
        return fine;
    }();
    double below = 0.0;
    for (std::size_t i = 0; i < summary.total.classWeights.size(); ++i) {
        below += summary.total.classWeights[i];
        if (below >= (fraction - 1e-12) * summary.total.weight)
            return summary.classLimitsMetres[i];
    }
    return noValue;
}

std::vector<PaperPoint> classPoints(const HeightSums &sums, std::span<const double> classLimitsMetres)
{
    std::vector<PaperPoint> points;
    double above = 0.0;
    for (std::size_t i = sums.classWeights.size(); i-- > 0;) {
        if (above > 0.0 && sums.classWeights[i] > 0.0)
            points.push_back({classLimitsMetres[i], above / sums.weight, i});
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
        return std::pair(-sample.hsMetres[left], left) < std::pair(-sample.hsMetres[right], right);
    });
    const double totalWeight = std::accumulate(sample.weights.begin(), sample.weights.end(), 0.0);
    std::vector<PaperPoint> points;
    double above = 0.0;
    for (const std::size_t i : std::span(order).first(count)) {
        points.push_back({sample.hsMetres[i], (above + sample.weights[i] / 2.0) / totalWeight, i});
        above += sample.weights[i];
    }
    return points;
}

} // namespace spindrift
