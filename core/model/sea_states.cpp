#include "core/model/sea_states.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace spindrift {
namespace {

// Calls `visit` with the matching members of a series and of a row.
template <typename Visitor>
void forEachField(Visitor visit)
{
    visit(&SeaStateSeries::time, &SeaState::time);
    visit(&SeaStateSeries::hsMetres, &SeaState::hsMetres);
    visit(&SeaStateSeries::tzSeconds, &SeaState::tzSeconds);
    visit(&SeaStateSeries::teSeconds, &SeaState::teSeconds);
    visit(&SeaStateSeries::tpSeconds, &SeaState::tpSeconds);
    visit(&SeaStateSeries::hmaxMetres, &SeaState::hmaxMetres);
    visit(&SeaStateSeries::directionDegrees, &SeaState::directionDegrees);
    visit(&SeaStateSeries::powerKwPerMetre, &SeaState::powerKwPerMetre);
    visit(&SeaStateSeries::windMetresPerSecond, &SeaState::windMetresPerSecond);
    visit(&SeaStateSeries::windDirectionDegrees, &SeaState::windDirectionDegrees);
    visit(&SeaStateSeries::status, &SeaState::status);
    visit(&SeaStateSeries::raisedTests, &SeaState::raisedTests);
    visit(&SeaStateSeries::origin, &SeaState::origin);
    visit(&SeaStateSeries::teRule, &SeaState::teRule);
}

template <typename Value>
void gatherRows(std::vector<Value> &column, std::span<const Row> rows)
{
    std::vector<Value> kept(rows.size());
    std::ranges::transform(rows, kept.begin(), [&column](Row row) { return column[row]; });
    column = std::move(kept);
}

template <typename Series, typename Precedes>
std::size_t orderRows(Series &series, Precedes precedesAtSameTime)
{
    const std::vector<UtcSeconds> &time = series.time;
    if (std::ranges::adjacent_find(time, std::greater_equal{}) == time.end())
        return 0;
    std::vector<Row> rows(time.size());
    std::iota(rows.begin(), rows.end(), Row{0});
    std::ranges::stable_sort(
        rows, [&](Row a, Row b) { return time[a] != time[b] ? time[a] < time[b] : precedesAtSameTime(a, b); });
    const auto repeats = std::ranges::unique(rows, {}, [&time](Row row) { return time[row]; });
    const std::size_t dropped = repeats.size();
    rows.erase(repeats.begin(), repeats.end());
    series.keepRows(rows);
    return dropped;
}

} // namespace

SeaState SeaStateSeries::at(std::size_t row) const
{
    SeaState state;
    forEachField([&](auto column, auto field) { state.*field = (this->*column)[row]; });
    return state;
}

void SeaStateSeries::set(std::size_t row, const SeaState &state)
{
    forEachField([&](auto column, auto field) { (this->*column)[row] = state.*field; });
}

void SeaStateSeries::append(const SeaState &state)
{
    forEachField([&](auto column, auto field) { (this->*column).push_back(state.*field); });
}

void SeaStateSeries::reserve(std::size_t rowCount)
{
    forEachField([&](auto column, auto) { (this->*column).reserve(rowCount); });
}

void SeaStateSeries::keepRows(std::span<const Row> rows)
{
    forEachField([&](auto column, auto) { gatherRows(this->*column, rows); });
}

void WindSeries::append(UtcSeconds when, double speedMetresPerSecond, double fromDegrees)
{
    time.push_back(when);
    metresPerSecond.push_back(speedMetresPerSecond);
    directionDegrees.push_back(fromDegrees);
}

void WindSeries::keepRows(std::span<const Row> rows)
{
    gatherRows(time, rows);
    gatherRows(metresPerSecond, rows);
    gatherRows(directionDegrees, rows);
}

std::size_t orderByTime(SeaStateSeries &series)
{
    return orderRows(series, [&series](Row a, Row b) { return series.origin[a] > series.origin[b]; });
}

std::size_t orderByTime(WindSeries &wind)
{
    return orderRows(wind, [](Row, Row) { return false; });
}

std::optional<Row> rowAtTime(std::span<const UtcSeconds> times, UtcSeconds time)
{
    const auto found = std::ranges::lower_bound(times, time);
    if (found == times.end() || *found != time)
        return std::nullopt;
    return static_cast<Row>(found - times.begin());
}

} // namespace spindrift
