#include "widgets/results/analysis/conditions.h"

namespace spindrift {

Request withoutConditions(Request request)
{
    request.filter = request.filter.withoutConditions();
    return request;
}

Quantity quantityOfRange(const SiteData &data, const QuantityRange &range)
{
    if (const auto listed = std::ranges::find(data.quantities, range.quantity, &Quantity::id);
        listed != data.quantities.end())
        return *listed;
    const Quantity *known = findBuiltIn(range.quantity);
    return known != nullptr ? *known : ownQuantity(range.quantity, {});
}

QString whyConditionsFail(const SiteData &data, const Filter &filter)
{
    if (filter.waveSector && !data.has(quantity::direction))
        return Text::tr("The filter asks for a wave sector, but this site has no wave directions.");
    if (filter.windSector && !data.has(quantity::windDirection))
        return Text::tr("The filter asks for a wind sector, but this site has no wind directions.");
    for (const QuantityRange &range : filter.ranges)
        if (!data.has(range.quantity))
            return Text::tr("The filter asks for %1, but this site has no such values.")
                .arg(toQString(describeRange(range, quantityOfRange(data, range))));
    return {};
}

Warnings conditionWarnings(const Request &request, const QuantityId &id)
{
    if (!request.filter.hasConditions())
        return {};
    if (filterFor(request.data->quantity(id), request.filter) != request.filter)
        return {Warning{Text::tr("The filter's wave sector is not applied to the wind."),
                        {.command = Link::Command::ClearFilter}}};
    const auto testableCount = static_cast<double>(selectTestable(*request.data, request.filter, id).size());
    const double percent =
        100.0 * testableCount / static_cast<double>(withoutConditions(request).selection(id)->size());
    if (!(percent < 50.0))
        return {};
    return {Warning{(request.filter.ranges.empty()
                         ? Text::tr("Only %1 % of the observations have a direction.")
                         : Text::tr("Only %1 % of the observations have all that the filter tests."))
                        .arg(fixed(percent, 0)),
                    {.command = Link::Command::ClearFilter}}};
}

} // namespace spindrift
