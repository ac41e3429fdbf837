#include "core/energy/wind_table.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace spindrift {
namespace {

using CellAmounts = std::array<double, windCellCount>;
using SpeedAmounts = std::array<double, windSpeedClassCount>;

double sumOf(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

// For each cell, the part of its speed's variable winds that it takes: as that speed's directions go, or else as all
// do.
CellAmounts partsOfVariableWinds(const CellAmounts &directed)
{
    std::array<double, windSectorCount> allSpeeds{};
    for (std::size_t cell = windSectorCount; cell < windCellCount; ++cell)
        allSpeeds[cell % windSectorCount] += directed[cell];
    if (sumOf(allSpeeds) == 0.0)
        allSpeeds.front() = 1.0;
    CellAmounts parts{};
    for (std::size_t first = windSectorCount; first < windCellCount; first += windSectorCount) {
        const auto ownSpeed = std::span(directed).subspan(first, windSectorCount);
        const std::span<const double> pattern = sumOf(ownSpeed) > 0.0 ? ownSpeed : allSpeeds;
        for (std::size_t sector = 0; sector < windSectorCount; ++sector)
            parts[first + sector] = pattern[sector] / sumOf(pattern);
    }
    return parts;
}

bool anyDirectedWind(const CellAmounts &directed)
{
    return sumOf(std::span(directed).subspan(windSectorCount)) > 0.0;
}

// How a cell's winds fall among the seasons; failing that those of its speed, then all winds, then evenly.
std::array<double, 4> seasonPattern(const WindTable &table, std::size_t cell)
{
    const std::size_t firstOfSpeed = cell - cell % windSectorCount;
    for (const auto &[first, count] :
         {std::pair{table.byDirection ? cell : firstOfSpeed, std::size_t{1}}, std::pair{firstOfSpeed, windSectorCount},
          std::pair{std::size_t{0}, windCellCount}}) {
        std::array<double, 4> pattern{};
        for (std::size_t season = 0; season < pattern.size(); ++season)
            pattern[season] = sumOf(std::span(table.shares[season]).subspan(first, count));
        if (sumOf(pattern) > 0.0)
            return pattern;
    }
    return {1.0, 1.0, 1.0, 1.0};
}

} // namespace

std::size_t windSpeedClassOf(double metresPerSecond)
{
    const double knots = metresPerSecond / metresPerSecondPerKnot; // The limits are of whole knots, rounded.
    return static_cast<std::size_t>(
        std::ranges::count_if(windClassLimitsKnots, [knots](int limit) { return knots >= limit + 0.5; }));
}

std::size_t sectorOf(double degrees)
{
    return classIndex(wrappedDegrees(degrees) + 15.0, 30.0) % windSectorCount;
}

std::optional<std::size_t> windCellOf(double metresPerSecond, double fromDegrees, bool byDirection)
{
    const std::size_t firstOfSpeed = windSpeedClassOf(metresPerSecond) * windSectorCount;
    if (firstOfSpeed == 0 || !byDirection)
        return firstOfSpeed;
    return hasValue(fromDegrees) ? std::optional(firstOfSpeed + sectorOf(fromDegrees)) : std::nullopt;
}

double WindTable::yearShare(std::size_t cell) const
{
    return shares[0][cell] + shares[1][cell] + shares[2][cell] + shares[3][cell];
}

bool WindTable::empty() const
{
    return std::ranges::all_of(shares, [](const CellAmounts &season) { return sumOf(season) == 0.0; });
}

WindTable WindTable::bySpeedAlone() const
{
    WindTable joinedSectors{.byDirection = false};
    for (std::size_t season = 0; season < shares.size(); ++season)
        for (std::size_t cell = 0; cell < windCellCount; ++cell)
            joinedSectors.shares[season][cell - cell % windSectorCount] += shares[season][cell];
    return joinedSectors;
}

WindTable windTableOf(const SiteData &data, const Filter &filter)
{
    const Selection selection = select(data, filter, quantity::windSpeed);
    WindTable table;
    std::array<SpeedAmounts, 4> variable{};
    CellAmounts directed{};
    const auto speeds = data.wind[quantity::windSpeed];
    const auto directions = data.wind[quantity::windDirection];
    auto month = data.windMonths.begin();
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        while (row >= month->endRow)
            ++month;
        const std::size_t season = seasonIndexOf(month->month);
        const double speed = speeds[row];
        if (const auto cell = windCellOf(speed, directions[row], true)) {
            table.shares[season][*cell] += selection.weights[i];
            directed[*cell] += selection.weights[i];
        } else {
            variable[season][windSpeedClassOf(speed)] += selection.weights[i];
        }
    }
    table.byDirection = anyDirectedWind(directed);
    const CellAmounts parts = partsOfVariableWinds(directed);
    for (std::size_t season = 0; season < variable.size(); ++season)
        for (std::size_t cell = 0; cell < windCellCount; ++cell)
            table.shares[season][cell] += parts[cell] * variable[season][cell / windSectorCount];
    return table;
}

