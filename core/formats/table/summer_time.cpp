#include "core/formats/table/summer_time.h"

#include "core/support/errors.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace spindrift {
namespace {

/// A row in the hour that the clock shows twice.
struct RepeatedReading
{
    std::size_t row = 0;
    std::size_t lineNumber = 0;
    double clockSeconds = 0.0;
    ClockOffsets offsets;
};

bool runsBackwards(std::span<const double> seconds)
{
    std::ptrdiff_t balance = 0;
    for (std::size_t row = 1; row < seconds.size(); ++row)
        balance +=
            static_cast<int>(seconds[row] > seconds[row - 1]) - static_cast<int>(seconds[row] < seconds[row - 1]);
    return balance < 0;
}

// Where the clock is put back. Hourly rows only show it by one reading coming twice. The size, if it cannot be told.
std::size_t startOfSecondPass(std::span<const RepeatedReading> readings)
{
    auto last = std::ranges::adjacent_find(readings, std::greater{}, &RepeatedReading::clockSeconds);
    if (last == readings.end())
        last = std::ranges::adjacent_find(readings, std::equal_to{}, &RepeatedReading::clockSeconds);
    return last == readings.end() ? readings.size() : static_cast<std::size_t>(last - readings.begin()) + 1;
}

} // namespace

void SummerTime::add(std::size_t row, std::size_t lineNumber, const TimeZone &zone)
{
    const auto index = static_cast<std::size_t>(std::ranges::find(m_zones, zone) - m_zones.begin());
    if (index == m_zones.size())
        m_zones.push_back(zone);
    m_rows.push_back({row, lineNumber, index});
}

void SummerTime::toUtc(std::vector<double> &seconds, std::span<const Row> stations, const std::string &path,
                       std::vector<std::string> &warnings) const
{
    const bool isNewestFirst = !m_rows.empty() && runsBackwards(seconds);
    std::map<std::pair<Row, std::int64_t>, std::vector<RepeatedReading>> byStationAndDay;
    for (const auto &[row, lineNumber, zone] : m_rows) {
        const auto offsets = offsetsAt(m_zones[zone], seconds[row]);
        if (!offsets)
            throw DataError(path, lineNumber, whySkipped(m_zones[zone], seconds[row]));
        if (offsets->firstSeconds == offsets->lastSeconds)
            seconds[row] -= offsets->firstSeconds;
        else
            byStationAndDay[{stations.empty() ? 0 : stations[row],
                             std::llround(std::floor(seconds[row] / secondsPerDay))}]
                .push_back({row, lineNumber, seconds[row], *offsets});
    }
    std::size_t firstOpenLine = 0;
    for (auto &[key, readings] : byStationAndDay) {
        if (isNewestFirst)
            std::ranges::reverse(readings);
        const std::size_t secondPass = startOfSecondPass(readings);
        for (std::size_t i = 0; i < readings.size(); ++i)
            seconds[readings[i].row] -=
                i < secondPass ? readings[i].offsets.firstSeconds : readings[i].offsets.lastSeconds;
        if (secondPass == readings.size() && firstOpenLine == 0)
            firstOpenLine = readings.front().lineNumber;
    }
    if (firstOpenLine > 0)
        warnings.push_back(
            Words::tr("%1, line %2: the clocks show this time twice when summer time ends, and the rows do "
                      "not tell which is meant. The first was taken.")
                .with(path, firstOpenLine));
}

} // namespace spindrift
