#include "widgets/results/analysis/sea_state_table.h"

#include "core/series/joining.h"
#include "widgets/results/analysis/captions.h"

namespace spindrift {

Table seaStateTable(const std::shared_ptr<const SiteData> &data, const SharedRows &rows, const QuantityId &along)
{
    const Observations series = observationsOf(*data, along);
    Table table{"seastates",
                Text::tr("Sea states"),
                {{"time", Text::tr("Time (UTC)")}, {"status", Text::tr("Status")}},
                rows->size()};
    const auto addColumn = [&](const Quantity &each) {
        table.columns.push_back(shownQuantity(rows->empty() ? each : data->quantity(each.id)).column());
        return rows->empty() ? std::span<const double>() : valuesAtTimesOf(*data, series, each.id);
    };
    std::vector<std::span<const double>> basic;
    for (const Quantity &each : catalogue())
        if (each.isBasic)
            basic.push_back(addColumn(each));
    table.columns.push_back({"te_estimated"});
    std::vector<std::span<const double>> further;
    for (const Quantity &each : data->quantities)
        if (!each.isBasic)
            further.push_back(addColumn(each));

    // An estimate that was imported from a table has brought this column with it.
    const bool marksEstimates = data->site.estimated && series.areSeaStates() && !data->has("estimated");
    if (marksEstimates)
        table.columns.push_back({"estimated", Text::tr("Estimated")});

    std::array<Term, allStatuses.size()> statuses;
    std::ranges::transform(allStatuses, statuses.begin(), statusTerm);
    table.rowAt = [=](std::size_t i) {
        const Row row = (*rows)[i];
        const bool isSeaState = series.areSeaStates();
        TableRow cells{Stamp{series.times[row]},
                       statuses[static_cast<std::size_t>(isSeaState ? series.statuses[row] : Status::Good)]};
        cells.reserve(3 + basic.size() + further.size());
        for (const std::span<const double> column : basic)
            cells.emplace_back(column[row]);
        if (isSeaState)
            cells.emplace_back(data->states.teRule[row] != TeRule::Measured ? 1 : 0);
        else
            cells.emplace_back();
        for (const std::span<const double> column : further)
            cells.emplace_back(column[row]);
        if (marksEstimates)
            cells.emplace_back(yesOrNoTerm(data->states.origin[row] == Origin::Estimate));
        return cells;
    };
    if (series.areSeaStates()) {
        table.linkAt = [data, rows](std::size_t i, std::size_t) {
            return Link{.times = {data->states.time[(*rows)[i]]}, .site = data->site.id};
        };
        table.note = estimatedTeNote(data->states, *rows);
    }
    return table;
}

Table valuesTable(const QString &tableId, const std::shared_ptr<const SiteData> &data, const SharedRows &rows,
                  const QuantityId &id)
{
    const Observations series = observationsOf(*data, id);
    const ShownQuantity shown = shownQuantity(*series.quantity);
    Table table{tableId, shown.symbol, {{"time", Text::tr("Time (UTC)")}, shown.column()}, rows->size()};
    std::vector<std::span<const double>> columns{series.values};
    if (const Quantity *direction = findBuiltIn(series.quantity->directionId);
        direction != nullptr && direction->series() == series.quantity->series()) {
        table.columns.push_back(shownQuantity(*direction).column());
        columns.push_back((*series.series)[direction->id]);
    }
    table.rowAt = [data, rows, times = series.times, columns](std::size_t i) {
        TableRow cells{Stamp{times[(*rows)[i]]}};
        for (const std::span<const double> column : columns)
            cells.emplace_back(column[(*rows)[i]]);
        return cells;
    };
    return table;
}

SharedRows rowsAtTimes(const SiteData &data, std::span<const UtcSeconds> times, const QuantityId &along)
{
    const auto rowTimes = observationsOf(data, along).times;
    auto rows = std::make_shared<std::vector<Row>>();
    for (const UtcSeconds time : times)
        if (const auto row = rowAtTime(rowTimes, time))
            rows->push_back(*row);
    return rows;
}

Table tableAtTimes(const std::shared_ptr<const SiteData> &data, std::span<const UtcSeconds> times)
{
    QuantityId along = quantity::hs;
    SharedRows rows = rowsAtTimes(*data, times);
    for (const Quantity &each : data->quantities) {
        if (rows->size() == times.size() || !each.hasOwnTimes())
            continue;
        if (SharedRows own = rowsAtTimes(*data, times, each.id); own->size() > rows->size()) {
            along = each.id;
            rows = std::move(own);
        }
    }
    return seaStateTable(data, rows, along);
}

} // namespace spindrift