double WindAmounts::total() const
{
    return sumOf(directed) + sumOf(variable);
}

double WindAmounts::ofSpeed(std::size_t speedClass) const
{
    return sumOf(std::span(directed).subspan(speedClass * windSectorCount, windSectorCount)) + variable[speedClass];
}

std::array<WindAmounts, 12> monthlyWindAmounts(const SiteData &data, const Filter &filter)
{
    std::array<WindAmounts, 12> months;
    const auto speeds = data.wind[quantity::windSpeed];
    const auto directions = data.wind[quantity::windDirection];
    auto block = data.windMonths.begin();
    for (const Row row : select(data, filter, quantity::windSpeed).rows) {
        while (row >= block->endRow)
            ++block;
        WindAmounts &amounts = months[block->month - 1];
        if (const auto cell = windCellOf(speeds[row], directions[row], true))
            ++amounts.directed[*cell];
        else
            ++amounts.variable[windSpeedClassOf(speeds[row])];
    }
    return months;
}

WindTable windTableOf(const std::array<WindAmounts, 12> &months, MonthSet wanted)
{
    double wantedDays = 0.0;
    for (int month = 1; month <= 12; ++month)
        wantedDays += hasMonth(wanted, month) ? meanDaysInMonth(month) : 0.0;
    WindTable table{.byDirection = false};
    for (int month = 1; month <= 12; ++month) {
        const WindAmounts &amounts = months[month - 1];
        if (!hasMonth(wanted, month))
            continue;
        table.byDirection = table.byDirection || anyDirectedWind(amounts.directed);
        const CellAmounts parts = partsOfVariableWinds(amounts.directed);
        const double weight = meanDaysInMonth(month) / wantedDays / amounts.total();
        for (std::size_t cell = 0; cell < windCellCount; ++cell)
            table.shares[seasonIndexOf(month)][cell] +=
                weight * (amounts.directed[cell] + parts[cell] * amounts.variable[cell / windSectorCount]);
    }
    return table;
}

WindTable windTableOf(const WindAmounts &amounts, const WindTable &seasonsLike)
{
    const auto &[directed, variable] = amounts;
    const double total = amounts.total();

    WindTable table{.byDirection = anyDirectedWind(directed)};
    const CellAmounts parts = partsOfVariableWinds(directed);
    for (std::size_t cell = 0; cell < windCellCount; ++cell) {
        const double amount = directed[cell] + parts[cell] * variable[cell / windSectorCount];
        const std::array<double, 4> pattern = seasonPattern(seasonsLike, cell);
        for (std::size_t season = 0; season < pattern.size(); ++season)
            table.shares[season][cell] = amount / total * pattern[season] / sumOf(pattern);
    }
    return table;
}

std::vector<int> roundedCumulativeShares(std::span<const double> shares, int total)
{
    std::vector<int> counts(shares.size());
    const double sum = sumOf(shares);
    double cumulative = 0.0;
    int given = 0;
    for (std::size_t i = 0; i < shares.size() && sum > 0.0; ++i) {
        cumulative += shares[i];
        counts[i] = static_cast<int>(std::floor(cumulative / sum * total + 0.5 + 1e-9)) - given;
        given += counts[i];
    }
    return counts;
}

BySeasonAndCell<int> windQuotas(const WindTable &table, int size)
{
    CellAmounts yearShares;
    for (std::size_t cell = 0; cell < windCellCount; ++cell)
        yearShares[cell] = table.yearShare(cell);
    const std::vector<int> yearQuotas = roundedCumulativeShares(yearShares, size);
    BySeasonAndCell<int> quotas{};
    for (std::size_t cell = 0; cell < windCellCount; ++cell) {
        const std::vector<int> split = roundedCumulativeShares(seasonPattern(table, cell), yearQuotas[cell]);
        for (std::size_t season = 0; season < split.size(); ++season)
            quotas[season][cell] = split[season];
    }
    return quotas;
}

} // namespace spindrift
