#pragma once

#include "core/extremes/extreme_sample.h"

namespace spindrift {

/// All that the fits to every record need to know of some records. Sums of months add up to those of a resample.
struct LevelSums
{
    double weight = 0.0;
    double sum = 0.0;
    double sumOfSquares = 0.0;
    double tailSum = 0.0; ///< Of the levels above the cut-off, measured from the datum.
    double tailSumOfSquares = 0.0;
    double highestLevel = std::numeric_limits<double>::lowest();
    std::vector<double> classWeights; ///< From the lowest class to the highest that holds a record.

    void add(const LevelSums &other, double factor);
    [[nodiscard]] double mean() const { return sum / weight; }
    [[nodiscard]] double variance() const { return sumOfSquares / weight - squared(mean()); }
};

/// A sample reduced to sums.
struct LevelSummary
{
    std::vector<double> classLimits; ///< Upper limits.
    double datum = 0.0;
    double cutoff = 0.0;
    std::vector<LevelSums> months; ///< One for each of the sample's; empty for a histogram.
    LevelSums total;
};

/// A histogram keeps its own classes, and its cut-off moves to the nearest class limit.
[[nodiscard]] LevelSummary summariseLevels(const ExtremeSample &sample, double classWidth, double cutoff);

/// The lowest whole millimetre of Hs, or like step of another quantity, or class limit of a histogram, that this share
/// of the weight does not exceed.
[[nodiscard]] double weightedQuantile(const ExtremeSample &sample, double fraction);

/// A point on probability paper.
struct PaperPoint
{
    double level = 0.0;
    double exceedance = 0.0;
    std::size_t index = 0; ///< Of its class, or of its record in the sample.
};

/// A point at the upper limit of each class that holds records. The top class has none, since nothing exceeds it.
[[nodiscard]] std::vector<PaperPoint> classPoints(const LevelSums &sums, std::span<const double> classLimits);

/// The highest records, falling, each at the weight above it plus half its own.
[[nodiscard]] std::vector<PaperPoint> highestRecordPoints(const ExtremeSample &sample, std::size_t count);

} // namespace spindrift
