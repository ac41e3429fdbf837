#include "core/compare/lag_scan.h"

#include "core/support/parallel.h"
#include "core/support/solvers.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace spindrift {
namespace {

std::int64_t commonestIntervalSeconds(const ComparedSeries &series, const ComparedSeries &during)
{
    const std::size_t first = std::ranges::lower_bound(series.times, during.times.front()) - series.times.begin();
    const std::size_t end = std::ranges::upper_bound(series.times, during.times.back()) - series.times.begin();
    std::map<std::int64_t, std::size_t> recordCounts{{0, 0}};
    auto current = recordCounts.begin();
    for (const std::int32_t seconds : std::span(series.intervalSeconds).subspan(first, end - first)) {
        if (current->first != seconds)
            current = recordCounts.try_emplace(seconds).first;
        ++current->second;
    }
    return std::ranges::max_element(recordCounts, {}, [](const auto &entry) { return entry.second; })->first;
}

std::vector<PairSums> sumsByBlock(const ComparedSeries &first, const ComparedSeries &second,
                                  std::span<const RecordPair> pairs)
{
    constexpr std::size_t mostBlocks = 100;
    const auto timeOf = [&first](const RecordPair &pair) { return first.times[pair.first]; };
    std::vector<PairSums> blocks;
    const std::size_t fewestPairs = pairs.size() / mostBlocks;
    while (!pairs.empty()) {
        const std::size_t inWeek =
            std::ranges::lower_bound(pairs, timeOf(pairs.front()) + 7 * secondsPerDay, {}, timeOf) - pairs.begin();
        const std::size_t count = std::min(pairs.size(), std::max(inWeek, fewestPairs));
        blocks.push_back(sumPairs(first, second, pairs.first(count)));
        pairs = pairs.subspan(count);
    }
    return blocks;
}

double fisherZ(double r)
{
    return std::atanh(std::clamp(r, -1.0 + 1e-12, 1.0 - 1e-12));
}

} // namespace

std::int64_t lagStepSeconds(const ComparedSeries &first, const ComparedSeries &second)
{
    if (first.empty() || second.empty())
        return secondsPerHour;
    return std::max({secondsPerHour, commonestIntervalSeconds(first, second), commonestIntervalSeconds(second, first)});
}

LagCorrelation correlationAtLag(const ComparedSeries &first, const ComparedSeries &second, std::int64_t lagSeconds)
{
    const std::vector<RecordPair> pairs = pairRecords(first, second, lagSeconds);
    const std::vector<PairSums> blocks = sumsByBlock(first, second, pairs);
    PairSums whole;
    for (const PairSums &block : blocks)
        whole.add(block, 1.0);
    LagCorrelation result{lagSeconds, pairs.size(), whole.correlation()};
    if (blocks.size() < 4 || !hasValue(result.r))
        return result;

    std::vector<double> withoutEach;
    for (const PairSums &block : blocks) {
        PairSums rest = whole;
        rest.add(block, -1.0);
        withoutEach.push_back(fisherZ(rest.correlation()));
    }
    const auto blockCount = static_cast<double>(blocks.size());
    const double mean = std::accumulate(withoutEach.begin(), withoutEach.end(), 0.0) / blockCount;
    double variance = 0.0;
    for (const double z : withoutEach)
        variance += squared(z - mean) * (blockCount - 1.0) / blockCount;
    const double halfWidth = studentsTExceeded(0.05, blockCount - 1.0) * std::sqrt(variance);
    result.lower = std::tanh(fisherZ(result.r) - halfWidth);
    result.upper = std::tanh(fisherZ(result.r) + halfWidth);
    return result;
}

std::vector<LagCorrelation> scanLags(const ComparedSeries &first, const ComparedSeries &second,
                                     std::int64_t stepSeconds, std::int64_t greatestLagSeconds,
                                     const JobControl &control)
{
    const std::int64_t stepsEachWay = greatestLagSeconds / stepSeconds;
    std::vector<LagCorrelation> scan(2 * stepsEachWay + 1);
    parallelFor(scan.size(), [&](std::size_t i) {
        control.throwIfCancelled();
        scan[i] = correlationAtLag(first, second, (static_cast<std::int64_t>(i) - stepsEachWay) * stepSeconds);
    });
    return scan;
}

std::optional<LagCorrelation> bestLag(std::span<const LagCorrelation> scan)
{
    std::size_t mostPairs = 0;
    for (const LagCorrelation &each : scan)
        mostPairs = std::max(mostPairs, each.pairCount);
    const auto merit = [](const LagCorrelation &each) { return std::pair(each.r, -std::abs(each.lagSeconds)); };
    std::optional<LagCorrelation> best;
    for (const LagCorrelation &each : scan)
        if (hasValue(each.r) && 2 * each.pairCount >= mostPairs && (!best || merit(each) > merit(*best)))
            best = each;
    return best;
}

} // namespace spindrift
