#pragma once

// Laws fitted to every record. Each gives a law that is not valid where it finds none.
// Sources: Bacon (1989), IOS Report 262; Fortnum (1981), IOS Report 126.

#include "core/extremes/height_sums.h"
#include "core/extremes/laws.h"

namespace spindrift {

/// B = sqrt(6) s / pi and A = mean - 0.5772 B.
[[nodiscard]] Law ft1ByMoments(const HeightSums &sums);

/// The Weibull law from zero whose first two moments above the cut-off are those of the records.
[[nodiscard]] Law weibullAboveCutoff(const HeightSums &sums, double cutoffMetres);

/// The Weibull law with this location and the records' mean and variance.
[[nodiscard]] Law weibullByMoments(const HeightSums &sums, double locationMetres);

/// Pearson's chi-squared for each record, with the lowest class open below and the top class open above.
[[nodiscard]] double chiSquaredPerRecord(const Law &law, const HeightSums &sums,
                                         std::span<const double> classLimitsMetres);

/// Beyond this a Weibull location leaves a class with records that the law cannot give.
[[nodiscard]] double highestLocationMetres(const HeightSums &sums, std::span<const double> classLimitsMetres);

/// The location, from zero up, at which `weibullByMoments` has the least chi-squared.
[[nodiscard]] double bestLocationMetres(const HeightSums &sums, std::span<const double> classLimitsMetres);

struct Ft3Line
{
    Law law;
    double unexplained = noValue; ///< 1 - r^2 of the points on the paper.
};

/// Least squares of -ln(-ln P) on -ln(A - h), for a bound A above all the points.
[[nodiscard]] Ft3Line ft3Line(std::span<const PaperPoint> points, double boundMetres);

/// The search for a bound ends at this multiple of the highest Hs, where FT-3 cannot be told from FT-1.
inline constexpr double farthestBoundRatio = 100.0;

/// The bound above the highest Hs at which the points lie straightest.
[[nodiscard]] double straightestBoundMetres(std::span<const PaperPoint> points, double highestMetres);

} // namespace spindrift
