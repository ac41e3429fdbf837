#pragma once

#include "core/extremes/extreme_sample.h"

namespace spindrift {

/// All that the fits to every record need to know of some records. Sums of months add up to those of a resample.
struct HeightSums
{
    double weight = 0.0;
    double sum = 0.0;
    double sumOfSquares = 0.0;
    double tailSum = 0.0; ///< Of the heights above the cut-off.
    double tailSumOfSquares = 0.0;
    double highestMetres = 0.0;
    std::vector<double> classWeights; ///< From the lowest class to the highest that holds a record.

    void add(const HeightSums &other, double factor);
    [[nodiscard]] double meanMetres() const { return sum / weight; }
    [[nodiscard]] double varianceMetres2() const { return sumOfSquares / weight - squared(meanMetres()); }
};

/// A sample reduced to sums.
struct HeightSummary
{
    std::vector<double> classLimitsMetres; ///< Upper limits.
    double cutoffMetres = 0.0;
    std::vector<HeightSums> months; ///< One for each of the sample's; empty for a histogram.
    HeightSums total;
};

/// A histogram keeps its own classes, and its cut-off moves to the nearest class limit.
[[nodiscard]] HeightSummary summariseHeights(const ExtremeSample &sample, double classMetres, double cutoffMetres);

/// The lowest whole millimetre, or class limit of a histogram, that this share of the weight does not exceed.
[[nodiscard]] double weightedHeightQuantileMetres(const ExtremeSample &sample, double fraction);

/// A point on probability paper.
struct PaperPoint
{
    double hsMetres = 0.0;
    double exceedance = 0.0;
    std::size_t index = 0; ///< Of its class, or of its record in the sample.
};

/// A point at the upper limit of each class that holds records. The top class has none, since nothing exceeds it.
[[nodiscard]] std::vector<PaperPoint> classPoints(const HeightSums &sums, std::span<const double> classLimitsMetres);

/// The highest records, falling, each at the weight above it plus half its own.
[[nodiscard]] std::vector<PaperPoint> highestRecordPoints(const ExtremeSample &sample, std::size_t count);

} // namespace spindrift
