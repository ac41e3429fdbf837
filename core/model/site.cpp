#include "core/model/site.h"

#include <algorithm>

namespace spindrift {

const RecordSummary *SiteData::recordAt(UtcSeconds time) const
{
    const auto found = std::ranges::lower_bound(records, time, {}, [](const RecordSummary &r) { return r.state.time; });
    return found != records.end() && found->state.time == time ? &*found : nullptr;
}

std::vector<MonthBlock> monthBlocks(std::span<const UtcSeconds> times)
{
    constexpr std::size_t fewestSpacings = 10;
    const std::int64_t overallSeconds = times.size() > 1 ? commonestSpacing(times).seconds : secondsPerHour;
    std::vector<MonthBlock> months;
    for (auto first = times.begin(); first != times.end();) {
        const CivilTime civil = toCivil(*first);
        const auto end = std::lower_bound(first + 1, times.end(), monthStart(civil.year, civil.month + 1));
        const CommonSpacing own = commonestSpacing({first, end});
        months.push_back({civil.year, civil.month, static_cast<Row>(first - times.begin()),
                          static_cast<Row>(end - times.begin()),
                          own.spacingCount >= fewestSpacings ? own.seconds : overallSeconds});
        first = end;
    }
    return months;
}

const MonthBlock &monthOfRow(const std::vector<MonthBlock> &months, Row row)
{
    return *std::ranges::upper_bound(months, row, {}, &MonthBlock::endRow);
}

} // namespace spindrift
