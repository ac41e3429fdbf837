#pragma once

// Laws fitted to every record. Each gives a law that is not valid where it finds none.
// Sources: Bacon (1989), IOS Report 262; Fortnum (1981), IOS Report 126.

#include "core/extremes/laws.h"
#include "core/extremes/level_sums.h"

namespace spindrift {

/// B = sqrt(6) s / pi and A = mean - 0.5772 B.
[[nodiscard]] Law ft1ByMoments(const LevelSums &sums);

/// The Weibull law from the datum whose first two moments above the cut-off are those of the records.
[[nodiscard]] Law weibullAboveCutoff(const LevelSums &sums, double cutoff, double datum = 0.0);

/// The Weibull law with this location and the records' mean and variance.
[[nodiscard]] Law weibullByMoments(const LevelSums &sums, double location);

/// Pearson's chi-squared for each record, with the lowest class open below and the top class open above.
[[nodiscard]] double chiSquaredPerRecord(const Law &law, const LevelSums &sums, std::span<const double> classLimits);

/// Beyond this a Weibull location leaves a class with records that the law cannot give.
[[nodiscard]] double highestLocation(const LevelSums &sums, std::span<const double> classLimits);

/// The location, from the datum up, at which `weibullByMoments` has the least chi-squared.
[[nodiscard]] double bestLocation(const LevelSums &sums, std::span<const double> classLimits, double datum = 0.0);

struct Ft3Line
{
    Law law;
    double unexplained = noValue; ///< 1 - r^2 of the points on the paper.
};

/// Least squares of -ln(-ln P) on -ln(A - h), for a bound A above all the points.
[[nodiscard]] Ft3Line ft3Line(std::span<const PaperPoint> points, double bound);

/// The search for a bound ends at this multiple of the highest Hs, where FT-3 cannot be told from FT-1.
inline constexpr double farthestBoundRatio = 100.0;

/// The bound above the highest Hs at which the points lie straightest.
[[nodiscard]] double straightestBound(std::span<const PaperPoint> points, double highestLevel, double datum = 0.0);

} // namespace spindrift
