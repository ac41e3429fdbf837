#include "core/operations/hourly_weather.h"

#include "core/series/observations.h"
#include "core/support/errors.h"

namespace spindrift {
namespace {

UtcSeconds wholeHourFrom(UtcSeconds time)
{
    const UtcSeconds past = (time % secondsPerHour + secondsPerHour) % secondsPerHour;
    return past == 0 ? time : time - past + secondsPerHour;
}

// A direction turns the shorter way.
double valueBetween(double from, double to, double share, bool isDirection)
{
    return isDirection ? wrappedDegrees(from + share * std::remainder(to - from, 360.0)) : from + share * (to - from);
}

std::vector<double> atWholeHours(const Observations &series, UtcSeconds firstTime, Hour hourCount,
                                 double longestBridgeHours)
{
    std::vector<double> hourly(hourCount, noValue);
    const UtcSeconds endTime = firstTime + hourCount * secondsPerHour;
    std::optional<Row> before;
    for (Row row = 0; row < series.times.size(); ++row) {
        if (!hasValue(series.values[row]) || !series.counts(row))
            continue;
        const UtcSeconds time = series.times[row];
        const bool isBridged =
            before && static_cast<double>(time - series.times[*before]) <= longestBridgeHours * secondsPerHour;
        const Row from = isBridged ? *before : row;
        const UtcSeconds fromTime = series.times[from];
        for (UtcSeconds hour = std::max(firstTime, wholeHourFrom(isBridged ? fromTime + 1 : time));
             hour <= time && hour < endTime; hour += secondsPerHour)
            hourly[static_cast<std::size_t>((hour - firstTime) / secondsPerHour)] =
                hour == time ? series.values[row]
                             : valueBetween(series.values[from], series.values[row],
                                            static_cast<double>(hour - fromTime) / static_cast<double>(time - fromTime),
                                            series.quantity->isDirection());
        before = row;
    }
    return hourly;
}

} // namespace

HourlyWeather::HourlyWeather(const SiteData &data, const QuantityId &along, const Filter &filter,
                             const WeatherOptions &options)
    : m_data(&data), m_options(options)
{
    constexpr double mostYears = 1000.0;
    const std::span<const UtcSeconds> times = observationsOf(data, along).times;
    if (times.empty())
        return;
    m_firstTime = wholeHourFrom(std::max(times.front(), filter.from.value_or(times.front())));
    const UtcSeconds lastTime = std::min(times.back(), filter.to.value_or(times.back()));
    if (static_cast<double>(lastTime - m_firstTime) > mostYears * secondsPerYear)
        throw UsageError(
            Words::tr("The data span over %1 years. Choose fewer with the filter's dates.").with(mostYears));
    if (lastTime >= m_firstTime)
        m_hourCount = static_cast<Hour>((lastTime - m_firstTime) / secondsPerHour + 1);
}

std::optional<Hour> HourlyWeather::hourAt(UtcSeconds time) const
{
    if (time < m_firstTime || time >= timeOf(m_hourCount))
        return std::nullopt;
    return static_cast<Hour>((time - m_firstTime) / secondsPerHour);
}

std::vector<MonthBlock> HourlyWeather::months() const
{
    std::vector<MonthBlock> blocks;
    for (Hour first = 0; first < m_hourCount; first = blocks.back().endRow) {
        const CivilTime civil = toCivil(timeOf(first));
        const Hour end = hourAt(monthStart(civil.year, civil.month + 1)).value_or(m_hourCount);
        blocks.push_back({.year = civil.year,
                          .month = civil.month,
                          .firstRow = first,
                          .endRow = end,
                          .intervalSeconds = secondsPerHour});
    }
    return blocks;
}

std::span<const double> HourlyWeather::values(const QuantityId &id, std::optional<double> heightMetres) const
{
    const std::string key = "hourly " + id + ' ' + std::to_string(m_firstTime) + ' ' + std::to_string(m_hourCount) +
                            ' ' + formatNumber(m_options.longestBridgeHours) + ' ' +
                            formatNumber(heightMetres.value_or(noValue)) + ' ' +
                            formatNumber(heightMetres ? m_options.windProfile.exponent.value_or(noValue) : noValue);
    return m_data->joinedColumns.get(key, [&] {
        Observations series = observationsOf(*m_data, id);
        std::vector<double> atHeight;
        if (heightMetres) {
            atHeight = windSpeedsAt(*m_data, *heightMetres, m_options.windProfile);
            series.values = atHeight;
        }
        return atWholeHours(series, m_firstTime, m_hourCount, m_options.longestBridgeHours);
    });
}

} // namespace spindrift
