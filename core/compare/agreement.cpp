#include "core/compare/agreement.h"

#include <algorithm>

namespace spindrift {

std::vector<std::size_t> bivariateCounts(const ComparedSeries &first, const ComparedSeries &second,
                                         std::span<const RecordPair> pairs, PairClasses classes)
{
    std::vector<std::size_t> cellCounts(PairClasses::count * PairClasses::count);
    for (const RecordPair &pair : pairs)
        ++cellCounts[classes.cellOf(first.values[pair.first], second.values[pair.second])];
    return cellCounts;
}

std::vector<RecordPair> pairsInCell(const ComparedSeries &first, const ComparedSeries &second,
                                    std::span<const RecordPair> pairs, PairClasses classes, std::size_t cell)
{
    std::vector<RecordPair> found;
    std::ranges::copy_if(pairs, std::back_inserter(found), [&](const RecordPair &pair) {
        return classes.cellOf(first.values[pair.first], second.values[pair.second]) == cell;
    });
    return found;
}

Differences differencesOf(const PairSums &sums)
{
    if (sums.count == 0.0)
        return {};
    const double bias = (sums.y - sums.x) / sums.count;
    const double meanSquare = std::max(0.0, sums.xx - 2.0 * sums.xy + sums.yy) / sums.count;
    return {bias, std::sqrt(meanSquare),
            sums.x > 0.0 ? std::sqrt(std::max(0.0, meanSquare - squared(bias))) * sums.count / sums.x : noValue};
}

std::vector<PairedQuantile> pairedQuantiles(const ComparedSeries &first, const ComparedSeries &second,
                                            std::span<const RecordPair> pairs)
{
    std::vector<double> firstValues, secondValues;
    for (const RecordPair &pair : pairs) {
        firstValues.push_back(first.values[pair.first]);
        secondValues.push_back(second.values[pair.second]);
    }
    return pairedQuantiles(std::move(firstValues), std::move(secondValues));
}

std::vector<PairedQuantile> pairedQuantiles(std::vector<double> firstValues, std::vector<double> secondValues)
{
    if (firstValues.empty())
        return {};
    std::ranges::sort(firstValues);
    std::ranges::sort(secondValues);
    const auto lastRank = static_cast<double>(firstValues.size() - 1);
    std::vector<PairedQuantile> quantiles;
    const auto add = [&](double percent) {
        // Only the two values around the rank matter, now that they are in order.
        const double rank = percent / 100.0 * lastRank;
        const auto below = static_cast<std::size_t>(rank);
        const std::size_t above = std::min(below + 1, firstValues.size() - 1);
        quantiles.push_back({percent, std::lerp(firstValues[below], firstValues[above], rank - std::floor(rank)),
                             std::lerp(secondValues[below], secondValues[above], rank - std::floor(rank))});
    };
    for (int percent = 1; percent <= 99; ++percent)
        add(percent);
    for (const double percent : {99.5, 99.8, 99.9, 99.95, 99.98, 99.99})
        if ((100.0 - percent) / 100.0 * lastRank >= 1.0)
            add(percent);
    add(100.0);
    return quantiles;
}

} // namespace spindrift
