#include "core/formats/table/raw_rows.h"

#include "core/formats/input/record_splitter.h"
#include "core/formats/table/column_doubts.h"
#include "core/spectra/wave_power.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <set>

namespace spindrift {
namespace {

// Some sources count directions from -180 to 180; elsewhere a negative one is a code.
void markMissingDirections(std::vector<double> &degrees)
{
    constexpr double roundOffDegrees = 0.01;
    std::ranges::replace_if(
        degrees,
        [](double value) {
            return (value < 0.0 && value > -roundOffDegrees) || (value > 360.0 && value < 360.0 + roundOffDegrees);
        },
        0.0);
    std::set<double> negatives;
    for (const double value : degrees)
        if (value < 0.0 && value >= -180.0 && negatives.size() < 4)
            negatives.insert(value);
    const bool isSigned = negatives.size() > 2 || std::ranges::any_of(negatives, [](double value) {
                              return value < -10.0 && !isAllNines(-value);
                          });
    for (double &value : degrees)
        if (value < 0.0 || value > 360.0)
            value = isSigned && value < 0.0 && value >= -180.0 ? value + 360.0 : noValue;
}

// As llround, which is a call into the maths library for each of very many rows.
UtcSeconds nearestSecond(double utcSeconds)
{
    return static_cast<UtcSeconds>(utcSeconds + std::copysign(0.5, utcSeconds));
}

double valueAtRank(std::vector<double> values, double fraction = 0.5)
{
    std::erase_if(values, std::not_fn(hasValue));
    return quantileInPlace(values, fraction);
}

struct PlausibleRange
{
    double lowest = 0.0;
    double highest = 900.0;
};

// In standard units. Directions are looked at again afterwards.
PlausibleRange plausibleRangeOf(const ColumnRole &role)
{
    switch (role.kind) {
    case ColumnRole::BuiltIn: {
        const Quantity &known = builtIn(role.quantity);
        return known.isDirection() ? PlausibleRange{-360.0, 900.0}
                                   : PlausibleRange{known.lowestPlausible, known.highestPlausible};
    }
    case ColumnRole::UnnamedPeriod:
    case ColumnRole::TeEstimated:
        return {};
    case ColumnRole::WindEast:
    case ColumnRole::WindNorth:
        return {-150.0, 150.0};
    case ColumnRole::CurrentEast:
    case ColumnRole::CurrentNorth:
        return {-15.0, 15.0};
    case ColumnRole::Depth:
        return {-3e4, 3e4};
    default:
        return {-900.0, 900.0};
    }
}

// The smallest run of nines that cannot be a reading, in the file's unit.
double smallestCodeOf(const ColumnRole &role, const Unit &unit)
{
    if (role == ColumnRole::Depth || role == quantity::power || role == ColumnRole::Longitude)
        return 9999.0;
    switch (roleInfo(role).measure) {
    case Measure::Angle:
        return 9999.0;
    case Measure::Speed:
        return std::max(99.0, (role.isOfWind() || role == "gust" ? 40.0 : 5.0) / unit.toStandard(1.0));
    case Measure::Length:
        return std::max(99.0, 20.0 / unit.toStandard(1.0));
    default:
        return 99.0;
    }
}

void takePosition(RawRows &rows, const std::string &path, StationData &station, FileContent &content)
{
    const auto within = [&](const ColumnRole &role, double lowest, double highest) {
        const double median = valueAtRank(rows[role]);
        return median >= lowest && median <= highest ? std::optional(median) : std::nullopt;
    };
    station.latitudeDegrees = within(ColumnRole::Latitude, -90.0, 90.0);
    station.longitudeDegrees = within(ColumnRole::Longitude, -180.0, 360.0);
    // No one depth serves the rows of several moorings.
    if (valueAtRank(rows[ColumnRole::Depth], 0.9) <= 1.25 * valueAtRank(rows[ColumnRole::Depth], 0.1))
        station.depthMetres = within(ColumnRole::Depth, 0.1, 9000.0);
    const auto spread = [&](const ColumnRole &role) {
        return valueAtRank(rows[role], 0.98) - valueAtRank(rows[role], 0.02);
    };
    if (const double degrees = std::fmax(spread(ColumnRole::Latitude), spread(ColumnRole::Longitude)); degrees > 0.2)
        content.warnings.push_back(Words::tr("%1: its positions lie up to %2 degrees apart, but are read as one site.")
                                       .with(path, formatNumber(degrees, 2)));
}

// From its parts to the east and north, if it has no speeds of its own. `sign` is -1 for where it comes from.
void makeSpeedAndDirection(RawRows &rows, const ColumnRole &east, const ColumnRole &north, const Quantity &speed,
                           double sign)
{
    const std::vector<double> &eastward = rows[east];
    const std::vector<double> &northward = rows[north];
    std::vector<double> &speeds = rows[speed.id.c_str()];
    if (anyValue(speeds) || eastward.empty() || northward.empty())
        return;
    std::vector<double> &directions = rows[{ColumnRole::BuiltIn, QuantityId(speed.directionId)}];
    speeds.resize(rows.size());
    directions.resize(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        speeds[row] = std::hypot(eastward[row], northward[row]);
        directions[row] = wrappedDegrees(std::atan2(sign * eastward[row], sign * northward[row]) / radiansPerDegree);
    }
}

void takeWind(RawRows &rows, Series &wind)
{
    const std::vector<double> &speeds = rows[quantity::windSpeed];
    std::vector<double> &directions = rows[quantity::windDirection];
    std::vector<Row> measured;
    measured.reserve(speeds.size());
    for (Row row = 0; row < speeds.size(); ++row)
        if (hasValue(speeds[row]))
            measured.push_back(row);
    if (measured.empty())
        return;
    directions.resize(speeds.size(), noValue);
    wind.time.resize(measured.size());
    std::ranges::transform(measured, wind.time.begin(),
                           [&rows](Row row) { return nearestSecond(rows.utcSeconds[row]); });
    wind.setColumn(quantity::windSpeed, gathered(speeds, measured));
    wind.setColumn(quantity::windDirection, gathered(directions, measured));
}

// A period needs a wave height, and a direction its speed, to have a row to stand in.
void warnOfColumnsWithoutRows(RawRows &rows, const std::string &path, std::vector<std::string> &warnings)
{
    for (const Quantity &each : catalogue()) {
        const Quantity &needed = builtIn(each.isOfWaves() ? quantity::hs : each.series());
        if (anyValue(rows[each.id.c_str()]) && !anyValue(rows[needed.id.c_str()]))
            warnings.push_back(Words::tr("%1: \"%2\" was left out, since there is no \"%3\" beside it. To have it "
                                         "under its own name, give --column HEADING=keep.")
                                   .with(path, each.symbol(), needed.symbol()));
    }
}

void takeOthers(RawRows &rows, StationData &station)
{
    for (auto &[role, values] : rows.columns) {
        if (role.quantity.empty() || role.isOfWaves() || role.isOfWind() || !anyValue(values))
            continue;
        if (role.kind == ColumnRole::BuiltIn) {
            const QuantityId leader(builtIn(role.quantity).series());
            if (!station.others.has(leader) &&
                (!rows.columns.contains(leader.c_str()) || !anyValue(rows.columns.at(leader.c_str()))))
                continue;
        }
        if (station.others.empty())
            std::ranges::transform(rows.utcSeconds, std::back_inserter(station.others.time), nearestSecond);
        station.others.setColumn(role.quantity, std::move(values));
        if (role.kind == ColumnRole::Own)
            station.ownQuantities.push_back(*std::ranges::find(rows.ownQuantities, role.quantity, &Quantity::id));
    }
}

std::size_t countEmptyRows(RawRows &rows, const Series &others)
{
    std::vector<std::span<const double>> columns{rows[quantity::hs], rows[quantity::windSpeed]};
    for (const QuantityId &id : others.ids())
        columns.push_back(others[id]);
    std::erase_if(columns, [](std::span<const double> column) { return column.empty(); });
    std::size_t count = 0;
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (std::ranges::none_of(columns, [row](std::span<const double> column) { return hasValue(column[row]); }))
            ++count;
    return count;
}

// Spindrift's own tables say which energy periods were estimates, and hold a power for every row.
void restoreExportedColumns(const std::vector<double> &teEstimated, const ImportOptions &options,
                            SeaStateSeries &states)
{
    const auto isNear = [](double a, double b) { return std::abs(a - b) < 1e-7 * b; };
    for (std::size_t row = 0; row < teEstimated.size(); ++row) {
        const bool fromTp = !isNear(states[quantity::te][row], 1.2 * states[quantity::tz][row]) &&
                            isNear(states[quantity::te][row], 0.9 * states[quantity::tp][row]);
        if (teEstimated[row] > 0.0)
            states.teRule[row] = fromTp || teEstimated[row] == 2.0 ? TeRule::FromTp : TeRule::FromTz;
        // A power that only assumed deep water gives way to the depth that the user now knows.
        if (options.depthMetres &&
            isNear(states[quantity::power][row],
                   bulkPowerKwPerMetre(states[quantity::hs][row], states[quantity::te][row], {})))
            states.column(quantity::power)[row] = noValue;
    }
}

void takeSeaStates(RawRows &rows, const ImportOptions &options, SeaStateSeries &states)
{
    using enum ColumnRole::Kind;
    const std::size_t count = rows.size();
    states.time.resize(count);
    for (const Quantity &each : catalogue())
        if (std::vector<double> &values = rows[each.id.c_str()]; each.isOfWaves() && anyValue(values))
            states.setColumn(each.id, std::move(values));
    states.status = std::move(rows.status);
    states.raisedTests.resize(count);
    states.origin.resize(count, Origin::Table);
    states.teRule.resize(count, TeRule::Measured);
    std::ranges::transform(rows.utcSeconds, states.time.begin(), nearestSecond);
    for (std::size_t row = 0; row < states.status.size(); ++row)
        if (!counts(states.status[row]) || states.status[row] == spindrift::Status::Suspect)
            states.raisedTests[row] = testBit(QualityTest::SourceFlag);
    states.status.resize(count, spindrift::Status::Good);
    restoreExportedColumns(rows[TeEstimated], options, states);
}

// Rows that merely come twice have the same heave too.
bool manyShareTheirTimes(std::span<const TimedSample> samples)
{
    std::size_t count = 0;
    for (std::size_t i = 1; i < samples.size(); ++i)
        if (samples[i].utcSeconds == samples[i - 1].utcSeconds &&
            std::abs(samples[i].heaveMetres - samples[i - 1].heaveMetres) > 0.0)
            ++count;
    return 10 * count > samples.size();
}

void takeRecords(RawRows &rows, const InputFile &file, const ImportOptions &options, StationData &station)
{
    using enum ColumnRole::Kind;
    for (const ColumnRole::Kind role : {North, East, West, SampleFlag, RecordStart})
        rows[role].resize(rows.size(), noValue);
    const std::vector<double> &starts = rows[RecordStart];
    const std::vector<double> &heave = rows[Heave];
    const std::vector<double> &north = rows[North];
    const std::vector<double> &east = rows[East];
    const std::vector<double> &west = rows[West];
    const std::vector<double> &flags = rows[SampleFlag];
    std::map<double, std::vector<TimedSample>> samplesByStart;
    for (std::size_t row = 0; row < rows.size(); ++row)
        samplesByStart[std::fmax(starts[row], -1e12)].push_back({rows.utcSeconds[row], heave[row], north[row],
                                                                 hasValue(east[row]) ? east[row] : 0.0 - west[row],
                                                                 flags[row] > 0.0});
    for (auto &[start, samples] : samplesByStart) {
        std::ranges::stable_sort(samples, {}, &TimedSample::utcSeconds);
        if (manyShareTheirTimes(samples))
            throw DataError(file.path, Words::tr("many different samples share one time, so the fractions of seconds "
                                                 "seem to be lost. If a column holds them, name it with --column "
                                                 "HEADING=millisecond."));
        const double rateHz = usualRateHz(samples);
        const double spanSeconds = samples.back().utcSeconds - samples.front().utcSeconds;
        if (!isWaveRecordRate(rateHz))
            continue; // Such as the levels of a tide gauge.
        if (rows.samplesNeverPause)
            splitContinuousSamples(std::move(samples), file, options, station);
        else if (start > -1e12 && spanSeconds <= secondsPerDay)
            splitIntoRecords(std::move(samples), rateHz, options.recordMinutes, station);
        else
            splitBurstsOrOnTheClock(std::move(samples), rateHz, options, station);
    }
}

// 9.99 m, 999 cm and 9999 mm can be real, but not far above every other sea.
void failNinesThatStandApart(RawRows &rows, const std::string &path, std::vector<std::string> &warnings)
{
    const std::vector<double> &heights = rows[quantity::hs];
    const auto isNines = [](double metres) {
        return std::abs(metres - 9.99) < 1e-6 || std::abs(metres - 9.999) < 1e-6;
    };
    const auto count = std::ranges::count_if(heights, isNines);
    if (count == 0)
        return;
    double highestOtherMetres = noValue;
    for (const double metres : heights)
        highestOtherMetres = isNines(metres) ? highestOtherMetres : std::fmax(highestOtherMetres, metres);
    if (!(highestOtherMetres < (count > 1 ? 8.0 : 5.0)))
        return;
    rows.status.resize(rows.size(), Status::Good);
    for (std::size_t row = 0; row < heights.size(); ++row)
        if (isNines(heights[row]) && rows.status[row] != Status::Edited)
            rows.status[row] = Status::Failed;
    warnings.push_back(
        Words::tr("%1: %2 heights of 9.99 m stand far above the rest, and were taken for a missing code. "
                  "They are kept as failed; accept them if they are real.")
            .with(path, count));
}

StationData stationOf(RawRows rows, const InputFile &file, const ImportOptions &options, FileContent &content)
{
    using enum ColumnRole::Kind;
    StationData station;
    takePosition(rows, file.path, station, content);
    makeSpeedAndDirection(rows, WindEast, WindNorth, builtIn(quantity::windSpeed), -1.0);
    makeSpeedAndDirection(rows, CurrentEast, CurrentNorth, builtIn(quantity::currentSpeed), 1.0);
    takeWind(rows, station.wind);
    station.windHeightMetres = rows.windHeightMetres;
    if (rows[quantity::hs].empty() && station.wind.empty() && !rows[Heave].empty()) {
        takeRecords(rows, file, options, station);
        return station;
    }
    for (const std::string &doubt : doubtsAboutValues(rows))
        content.warnings.push_back(file.path + ": " + doubt);
    const auto countOf = [&](auto wanted) { return std::ranges::count_if(rows[quantity::hs], wanted); };
    if (2 * countOf([](double metres) { return metres > 20.0; }) >
            countOf([](double metres) { return metres > 0.0; }) &&
        rows.status.empty())
        throw DataError(file.path, Words::tr("most of its wave heights are above 20 m. Give their unit, as with "
                                             "--column Hs=hs:cm, or their missing code with --missing."));
    failNinesThatStandApart(rows, file.path, content.warnings);
    station.rowsRead = rows.size();
    warnOfColumnsWithoutRows(rows, file.path, content.warnings);
    takeOthers(rows, station);
    station.rowsLeftOut[Words::tr("no wave height or wind speed")] = countEmptyRows(rows, station.others);
    const std::vector<double> &thirds = rows[quantity::h13];
    for (std::size_t row = 0; row < std::min(thirds.size(), rows[quantity::hs].size()); ++row)
        if (hasValue(thirds[row]) && !hasValue(rows[quantity::hs][row]))
            ++station.rowsLeftOut[Words::tr("H1/3 without the Hs of the other rows")];
    if (!rows[quantity::hs].empty())
        takeSeaStates(rows, options, station.states);
    return station;
}

} // namespace

RawRows RawRows::withRows(std::span<const Row> rows) const
{
    const auto some = [rows](const auto &column) { return column.empty() ? column : gathered(column, rows); };
    RawRows kept{.utcSeconds = some(utcSeconds),
                 .ownQuantities = ownQuantities,
                 .accounts = accounts,
                 .windHeightMetres = windHeightMetres,
                 .status = some(status),
                 .station = some(station),
                 .samplesNeverPause = samplesNeverPause};
    for (const auto &[role, values] : columns)
        kept.columns[role] = some(values);
    return kept;
}

bool isAlwaysZero(std::span<const double> values)
{
    return std::ranges::none_of(values, [](double value) { return std::abs(value) > 0.0; }) &&
           std::ranges::count_if(values, hasValue) >= fewestValuesThatShouldVary;
}

void keepColumn(RawRows &rows, std::size_t index, const ColumnRole &role, std::vector<double> values,
                ColumnAccount account)
{
    // An Hs of 0 fails its row, which is more plainly seen.
    const bool isDead = role.kind == ColumnRole::BuiltIn && role != quantity::hs && builtIn(role.quantity).isBasic &&
                        isAlwaysZero(values);
    if (isDead)
        std::ranges::fill(values, noValue);
    if (!anyValue(values))
        account = {.heading = account.heading, .whyUnused = isDead ? WhyUnused::AlwaysZero : WhyUnused::Empty};
    rows.accounts[index] = std::move(account);
    rows[role] = std::move(values);
}

bool isAllNines(double value)
{
    if (value == 99.0 || value == 999.0)
        return true;
    double power = 100.0;
    while (power < value)
        power *= 10.0;
    return std::ranges::any_of(std::array{1.0, 0.1, 0.01, 0.001},
                               [shortfall = power - value](double step) { return std::abs(shortfall - step) < 1e-5; });
}

void standardiseColumn(std::vector<double> &values, const ColumnRole &role, const Unit &unit,
                       std::span<const double> moreCodes)
{
    const double smallestCode = smallestCodeOf(role, unit);
    const auto [lowest, highest] = plausibleRangeOf(role);
    for (const double code : moreCodes)
        std::ranges::replace(values, code, noValue);
    const bool converts = !unit.isStandard();
    for (double &value : values) {
        const bool isCode = std::abs(value) >= smallestCode && isAllNines(std::abs(value));
        if (converts)
            value = unit.toStandard(value);
        if (isCode || value < lowest || value > highest)
            value = noValue;
    }
    const Quantity *known = findBuiltIn(role.quantity);
    if (known == nullptr || !known->isDirection())
        return;
    if (unit.id == "cartesian")
        std::ranges::transform(values, values.begin(), wrappedDegrees);
    markMissingDirections(values);
    if (known->pointsTowards ? unit.id == "from" : unit.towards)
        std::ranges::transform(values, values.begin(), [](double degrees) { return wrappedDegrees(degrees + 180.0); });
}

void addStations(RawRows rows, const InputFile &file, const ImportOptions &options, FileContent &content)
{
    const std::size_t first = content.stations.size();
    for (const auto &[code, headings] : rows.headingsByCode)
        rows.warnings.push_back(
            Words::tr("%1 under \"%2\" stands far from its other values, and was taken for a missing code.")
                .with(code, headings.size() > 3 ? headings[0] + "\", \"" + headings[1] + "\", \"..."
                                                : joined(headings, "\", \"")));
    for (const std::string &warning : rows.warnings)
        content.warnings.push_back(file.path + ": " + warning);
    const std::map<std::string, std::size_t> leftOut = std::move(rows.rowsLeftOut);
    if (rows.stationNames.size() < 2 && (rows.stationNames.empty() || options.station.empty())) {
        const std::string label = rows.stationNames.empty() ? "" : rows.stationNames.front();
        content.stations.push_back(stationOf(std::move(rows), file, options, content));
        content.stations.back().label = label;
    } else {
        std::vector<std::vector<Row>> rowsByStation(rows.stationNames.size());
        for (Row row = 0; row < rows.size(); ++row)
            rowsByStation[rows.station[row]].push_back(row);
        for (std::size_t i = 0; i < rowsByStation.size(); ++i) {
            content.stationNames.push_back(rows.stationNames[i]);
            if (!options.station.empty() && lowerCase(options.station) != lowerCase(rows.stationNames[i]))
                continue;
            content.stations.push_back(stationOf(rows.withRows(rowsByStation[i]), file, options, content));
            content.stations.back().name = options.station.empty() ? rows.stationNames[i] : "";
        }
        content.flagsThatApply.insert(ReadingFlag::Station);
    }
    for (const auto &[reason, count] : leftOut) {
        if (content.stations.size() > first) {
            content.stations[first].rowsRead += count;
            content.stations[first].rowsLeftOut[reason] += count;
        }
    }
}

} // namespace spindrift
