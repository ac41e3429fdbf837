#include "widgets/results/analysis/sea_state_table.h"

#include "widgets/results/analysis/captions.h"

namespace spindrift {

Table seaStateTable(const std::shared_ptr<const SiteData> &data, const SharedRows &rows)
{
    const auto column = [](const char *id, int decimals) {
        return TableColumn{id, seaStateQuantity(id).axisTitle(), decimals};
    };
    Table table{"seastates",
                Text::tr("Sea states"),
                {{"time", Text::tr("Time (UTC)")},
                 {"status", Text::tr("Status")},
                 column("hs", 2),
                 column("tz", 2),
                 column("te", 2),
                 column("tp", 2),
                 column("power", 1),
                 column("wind_speed", 1),
                 column("wind_direction", 0),
                 column("direction", 0),
                 column("hmax", 2),
                 {"te_estimated"}},
                rows->size()};
    std::array<Term, allStatuses.size()> statuses;
    std::ranges::transform(allStatuses, statuses.begin(), statusTerm);
    table.rowAt = [data, rows, statuses](std::size_t i) -> TableRow {
        const SeaState state = data->states.at((*rows)[i]);
        return {Stamp{state.time},
                statuses[static_cast<std::size_t>(state.status)],
                state.hsMetres,
                state.tzSeconds,
                state.teSeconds,
                state.tpSeconds,
                state.powerKwPerMetre,
                state.windMetresPerSecond,
                state.windDirectionDegrees,
                state.directionDegrees,
                state.hmaxMetres,
                state.teRule != TeRule::Measured ? 1 : 0};
    };
    table.linkAt = [data, rows](std::size_t i, std::size_t) {
        return Link{.times = {data->states.time[(*rows)[i]]}, .site = data->site.id};
    };
    table.note = estimatedTeNote(data->states, *rows);
    return table;
}

SharedRows rowsAtTimes(const SiteData &data, std::span<const UtcSeconds> times)
{
    auto rows = std::make_shared<std::vector<Row>>();
    for (const UtcSeconds time : times)
        if (const auto row = rowAtTime(data.states.time, time))
            rows->push_back(*row);
    return rows;
}

} // namespace spindrift
