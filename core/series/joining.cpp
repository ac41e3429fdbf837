#include "core/series/joining.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::int64_t shortestWindReachSeconds = 30 * secondsPerMinute;
constexpr std::int64_t longestReachSeconds = 90 * secondsPerMinute;

// Calls `join` with each position in `times` and the row of `own` that is nearest, if that is within reach.
template <typename Join>
void forEachNearest(std::span<const UtcSeconds> times, std::span<const UtcSeconds> own,
                    const std::vector<MonthBlock> &ownMonths, std::int64_t shortestReachSeconds,
                    std::int64_t farthestSeconds, Join join)
{
    Row nearest = 0;
    auto month = ownMonths.begin();
    for (std::size_t i = 0; i < times.size() && !own.empty(); ++i) {
        const auto distanceSeconds = [&](Row row) { return std::abs(own[row] - times[i]); };
        while (nearest + 1 < own.size() && distanceSeconds(nearest + 1) < distanceSeconds(nearest))
            ++nearest;
        while (nearest >= month->endRow)
            ++month;
        if (distanceSeconds(nearest) <= std::clamp(month->intervalSeconds / 2, shortestReachSeconds, farthestSeconds))
            join(i, nearest);
    }
}

bool areStampedAlike(const Observations &first, const Observations &second)
{
    std::size_t sharedCount = 0;
    forEachNearest(first.times, second.times, *second.months, 0, 0,
                   [&sharedCount](std::size_t, Row) { ++sharedCount; });
    return 2 * sharedCount > std::min(first.times.size(), second.times.size());
}

// A value carried into a month without any would be weighted as that whole month.
bool hasRowsInMonthOf(const Observations &series, UtcSeconds time)
{
    const CivilTime civil = toCivil(time);
    return std::ranges::binary_search(*series.months, std::pair{civil.year, civil.month}, {},
                                      [](const MonthBlock &block) { return std::pair{block.year, block.month}; });
}

std::vector<double> joinedValues(const Observations &along, const Observations &other)
{
    const bool isWind = other.quantity->series() == windSeries;
    const std::int64_t farthestSeconds = !isWind && areStampedAlike(along, other) ? 0 : longestReachSeconds;
    std::vector<double> values(along.times.size(), noValue);
    forEachNearest(along.times, other.times, *other.months, isWind ? shortestWindReachSeconds : 0, farthestSeconds,
                   [&](std::size_t i, Row row) {
                       if (other.counts(row) &&
                           (isWind || other.times[row] == along.times[i] || hasRowsInMonthOf(other, along.times[i])))
                           values[i] = other.values[row];
                   });
    return values;
}

} // namespace

std::vector<std::optional<Row>> windRowsAt(std::span<const UtcSeconds> times, const Series &wind,
                                           const std::vector<MonthBlock> &windMonths)
{
    std::vector<std::optional<Row>> rows(times.size());
    forEachNearest(times, wind.time, windMonths, shortestWindReachSeconds, longestReachSeconds,
                   [&rows](std::size_t i, Row row) { rows[i] = row; });
    return rows;
}

JoinedWind windAt(std::span<const UtcSeconds> times, const Series &wind, const std::vector<MonthBlock> &windMonths)
{
    const std::span<const double> speeds = wind[quantity::windSpeed];
    const std::span<const double> directions = wind[quantity::windDirection];
    JoinedWind joined{std::vector(times.size(), noValue), std::vector(times.size(), noValue)};
    forEachNearest(times, wind.time, windMonths, shortestWindReachSeconds, longestReachSeconds,
                   [&](std::size_t i, Row row) {
                       joined.speedsMetresPerSecond[i] = speeds[row];
                       joined.directionsDegrees[i] = directions[row];
                   });
    return joined;
}

std::span<const double> valuesAtTimesOf(const SiteData &data, const Observations &along, const QuantityId &id)
{
    if (along.series->has(id) || !data.has(id))
        return (*along.series)[id];
    return data.joinedColumns.get(std::string(along.quantity->series()) + ' ' + id,
                                  [&] { return joinedValues(along, observationsOf(data, id)); });
}

} // namespace spindrift
