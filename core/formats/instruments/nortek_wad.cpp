#include "core/formats/input/record_splitter.h"
#include "core/formats/instruments/nortek_bursts.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

// The time in six, pressure, two distances to the surface, their quality, an analogue input, three velocities and
// three amplitudes.
constexpr std::size_t wadColumnCount = 17;
constexpr std::size_t wadFirstDistanceColumn = 7;

bool hasDatedWadRows(const InputFile &file)
{
    const Fields fields = firstNortekRow(file);
    if (fields.size() != wadColumnCount)
        return false;
    // Nortek's files of sensors have as many columns, but their decimals in other places.
    const auto hasDecimals = [&fields](std::size_t column) {
        return fields[column].find('.') != std::string_view::npos;
    };
    return std::ranges::all_of(std::array<std::size_t, 6>{6, 7, 8, 11, 12, 13}, hasDecimals) &&
           std::ranges::none_of(std::array<std::size_t, 4>{9, 14, 15, 16}, hasDecimals);
}

// A user who names columns wants something other than this layout's surface track, such as the pressure.
bool isNortekWad(const InputFile &file, const ImportOptions &options)
{
    return options.columns.empty() && (hasDatedWadRows(file) || lowerCase(file.name()).ends_with(".wad"));
}

FileContent readNortekWad(const InputFile &file, const ImportOptions &options)
{
    if (!hasDatedWadRows(file))
        throw UnreadFormat(file.path, Words::tr("it is not a Nortek .wad file of 17 columns with a date in each row. "
                                                "Import the .wap file that Nortek's software exports."));
    InstrumentClock clock(options);
    std::vector<double> distancesMetres;
    Fields fields;
    for (Lines lines(file); lines.next();) {
        lines.split(' ', fields);
        lines.expectColumns(fields, wadColumnCount);
        clock.add(clockSecondsOf(nortekTimeFields(fields), lines), lines);
        for (const std::size_t column : {wadFirstDistanceColumn, wadFirstDistanceColumn + 1}) {
            const double metres = nortekValue(fields[column], "AST", lines);
            distancesMetres.push_back(metres > 0.0 ? metres : noValue); // Zero if no surface was found.
        }
    }
    FileContent content{.stations = std::vector<StationData>(1)};
    std::vector<TimedSample> samples;
    for (const double utcSeconds : clock.utcSeconds(file, content))
        samples.push_back({.utcSeconds = utcSeconds, .heaveMetres = distancesMetres[2 * samples.size()]});
    const std::size_t rowCount = samples.size();
    const double rateHz = 2.0 * usualRateHz(samples);
    if (!isWaveRecordRate(rateHz))
        throw DataError(file.path, Words::tr("its times do not step like those of a wave record (0.2 to 1000 Hz)."));

    // The second distance of a row was measured half way to the next row.
    for (std::size_t row = 0; row < rowCount; ++row)
        samples.push_back(
            {.utcSeconds = samples[row].utcSeconds + 1.0 / rateHz, .heaveMetres = distancesMetres[2 * row + 1]});
    std::ranges::stable_sort(samples, {}, &TimedSample::utcSeconds);
    splitBurstsOrOnTheClock(std::move(samples), rateHz, options, content.stations.front());
    return content;
}

} // namespace

/// An AWAC's samples (.wad). Its acoustic surface track is read, as a record at twice the rate of the rows.
extern const Reader nortekWadReader{
    .id = "nortek-wad",
    .title = LateWords::tr("Nortek surface track"),
    .recognises = isNortekWad,
    .read = readNortekWad,
    .fixedColumns = "date=time,Pressure=,AST distance 1=heave:m,AST distance 2=heave:m,other columns="};

} // namespace spindrift
