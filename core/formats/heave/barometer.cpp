#include "core/formats/heave/barometer.h"

#include "core/formats/heave/pressure_table.h"

#include <algorithm>

namespace spindrift {

Barometer readBarometer(const InputFile &file, const ImportOptions &options)
{
    std::optional<PressureTable> table = file.isBinary ? std::nullopt : findPressureTable(file, {});
    if (table && !table->column(ColumnRole::Pressure) &&
        std::ranges::count(table->roles, ColumnRole(ColumnRole::Ignored)) == 1)
        table->roles[*table->column(ColumnRole::Ignored)] = ColumnRole::Pressure;
    if (!table || !table->hasTimes() || !table->column(ColumnRole::Pressure))
        throw DataError(file.path,
                        Words::tr("a barometer's file needs the time first, and one column of air pressure."));

    // A wrong guess at the unit leaves no plausible reading, and so does not pass unseen.
    const Unit unit = table->unit.value_or(unitNamed("hPa", Measure::Pressure).value());
    FileContent unused;
    const PressureRows rows = readPressureRows(*table, file, options, unused);
    std::map<double, double> byTime;
    for (std::size_t i = 0; i < rows.readings.size(); ++i)
        if (const double hectopascals = unit.toStandard(rows.readings[i]) / 100.0; isPlausibleAirPressure(hectopascals))
            byTime.emplace(rows.utcSeconds[i], hectopascals);
    if (byTime.empty())
        throw DataError(file.path, Words::tr("read in %1, it holds no air pressure between 500 and 1100 hPa. Give the "
                                             "unit in its heading, as in \"Pressure (kPa)\".")
                                       .with(unit.id));
    Barometer barometer{.fileName = file.name()};
    for (const auto &[seconds, hectopascals] : byTime) {
        barometer.utcSeconds.push_back(seconds);
        barometer.hectopascals.push_back(hectopascals);
    }
    return barometer;
}

double airPressureAt(const Barometer &barometer, double utcSeconds)
{
    constexpr double longestGapSeconds = 6.0 * secondsPerHour;
    constexpr double reachSeconds = secondsPerHour;
    const std::vector<double> &times = barometer.utcSeconds;
    const std::vector<double> &values = barometer.hectopascals;
    const auto next = static_cast<std::size_t>(std::ranges::lower_bound(times, utcSeconds) - times.begin());
    const double sinceSeconds = next > 0 ? utcSeconds - times[next - 1] : noValue;
    const double untilSeconds = next < times.size() ? times[next] - utcSeconds : noValue;
    if (sinceSeconds + untilSeconds <= longestGapSeconds)
        return std::lerp(values[next - 1], values[next], sinceSeconds / (sinceSeconds + untilSeconds));
    if (sinceSeconds <= reachSeconds)
        return values[next - 1];
    return untilSeconds <= reachSeconds ? values[next] : noValue;
}

} // namespace spindrift
