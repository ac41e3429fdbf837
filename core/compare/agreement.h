#pragma once

#include "core/compare/pairing.h"

namespace spindrift {

/// Classes (lower, upper] of one width on both axes, and one more for all that is above them.
struct PairClasses
{
    static constexpr std::size_t closedCount = 30;
    static constexpr std::size_t count = closedCount + 1;

    double width = 5.0;

    [[nodiscard]] double top() const { return width * closedCount; }
    [[nodiscard]] std::size_t classOf(double value) const { return std::min(classIndex(value, width), closedCount); }
    /// Cells count along the first value first.
    [[nodiscard]] std::size_t cellOf(double first, double second) const
    {
        return classOf(second) * count + classOf(first);
    }
};

/// The number of pairs in each cell.
[[nodiscard]] std::vector<std::size_t> bivariateCounts(const ComparedSeries &first, const ComparedSeries &second,
                                                       std::span<const RecordPair> pairs, PairClasses classes);

[[nodiscard]] std::vector<RecordPair> pairsInCell(const ComparedSeries &first, const ComparedSeries &second,
                                                  std::span<const RecordPair> pairs, PairClasses classes,
                                                  std::size_t cell);

/// How the second of paired values differs from the first.
struct Differences
{
    double bias = noValue; ///< The mean of second less first.
    double rms = noValue;
    double scatterIndex = noValue; ///< The standard deviation of the differences over the mean of the first.
};

[[nodiscard]] Differences differencesOf(const PairSums &sums);

struct PairedQuantile
{
    double percent = 0.0;
    double first = 0.0;
    double second = 0.0;
};

/// Quantiles of each side of the pairs: each per cent, finer in the tail as far as the pairs reach, and the highest.
[[nodiscard]] std::vector<PairedQuantile> pairedQuantiles(const ComparedSeries &first, const ComparedSeries &second,
                                                          std::span<const RecordPair> pairs);

/// The same for two lists of one length.
[[nodiscard]] std::vector<PairedQuantile> pairedQuantiles(std::vector<double> firstValues,
                                                          std::vector<double> secondValues);

} // namespace spindrift
