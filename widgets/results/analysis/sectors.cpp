#include "widgets/results/analysis/sectors.h"

namespace spindrift {

Request withoutSectors(Request request)
{
    request.filter.waveSector = request.filter.windSector = std::nullopt;
    return request;
}

QStringList sectorWarnings(const Request &request)
{
    if (!request.filter.hasSector())
        return {};
    const SeaStateSeries &states = request.data->states;
    const auto all = withoutSectors(request).selection();
    const auto count = std::ranges::count_if(all->rows, [&](Row row) {
        return (!request.filter.waveSector || hasValue(states.directionDegrees[row])) &&
               (!request.filter.windSector || hasValue(states.windDirectionDegrees[row]));
    });
    const double percent = 100.0 * static_cast<double>(count) / static_cast<double>(all->size());
    return percent < 50.0 ? QStringList{Text::tr("Only %1 % of the records have a direction.").arg(fixed(percent, 0))}
                          : QStringList();
}

} // namespace spindrift
