#include "core/climate/data_return.h"

#include <algorithm>
#include <utility>

namespace spindrift {
namespace {

void addToReturn(ReturnCount &count, TimeRange stretch, std::size_t valid, UtcSeconds intervalSeconds)
{
    const auto seconds = static_cast<double>(stretch.to - stretch.from);
    const auto interval = static_cast<double>(intervalSeconds);
    count.valid += valid;
    count.possible += std::max(static_cast<double>(valid), seconds / interval);
    count.observedSeconds += std::min(seconds, static_cast<double>(valid) * interval);
    count.possibleSeconds += seconds;
    count.span = TimeRange{count.span ? count.span->from : stretch.from, stretch.to - 1};
}

} // namespace

ReturnBreakdown returnBreakdownOf(const Observations &series, std::span<const Row> rows, const Filter &filter)
{
    ReturnBreakdown breakdown;
    if (rows.empty())
        return breakdown;
    const auto timeOf = [&series](Row row) { return series.times[row]; };
    const auto intervalAt = [&series](Row row) { return monthOfRow(*series.months, row).intervalSeconds; };
    const TimeRange possible = possibleSpan(series.times, *series.months, filter);
    const UtcSeconds end = possible.to + 1;
    UtcSeconds intervalSeconds = intervalAt(rows.front());
    auto next = rows.begin();
    for (UtcSeconds from = possible.from; from < end;) {
        const CivilTime civil = toCivil(from);
        const UtcSeconds until = std::min(end, monthStart(civil.year, civil.month + 1));
        const auto first = std::exchange(next, std::ranges::lower_bound(next, rows.end(), until, {}, timeOf));
        if (first != next)
            intervalSeconds = intervalAt(*first);
        if (hasMonth(filter.months, civil.month)) {
            const auto valid = static_cast<std::size_t>(next - first);
            addToReturn(breakdown.byCalendarMonth[civil.month - 1], {from, until}, valid, intervalSeconds);
            addToReturn(breakdown.byInterval[intervalSeconds], {from, until}, valid, intervalSeconds);
        }
        from = until;
    }
    return breakdown;
}

} // namespace spindrift
