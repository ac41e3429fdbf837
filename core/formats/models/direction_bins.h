#pragma once

#include <optional>
#include <span>
#include <vector>

namespace spindrift {

/// The directions of a two-dimensional spectrum, in the order of its file.
struct DirectionBins
{
    std::vector<double> fromDegrees;
    double stepDegrees = 0.0;
};

/// The even steps that a file's rounded directions stand for. They may be in any order, and may cover only a sector.
/// No value if they are fewer than two or are not evenly spaced.
[[nodiscard]] std::optional<DirectionBins> evenDirectionBins(std::span<const double> fromDegrees);

/// Of directions that rise from 0 to 360, the index of the one at which their sector begins; 0 for a whole circle.
[[nodiscard]] std::size_t startOfSector(std::span<const double> risingDegrees);

/// A spread, sqrt(2 (1 - m1)), cannot exceed 81.03 degrees. Beyond that the mean direction would be lost or reversed.
inline constexpr double widestSpreadDegrees = 81.0;

/// Where waves come from, for a direction that they go to, anticlockwise from east.
[[nodiscard]] constexpr double nauticalFromCartesian(double degrees)
{
    return 270.0 - degrees;
}

} // namespace spindrift
