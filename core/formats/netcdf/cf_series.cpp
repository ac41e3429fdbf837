#include "core/formats/netcdf/cf_series.h"

#include "core/formats/netcdf/cf_flags.h"
#include "core/formats/netcdf/cf_further.h"
#include "core/formats/netcdf/cf_stations.h"
#include "core/formats/table/vocabulary.h"
#include "core/support/strings.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

struct SeriesVariable
{
    const NetcdfVariable *variable = nullptr;
    const NetcdfVariable *time = nullptr;
    HeadingMeaning meaning;
    bool hasUnknownUnit = false;
    UnitBasis basis = UnitBasis::Stated;
};

// It settles what a name such as "mwp" or "dir" leaves open.
void applyLongName(std::string_view longName, HeadingMeaning &meaning)
{
    const std::string words = plainKey(longName);
    const auto holds = [&words](std::string_view part) { return words.find(part) != std::string::npos; };
    if (roleInfo(meaning.role).measure == Measure::Angle && saysTowards(longName) && !holds("from"))
        meaning.unit = unitNamed("towards");
    if (meaning.key != "mwp" && meaning.role != ColumnRole::UnnamedPeriod)
        return;
    if (holds("tm02") || holds("zerocrossing") || holds("secondmoment"))
        meaning.role = quantity::tz;
    else if (holds("tm01") || holds("firstmoment"))
        meaning.role = ColumnRole::Ignored;
}

// The standard name has the last word on what a variable is; its own name ranks it, and serves if there is none.
HeadingMeaning meaningOfVariable(const NetcdfFile &file, const NetcdfVariable &variable, const ImportOptions &options)
{
    const std::string_view standardName = variable.attributes.text("standard_name");
    const HeadingMeaning standard = meaningOfHeading(standardName);
    HeadingMeaning meaning = meaningOfHeading(variable.name);
    const auto holds = [standardName](std::string_view part) {
        return standardName.find(part) != std::string_view::npos;
    };
    // WAVEWATCH III gives the periods of the whole sea the standard names of the wind sea's.
    const bool isWholeSea = holds("wind_and_swell") || meaning.key == "t02" || meaning.key == "t0m1";
    const bool isOtherQuantity = holds("first_frequency") || standardName.starts_with("air_") ||
                                 (standardName.starts_with("sea_water") && meaning.role != ColumnRole::CurrentEast &&
                                  meaning.role != ColumnRole::CurrentNorth) ||
                                 ((holds("swell_wave") || holds("wind_wave")) && !isWholeSea);
    if (standard.role != meaning.role && standard.role != ColumnRole::Ignored &&
        (standard.role != ColumnRole::UnnamedPeriod || meaning.role == ColumnRole::Ignored))
        meaning = {standard.role, standard.rank + 5};
    else if (standard.role == ColumnRole::Ignored && isOtherQuantity)
        meaning = {};
    meaning.unit = meaning.unit && meaning.unit->isFrequency && variable.attributes.text("units") != "s"
                       ? meaning.unit
                       : standard.unit;
    if (standardName.empty() && meaning.role == ColumnRole::Ignored && meaning.further.builtIn == nullptr) {
        constexpr int rankOfLongName = 10;
        if (const HeadingMeaning worded = meaningOfHeading(variable.attributes.text("long_name"));
            worded.role.kind == ColumnRole::BuiltIn && worded.role.isOfWaves() && worded.role != quantity::direction)
            meaning = {worded.role, rankOfLongName};
    }
    if (standard.role == ColumnRole::Ignored || standard.role == ColumnRole::UnnamedPeriod)
        applyLongName(variable.attributes.text("long_name"), meaning);
    // In Spindrift's own files a variable's name is an id.
    if (const Quantity *known = findBuiltIn(variable.name); isExported(file) && variable.name != "te_estimated")
        meaning = {known != nullptr ? ColumnRole(known->id.c_str()) : ColumnRole::Ignored};
    for (const ColumnChoice &choice : options.columns)
        if (isHeadingNamed(variable.name, choice.column))
            meaning = {choice.role, -1, choice.unit};
    return meaning;
}

// The variable of such a role settles the times of the others that belong with it.
bool leadsItsSeries(const ColumnRole &role)
{
    return role == quantity::hs || role == quantity::windSpeed || role == ColumnRole::WindEast;
}

