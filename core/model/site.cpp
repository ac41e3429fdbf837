#include "core/model/site.h"

#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {

const RecordSummary *SiteData::recordAt(UtcSeconds time) const
{
    const auto found = std::ranges::lower_bound(records, time, {}, [](const RecordSummary &r) { return r.state.time; });
    return found != records.end() && found->state.time == time ? &*found : nullptr;
}

bool SiteData::has(std::string_view quantityId) const
{
    return std::ranges::find(quantities, quantityId, &Quantity::id) != quantities.end();
}

const OtherSeries &SiteData::otherSeries(std::string_view series) const
{
    return unpackedSeries.get(std::string(series), [&] { return unpackSeries ? unpackSeries(series) : OtherSeries{}; });
}

const Quantity &SiteData::quantity(std::string_view id) const
{
    const auto listed = std::ranges::find(quantities, id, &Quantity::id);
    if (listed != quantities.end() && !listed->isOfWaves() && listed->series() != windSeries) {
        const std::vector<Quantity> &fitted = otherSeries(listed->series()).quantities;
        const auto found = std::ranges::find(fitted, id, &Quantity::id);
        return found != fitted.end() ? *found : *listed;
    }
    if (const Quantity *known = findBuiltIn(id))
        return *known;

    throw UsageError(
        Words::tr("%1 has no quantity \"%2\". It has: %3.").with(site.name, id, joined(idsOf(quantities), ", ")));
}

QuantityId SiteData::leadingQuantity() const
{
    const auto first = std::ranges::find_if_not(quantities, &Quantity::isDirection);
    return states.empty() && first != quantities.end() ? first->id : quantity::hs;
}

std::string siteReference(SiteId id)
{
    return "site:" + std::to_string(id);
}

std::optional<SiteId> referredSite(std::string_view reference)
{
    constexpr std::string_view prefix = "site:";
    const double number =
        reference.starts_with(prefix) ? parseNumber(reference.substr(prefix.size())).value_or(0.0) : 0.0;
    return number >= 1.0 && number < 1e15 ? std::optional(static_cast<SiteId>(number)) : std::nullopt;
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

bool SiteData::hasSpectra() const
{
    return std::ranges::any_of(states.origin, [](Origin origin) { return origin >= Origin::Spectrum; });
}

} // namespace spindrift
