#include "core/formats/table/station_column.h"

#include "core/formats/table/row_times.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace spindrift {
namespace {

std::size_t countClashes(RawRows &rows)
{
    const std::vector<double> &values = rows[rows[quantity::hs].empty() ? quantity::windSpeed : quantity::hs];
    if (values.empty() || std::ranges::adjacent_find(rows.utcSeconds, std::greater_equal{}) == rows.utcSeconds.end())
        return 0;
    std::map<double, double> firstByTime;
    std::size_t count = 0;
    for (std::size_t row = 0; row < values.size(); ++row)
        if (hasValue(values[row]) &&
            firstByTime.try_emplace(rows.utcSeconds[row], values[row]).first->second != values[row])
            ++count;
    return count;
}

/// What a column would make of the rows if it held their stations.
struct StationTrial
{
    std::size_t column = 0;
    std::map<std::string_view, std::set<double>> timesByName;
    std::size_t repeatCount = 0;
    bool hasWords = false;
    bool hasFractions = false;

    void add(std::string_view name, double seconds)
    {
        repeatCount += timesByName[name].insert(seconds).second ? 0U : 1U;
        const double number = cellNumber(name);
        hasWords = hasWords || (!hasValue(number) && !isMissingWord(name));
        hasFractions = hasFractions || number > std::floor(number);
    }
};

} // namespace

std::optional<std::size_t> hiddenStationColumn(const TableLayout &layout, RawRows &rows, Lines lines)
{
    constexpr std::size_t mostTrialColumns = 60;
    constexpr std::size_t mostTrialStations = 200;
    if (layout.has(ColumnRole::Station) || !layout.profile->name.empty())
        return std::nullopt;
    const std::size_t clashCount = countClashes(rows);
    if (clashCount < 2)
        return std::nullopt;

    std::vector<StationTrial> trials;
    for (std::size_t i = 0; i < std::min(layout.columns.size(), mostTrialColumns); ++i)
        if (const LayoutColumn &column = layout.columns[i];
            column.role == ColumnRole::Latitude || column.role == ColumnRole::Longitude ||
            (column.role == ColumnRole::Ignored && !column.isDropped && column.further.builtIn == nullptr))
            trials.push_back({.column = i});
    Fields fields;
    for (std::size_t row = 0; row < rows.size() && (row == 0 || lines.next());) {
        layout.splitRow(lines, fields);
        const auto stamp = timeOfRow(layout, fields);
        if (!stamp)
            continue;
        for (StationTrial &trial : trials)
            trial.add(trial.column < fields.size() ? fields[trial.column] : "", rows.utcSeconds[row]);
        std::erase_if(trials, [&](const StationTrial &trial) {
            return trial.timesByName.size() > std::min(mostTrialStations, rows.size() / 2) ||
                   10 * trial.repeatCount > clashCount;
        });
        ++row;
    }
    // A measurement may part a few rows by chance, so numbers must part many.
    std::ranges::stable_partition(trials, &StationTrial::hasWords);
    for (const StationTrial &trial : trials)
        if (trial.hasWords || (4 * clashCount > rows.size() &&
                               (!trial.hasFractions || layout.columns[trial.column].role != ColumnRole::Ignored)))
            return trial.column;
    return std::nullopt;
}

} // namespace spindrift
