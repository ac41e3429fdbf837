#pragma once

#include "core/series/selection.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace spindrift {

/// Upper limits of the classes of wind speed in whole knots, from calm. One more class lies above the last.
inline constexpr std::array windClassLimitsKnots{0, 3, 6, 10, 16, 21, 27, 33, 40, 47, 55, 63};
inline constexpr std::size_t windSpeedClassCount = windClassLimitsKnots.size() + 1;
inline constexpr std::size_t windSectorCount = 12;

/// A cell is a class of speed and a sector: `speedClass * windSectorCount + sector`. All calms are in cell 0.
inline constexpr std::size_t windCellCount = windSpeedClassCount * windSectorCount;

[[nodiscard]] std::size_t windSpeedClassOf(double metresPerSecond);
/// Which 30-degree sector holds a direction. The first is (345, 15].
[[nodiscard]] std::size_t sectorOf(double degrees);
/// No value for a wind that is not calm and has no direction, unless directions are left aside.
[[nodiscard]] std::optional<std::size_t> windCellOf(double metresPerSecond, double fromDegrees, bool byDirection);

/// Something for each cell in each season, the seasons being in the order MAM, JJA, SON, DJF.
template <typename Value>
using BySeasonAndCell = std::array<std::array<Value, windCellCount>, 4>;

[[nodiscard]] constexpr std::size_t seasonIndexOf(int month)
{
    return static_cast<std::size_t>((month + 9) % 12 / 3);
}

/// The long-term distribution of wind.
struct WindTable
{
    BySeasonAndCell<double> shares{}; ///< They sum to 1, unless there was no wind to count.
    bool byDirection = true;          ///< If not, every wind is in the first sector of its speed.

    [[nodiscard]] double yearShare(std::size_t cell) const;
    [[nodiscard]] bool empty() const;
    /// The same with its sectors joined.
    [[nodiscard]] WindTable bySpeedAlone() const;
};

/// From a site's wind, weighted as the filter says. Winds without a direction are shared among the sectors of their
/// speed in proportion.
[[nodiscard]] WindTable windTableOf(const SiteData &data, const Filter &filter);

/// Counts or shares of wind.
struct WindAmounts
{
    std::array<double, windCellCount> directed{};       ///< With the calms.
    std::array<double, windSpeedClassCount> variable{}; ///< Winds without a direction, by class of speed.

    [[nodiscard]] double total() const;
    [[nodiscard]] double ofSpeed(std::size_t speedClass) const;
};

/// A site's wind in each calendar month, from January. Each observation counts once.
[[nodiscard]] std::array<WindAmounts, 12> monthlyWindAmounts(const SiteData &data, const Filter &filter);
/// From a table for each month, as at Foula. A wanted month counts by its days, however many winds its table has.
[[nodiscard]] WindTable windTableOf(const std::array<WindAmounts, 12> &months, MonthSet wanted);

/// Amounts of the whole year have no seasons, so each cell is split among them as it is in `seasonsLike`.
[[nodiscard]] WindTable windTableOf(const WindAmounts &amounts, const WindTable &seasonsLike);

/// Whole numbers in proportion to the shares that sum to `total`, by rounding the cumulative shares. Largest remainders
/// would starve a long tail of small shares, such as the gales. All are zero if the shares are.
[[nodiscard]] std::vector<int> roundedCumulativeShares(std::span<const double> shares, int total);

/// `size` records shared among the cells, and each cell's among the seasons, by largest remainder.
[[nodiscard]] BySeasonAndCell<int> windQuotas(const WindTable &table, int size);

} // namespace spindrift
