#include "core/formats/table/raw_rows.h"

#include "core/spectra/wave_power.h"
#include "core/formats/input/record_splitter.h"
#include "core/support/errors.h"
#include "core/support/strings.h"

#include <algorithm>
#include <set>

namespace spindrift {
namespace {

// 99, 99.9, 999.99, 9999 and so on.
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

// Some sources count directions from -180 to 180; elsewhere a negative one is a code.
void markMissingDirections(std::vector<double> &degrees)
{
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

double medianOf(std::vector<double> values, double fraction = 0.5)
{
    std::erase_if(values, std::not_fn(hasValue));
    return quantileInPlace(values, fraction);
}

void takePosition(RawRows &rows, const std::string &path, StationData &station, FileContent &content)
{
    const auto within = [&](ColumnRole role, double lowest, double highest) {
        const double median = medianOf(rows[role]);
        return median >= lowest && median <= highest ? std::optional(median) : std::nullopt;
    };
    station.latitudeDegrees = within(ColumnRole::Latitude, -90.0, 90.0);
    station.longitudeDegrees = within(ColumnRole::Longitude, -180.0, 360.0);
    // No one depth serves the rows of several moorings.
    if (medianOf(rows[ColumnRole::Depth], 0.9) <= 1.25 * medianOf(rows[ColumnRole::Depth], 0.1))
        station.depthMetres = within(ColumnRole::Depth, 0.1, 9000.0);
    const auto spread = [&](ColumnRole role) { return medianOf(rows[role], 0.98) - medianOf(rows[role], 0.02); };
    if (const double degrees = std::fmax(spread(ColumnRole::Latitude), spread(ColumnRole::Longitude)); degrees > 0.2)
        content.warnings.push_back(Words::tr("%1: its positions lie up to %2 degrees apart, but are read as one site.")
                                       .with(path, formatNumber(degrees, 2)));
}

void takeWind(RawRows &rows, WindSeries &wind)
{
    using enum ColumnRole;
    std::vector<double> &speeds = rows[WindSpeed];
    std::vector<double> &directions = rows[WindDirection];
    if (!anyValue(speeds) && !rows[WindEast].empty() && !rows[WindNorth].empty()) {
        speeds.resize(rows.size());
        directions.resize(rows.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
            speeds[row] = std::hypot(rows[WindEast][row], rows[WindNorth][row]);
            directions[row] =
                wrappedDegrees(std::atan2(-rows[WindEast][row], -rows[WindNorth][row]) / radiansPerDegree);
        }
    }
    directions.resize(speeds.size(), noValue);
    wind.time.reserve(speeds.size());
    wind.metresPerSecond.reserve(speeds.size());
    wind.directionDegrees.reserve(speeds.size());
    for (std::size_t row = 0; row < speeds.size(); ++row)
        if (hasValue(speeds[row]))
            wind.append(nearestSecond(rows.utcSeconds[row]), speeds[row], directions[row]);
}

// In a strong wind the waves come from where it does. If they come from the opposite side, one of them says "towards".
bool wavesOpposeWind(RawRows &rows)
{
    using enum ColumnRole;
    std::size_t strongCount = 0;
    std::size_t opposedCount = 0;
    for (std::size_t row = 0; row < std::min(rows[Direction].size(), rows[WindSpeed].size()); ++row) {
        const double apartDegrees = std::abs(rows[Direction][row] - rows[WindDirection][row]);
        if (rows[WindSpeed][row] > 10.0 && hasValue(apartDegrees)) {
            ++strongCount;
            opposedCount += std::abs(apartDegrees - 180.0) < 60.0 ? 1U : 0U;
        }
    }
    return strongCount >= 30 && opposedCount * 4 > strongCount * 3;
}

// Spindrift's own tables say which energy periods were estimates, and hold a power for every row.
void restoreExportedColumns(const std::vector<double> &teEstimated, const ImportOptions &options,
                            SeaStateSeries &states)
{
    const auto isNear = [](double a, double b) { return std::abs(a - b) < 1e-7 * b; };
    for (std::size_t row = 0; row < teEstimated.size(); ++row) {
        const bool fromTp = !isNear(states.teSeconds[row], 1.2 * states.tzSeconds[row]) &&
                            isNear(states.teSeconds[row], 0.9 * states.tpSeconds[row]);
        if (teEstimated[row] > 0.0)
            states.teRule[row] = fromTp || teEstimated[row] == 2.0 ? TeRule::FromTp : TeRule::FromTz;
        // A power that only assumed deep water gives way to the depth that the user now knows.
        if (options.depthMetres &&
            isNear(states.powerKwPerMetre[row], bulkPowerKwPerMetre(states.hsMetres[row], states.teSeconds[row], {})))
            states.powerKwPerMetre[row] = noValue;
    }
}

void takeSeaStates(RawRows &rows, const ImportOptions &options, SeaStateSeries &states)
{
    using enum ColumnRole;
    const std::size_t count = rows.size();
    const auto take = [&](ColumnRole role) {
        rows[role].resize(count, noValue);
        return std::move(rows[role]);
    };
    states = {.time = std::vector<UtcSeconds>(count),
              .hsMetres = take(Hs),
              .tzSeconds = take(Tz),
              .teSeconds = take(Te),
              .tpSeconds = take(Tp),
              .hmaxMetres = take(Hmax),
              .directionDegrees = take(Direction),
              .powerKwPerMetre = take(Power),
              .windMetresPerSecond = std::vector(count, noValue),
              .windDirectionDegrees = std::vector(count, noValue),
              .status = std::move(rows.status),
              .raisedTests = std::vector<TestSet>(count),
              .origin = std::vector(count, Origin::Table),
              .teRule = std::vector(count, TeRule::Measured)};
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
    using enum ColumnRole;
    for (const ColumnRole role : {North, East, West, SampleFlag, RecordStart})
        rows[role].resize(rows.size(), noValue);
    std::map<double, std::vector<TimedSample>> samplesByStart;
    for (std::size_t row = 0; row < rows.size(); ++row)
        samplesByStart[std::fmax(rows[RecordStart][row], -1e12)].push_back(
            {rows.utcSeconds[row], rows[Heave][row], rows[North][row],
             hasValue(rows[East][row]) ? rows[East][row] : 0.0 - rows[West][row], rows[SampleFlag][row] > 0.0});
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
    const std::vector<double> &heights = rows[ColumnRole::Hs];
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
    using enum ColumnRole;
    StationData station;
    takePosition(rows, file.path, station, content);
    takeWind(rows, station.wind);
    if (rows[Hs].empty() && station.wind.empty() && !rows[Heave].empty()) {
        takeRecords(rows, file, options, station);
        return station;
    }
    if (wavesOpposeWind(rows))
        content.warnings.push_back(Words::tr("%1: in strong winds its waves come from the opposite side. If a column "
                                             "gives where they go, say so with --column HEADING=direction:towards.")
                                       .with(file.path));
    const auto countOf = [&](auto wanted) { return std::ranges::count_if(rows[Hs], wanted); };
    if (2 * countOf([](double metres) { return metres > 20.0; }) >
            countOf([](double metres) { return metres > 0.0; }) &&
        rows.status.empty())
        throw DataError(file.path, Words::tr("most of its wave heights are above 20 m. Give their unit, as with "
                                             "--column Hs=hs:cm, or their missing code with --missing."));
    failNinesThatStandApart(rows, file.path, content.warnings);
    station.rowsRead = rows.size();
    const auto isGiven = [&](ColumnRole role, std::size_t row) {
        return row < rows[role].size() && hasValue(rows[role][row]);
    };
    std::size_t emptyCount = 0;
    for (std::size_t row = 0; row < rows.size(); ++row)
        emptyCount += isGiven(Hs, row) || isGiven(WindSpeed, row) ? 0U : 1U;
    station.rowsLeftOut[Words::tr("no wave height or wind speed")] = emptyCount;
    if (!rows[Hs].empty())
        takeSeaStates(rows, options, station.states);
    return station;
}

} // namespace

RawRows RawRows::withRows(std::span<const Row> rows) const
{
    const auto gathered = [rows](const auto &column) {
        std::remove_cvref_t<decltype(column)> kept(column.empty() ? 0 : rows.size());
        for (std::size_t i = 0; i < kept.size(); ++i)
            kept[i] = column[rows[i]];
        return kept;
    };
    RawRows some{.utcSeconds = gathered(utcSeconds),
                      .status = gathered(status),
                      .station = gathered(station),
                      .samplesNeverPause = samplesNeverPause};
    std::ranges::transform(columns, some.columns.begin(), gathered);
    return some;
}

void standardiseColumn(std::vector<double> &values, ColumnRole role, const Unit &unit,
                       std::span<const double> moreCodes)
{
    using enum ColumnRole;
    const Measure measure = roleInfo(role).measure;
    const bool isSigned = role == WindEast || role == WindNorth || role >= Latitude;
    // The smallest run of nines that cannot be a reading, and the size beyond which nothing is.
    const double smallestCode = role == Depth || role == Power || role == Longitude || measure == Measure::Angle
                                    ? 9999.0
                                : measure == Measure::Speed  ? std::max(99.0, 40.0 / unit.toStandard(1.0))
                                : measure == Measure::Length ? std::max(99.0, 20.0 / unit.toStandard(1.0))
                                                             : 99.0;
    const double largest = measure == Measure::Speed ? 150.0 : role == Depth || role == Power ? 3e4 : 900.0;
    const double lowest = isSigned ? -largest : measure == Measure::Angle ? -360.0 : role == Hs ? -0.99 : 0.0;
    for (const double code : moreCodes)
        std::ranges::replace(values, code, noValue);
    const bool converts = unit.multiplier != unit.divisor;
    for (double &value : values) {
        const bool isCode = std::abs(value) >= smallestCode && isAllNines(std::abs(value));
        if (converts)
            value = unit.toStandard(value);
        if (isCode || value < lowest || value > largest)
            value = noValue;
    }

    if (measure == Measure::Angle)
        markMissingDirections(values);
    if (unit.towards)
        std::ranges::transform(values, values.begin(), [](double degrees) { return wrappedDegrees(degrees + 180.0); });
}

void addStations(RawRows rows, const InputFile &file, const ImportOptions &options, FileContent &content)
{
    const std::size_t first = content.stations.size();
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
    }
    for (const auto &[reason, count] : leftOut) {
        if (content.stations.size() > first) {
            content.stations[first].rowsRead += count;
            content.stations[first].rowsLeftOut[reason] += count;
        }
    }
}

} // namespace spindrift
