#include "core/climate/long_term_wind.h"

#include "core/climate/monthly.h"

namespace spindrift {
namespace {

// The winds within half a day of a wave record.
std::vector<Row> windsBesideWaves(const SiteData &waves, std::span<const Row> waveRows, const SiteData &station,
                                  std::span<const Row> windRows)
{
    std::vector<Row> rows;
    auto wave = waveRows.begin();
    for (const Row row : windRows) {
        const UtcSeconds time = station.wind.time[row];
        while (wave != waveRows.end() && waves.states.time[*wave] < time - secondsPerDay / 2)
            ++wave;
        if (wave != waveRows.end() && waves.states.time[*wave] <= time + secondsPerDay / 2)
            rows.push_back(row);
    }
    return rows;
}

} // namespace

LongTermWind longTermWindOf(const SiteData &waves, const SiteData &station, const Filter &filter)
{
    const std::vector<Row> waveRows = select(waves, filter.withoutConditions()).rows;
    LongTermWind wind{
        .longTerm = select(station, {.months = filter.months, .windSector = filter.windSector}, quantity::windSpeed)};
    if (waveRows.empty())
        return wind;
    wind.waveSpan = {waves.states.time[waveRows.front()], waves.states.time[waveRows.back()]};
    const std::vector<Row> measured = windsBesideWaves(waves, waveRows, station, wind.longTerm.rows);
    wind.measuredCount = measured.size();

    const Observations speeds = observationsOf(station, quantity::windSpeed);
    const std::array<double, 12> whileMeasuring = calendarMonthMeans(speeds, measured);
    const std::array<double, 12> always = calendarMonthMeans(speeds, wind.longTerm.rows);
    double measuringSum = 0.0;
    double longTermSum = 0.0;
    double days = 0.0;
    for (int month = 1; month <= 12; ++month) {
        wind.months[month - 1] = {whileMeasuring[month - 1], always[month - 1]};
        if (!hasValue(whileMeasuring[month - 1]))
            continue;
        measuringSum += meanDaysInMonth(month) * whileMeasuring[month - 1];
        longTermSum += meanDaysInMonth(month) * always[month - 1];
        days += meanDaysInMonth(month);
    }
    if (days > 0.0)
        wind.overall = {measuringSum / days, longTermSum / days};
    return wind;
}

} // namespace spindrift
