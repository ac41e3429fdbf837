#include "core/series/wind_join.h"

#include <algorithm>

namespace spindrift {

std::vector<std::optional<Row>> windRowsAt(std::span<const UtcSeconds> times, const WindSeries &wind,
                                           const std::vector<MonthBlock> &windMonths)
{
    std::vector<std::optional<Row>> rows(times.size());
    Row nearest = 0;
    auto month = windMonths.begin();
    for (std::size_t i = 0; i < times.size() && !wind.empty(); ++i) {
        const auto distanceSeconds = [&](Row row) { return std::abs(wind.time[row] - times[i]); };
        while (nearest + 1 < wind.size() && distanceSeconds(nearest + 1) < distanceSeconds(nearest))
            ++nearest;
        while (nearest >= month->endRow)
            ++month;
        if (distanceSeconds(nearest) <=
            std::clamp(month->intervalSeconds / 2, 30 * secondsPerMinute, 90 * secondsPerMinute))
            rows[i] = nearest;
    }
    return rows;
}

void joinWind(SeaStateSeries &states, const WindSeries &wind, const std::vector<MonthBlock> &windMonths)
{
    const auto windRows = windRowsAt(states.time, wind, windMonths);
    for (std::size_t row = 0; row < states.size(); ++row) {
        if (const auto windRow = windRows[row]) {
            states.windMetresPerSecond[row] = wind.metresPerSecond[*windRow];
            states.windDirectionDegrees[row] = wind.directionDegrees[*windRow];
        }
    }
}

} // namespace spindrift