std::vector<SeriesVariable> seriesVariables(const NetcdfFile &file, const ImportOptions &options)
{
    std::vector<SeriesVariable> found;
    for (const NetcdfVariable &variable : file.variables()) {
        SeriesVariable series{&variable, timeVariableOf(file, variable), meaningOfVariable(file, variable, options)};
        HeadingMeaning &meaning = series.meaning;
        if (variable.isText || series.time == nullptr || series.time == &variable || !meaning.role.isMeasurement() ||
            meaning.role == ColumnRole::Own)
            continue;
        const Measure measure = roleInfo(meaning.role).measure;
        const std::string_view units = variable.attributes.text("units");
        const auto unit = unitNamed(units);
        if (meaning.rank >= 0 && ((unit && measure != Measure::None && unit->measure != measure) ||
                                  (meaning.role == quantity::power && units != "kW m-1")))
            continue;
        if (meaning.rank < 0 && meaning.unit)
            series.basis = UnitBasis::Chosen;
        else if (units.empty())
            series.basis = UnitBasis::Assumed;
        // SWAN can count directions anticlockwise from east, as where the waves go.
        if (measure == Measure::Angle && series.basis != UnitBasis::Chosen &&
            lowerCase(file.attributes().text("Directional_convention")) == "cartesian")
            meaning.unit = unitNamed("cartesian");
        if (!meaning.unit || (meaning.rank >= 0 && unit && unit->id == "rad")) {
            const bool towards = meaning.unit && meaning.unit->towards;
            series.hasUnknownUnit =
                !unit && !units.empty() && measure != Measure::None && !lowerCase(units).starts_with("deg");
            meaning.unit = unit.value_or(standardUnit(measure));
            meaning.unit->towards = meaning.unit->towards || towards;
        }
        found.push_back(std::move(series));
    }
    std::ranges::stable_sort(found, {}, [](const SeriesVariable &one) {
        return std::tuple{!leadsItsSeries(one.meaning.role), one.meaning.role, one.meaning.rank};
    });
    return found;
}

// Winds at several heights come nearest 10 m first.
std::vector<NetcdfPlace> levelsInOrder(const NetcdfFile &file, const SeriesVariable &series, const CfSite &site)
{
    std::vector<NetcdfPlace> places = levelsAt(*series.variable, site, std::array{timeDimensionOf(*series.time)});
    for (const NetcdfDimension &dimension : series.variable->dimensions) {
        const NetcdfVariable *axis = siblingOf(file, *series.variable, {dimension.name});
        if (!series.meaning.role.isOfWind() || places.size() < 2 || axis == nullptr || axis->isText ||
            site.place.contains(dimension.id) || !places.front().contains(dimension.id) || dimension.name == "expver")
            continue;
        const std::vector<double> heightsMetres = file.values(*axis);
        if (heightsMetres.size() == dimension.length)
            std::ranges::stable_sort(places, {}, [&](const NetcdfPlace &place) {
                return std::fmin(std::abs(std::abs(heightsMetres[place.at(dimension.id)]) - 10.0), 1e9);
            });
    }
    return places;
}

// Each time takes its value from the first level that has one. Only Hs keeps a value that its flag condemns.
void readSeriesVariable(const NetcdfFile &file, const SeriesVariable &series, const CfSite &site,
                        const ImportOptions &options, RawRows &rows)
{
    const ColumnRole role = series.meaning.role;
    const bool isHs = role == quantity::hs;
    std::vector<double> values(rows.size(), noValue);
    std::vector<Status> statuses(rows.size(), Status::Good);
    for (const NetcdfPlace &place : levelsInOrder(file, series, site)) {
        const std::vector<double> level = file.values(*series.variable, place);
        std::vector<Status> verdicts = statusesOf(file, *series.variable, place, options, rows.warnings);
        verdicts.resize(rows.size(), Status::Good);
        for (std::size_t row = 0; row < std::min(values.size(), level.size()); ++row) {
            if (hasValue(values[row]) || !hasValue(level[row]) || (!isHs && !counts(verdicts[row])))
                continue;
            values[row] = level[row];
            statuses[row] = verdicts[row];
        }
    }
    standardiseColumn(values, role, *series.meaning.unit, options.missingCodes);
    if (series.hasUnknownUnit && anyValue(values))
        file.fail(Words::tr("the unit of %1, \"%2\", is not known. Give it with --column %1=%3:UNIT.")
                      .with(series.variable->name, series.variable->attributes.text("units"), roleInfo(role).id));
    const std::string unit(series.meaning.unit->id);
    keepColumn(rows, file.indexOf(*series.variable), role, std::move(values),
               {.heading = series.variable->name,
                .role = accountIdOf(role),
                .unit = unit,
                .basis = unit.empty() ? UnitBasis::None : series.basis});
    if (!anyValue(rows[role])) {
        rows[role].clear();
        return;
    }
    if (role == quantity::windSpeed || role == ColumnRole::WindEast) {
        const double statedMetres = series.variable->attributes.number("sensor_height");
        rows.windHeightMetres = statedMetres > 0.0 ? statedMetres : heightInHeading(series.variable->name);
    }
    if (isHs)
        rows.status = std::move(statuses);
}

// After a change of sensor, another variable of the same role may take over. Gaps within the first one's time stay
// gaps.
void continueWith(const NetcdfFile &file, const SeriesVariable &series, const CfSite &site,
                  const ImportOptions &options, RawRows &rows)
{
    const ColumnRole role = series.meaning.role;
    std::vector<double> &values = rows[role];
    if ((hasValue(values.front()) && hasValue(values.back())) || series.hasUnknownUnit || !options.columns.empty() ||
        role.kind != ColumnRole::BuiltIn || !role.isOfWaves() || role == quantity::direction || role == quantity::power)
        return;
    RawRows other{.utcSeconds = rows.utcSeconds};
    readSeriesVariable(file, series, site, options, other);
    const auto first = static_cast<std::size_t>(std::ranges::find_if(values, hasValue) - values.begin());
    const auto end = static_cast<std::size_t>(values.rend() - std::find_if(values.rbegin(), values.rend(), hasValue));
    const std::vector<double> &later = other[role];
    std::size_t count = 0;
    for (std::size_t row = 0; row < later.size(); ++row) {
        if ((row >= first && row < end) || !hasValue(later[row]))
            continue;
        values[row] = later[row];
        if (role == quantity::hs)
            rows.status[row] = other.status[row];
        ++count;
    }
    if (count > 0)
        rows.accounts.merge(other.accounts);
    if (count > 0)
        rows.warnings.push_back(
            Words::tr("%1 values of %2 come from %3, before or after the variable that is preferred.")
                .with(count, roleInfo(role).name.translated(), series.variable->name));
}

RawRows withoutBadTimes(const NetcdfFile &file, const NetcdfVariable &time, const CfSite &site,
                        const ImportOptions &options, RawRows rows)
{
    std::vector<Status> verdicts = siblingOf(file, time, {time.name + "_qc"}) != nullptr
                                       ? statusesOf(file, time, site.place, options, rows.warnings)
                                       : std::vector<Status>();
    verdicts.resize(rows.size(), Status::Good);
    std::vector<Row> kept;
    for (Row row = 0; row < rows.size(); ++row)
        if (hasValue(rows.utcSeconds[row]) && counts(verdicts[row]))
            kept.push_back(row);
    if (kept.size() == rows.size())
        return rows;
    RawRows timed = rows.withRows(kept);
    timed.stationNames = std::move(rows.stationNames);
    timed.warnings = std::move(rows.warnings);
    timed.headingsByCode = std::move(rows.headingsByCode);
    // Stations with few times are padded with rows that hold nothing.
    const auto valueCount = [](RawRows &some) {
        return std::ranges::count_if(some[some[quantity::hs].empty() ? quantity::windSpeed : quantity::hs], hasValue);
    };
    timed.rowsLeftOut[Words::tr("no time")] = static_cast<std::size_t>(valueCount(rows) - valueCount(timed));
    return timed;
}

} // namespace

const NetcdfVariable *leadingVariable(const NetcdfFile &file, const ImportOptions &options)
{
    const std::vector<SeriesVariable> all = seriesVariables(file, options);
    for (const SeriesVariable &series : all)
        if (leadsItsSeries(series.meaning.role))
            return series.variable;
    for (const SeriesVariable &series : all)
        if (!series.meaning.role.isOfWaves() && !series.meaning.role.isOfWind())
            return series.variable;
    return firstVariableThatStandsAlone(file, options);
}

std::vector<RawRows> readCfSeries(const NetcdfFile &file, const CfSite &site, const ImportOptions &options)
{
    RowsByTime rowsByTime;
    std::set<const NetcdfVariable *> inUse;
    const NetcdfVariable *timeOfWaves = nullptr;
    const NetcdfVariable *timeOfWind = nullptr;
    for (const SeriesVariable &series : seriesVariables(file, options)) {
        const ColumnRole &role = series.meaning.role;
        // All the waves share the times of Hs, and all the wind those of its speed. Anything else keeps its own.
        const NetcdfVariable *time = series.time;
        if (role.isOfWaves())
            time = timeOfWaves;
        else if (role.isOfWind())
            time = timeOfWind;
        const bool startsItsSeries = time == nullptr && leadsItsSeries(role);
        if (time != series.time && !startsItsSeries)
            continue;
        RawRows &rows = rowsAlong(file, *series.time, site, rowsByTime);
        if (!rows[role].empty()) {
            continueWith(file, series, site, options, rows);
            continue;
        }
        readSeriesVariable(file, series, site, options, rows);
        if (rows[role].empty())
            continue;
        if (role.isOfWaves())
            timeOfWaves = series.time;
        else if (role.isOfWind())
            timeOfWind = series.time;
        if (role != ColumnRole::UnnamedPeriod)
            inUse.insert(series.variable);
        else if (rows[quantity::tz].empty() && rows[quantity::te].empty() && rows[quantity::tp].empty())
            file.fail(
                Words::tr(
                    "\"%1\" does not say which period it is. Say so with --column \"%1=tz\", or te, tp or ignore.")
                    .with(series.variable->name));
    }
    std::erase_if(rowsByTime, [](const auto &entry) {
        return std::ranges::all_of(entry.second.columns, [](const auto &column) { return column.second.empty(); });
    });
    if (timeOfWaves == nullptr || !options.isForOneAnalysis)
        readFurtherVariables(file, site, options, inUse, rowsByTime);

    std::vector<RawRows> sets;
    for (auto &[time, rows] : rowsByTime) {
        if (time->dimensions.size() == 1)
            readStationOfEachRow(file, time->dimensions.front(), rows);
        sets.insert(time == timeOfWaves ? sets.begin() : sets.end(),
                    withoutBadTimes(file, *time, site, options, std::move(rows)));
    }
    return sets;
}

} // namespace spindrift
