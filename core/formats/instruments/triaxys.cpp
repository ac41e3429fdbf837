#include "core/formats/input/time_stamps.h"
#include "core/formats/instruments/instrument_clock.h"
#include "core/formats/spectra/densities.h"
#include "core/formats/spectra/spreading.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/strings.h"

#include <map>

namespace spindrift {
namespace {

using TriaxysHeader = std::map<std::string, std::string_view>;

bool isTriaxysReport(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return lines.next() && plainKey(lines.text().substr(0, 40)).starts_with("triaxysbuoydata");
}

// The lines "KEY = value" below the title, by their plain keys. Leaves `lines` on the last of them.
TriaxysHeader triaxysHeaderOf(Lines &lines)
{
    TriaxysHeader header;
    for (Lines ahead = lines; ahead.next(); lines = ahead) {
        const std::size_t equals = ahead.text().find('=');
        if (equals == std::string_view::npos)
            break;
        header[plainKey(ahead.text().substr(0, equals))] = trimmed(ahead.text().substr(equals + 1));
    }
    return header;
}

double triaxysNumber(TriaxysHeader &header, std::string_view key, const Lines &lines)
{
    const double number = cellNumber(header[plainKey(key)]);
    if (!(number >= 0.0))
        lines.fail(Words::tr("the lines above do not give %1.").with(key));
    return number;
}

// The date is "2018-01-31 21:00(UTC)" or "2019 Jan 01 00:00(UTC)".
UtcSeconds triaxysTime(std::string_view date, const Lines &lines, const InputFile &file, const ImportOptions &options,
                       FileContent &content)
{
    const std::size_t bracket = std::min(date.find('('), date.size());
    const auto stamp = parseTimeStamp(trimmed(date.substr(0, bracket)), true);
    if (!stamp || !isPlausibleTime(stamp->dayFirstSeconds))
        lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(date)));
    std::optional<int> zoneSeconds = stamp->zoneSeconds;
    if (bracket < date.size() && date.ends_with(')'))
        zoneSeconds = parseZone(date.substr(bracket + 1, date.size() - bracket - 2));
    if (zoneSeconds)
        return std::llround(stamp->dayFirstSeconds) - *zoneSeconds;
    InstrumentClock clock(options);
    clock.add(stamp->dayFirstSeconds, lines);
    return std::llround(clock.utcSeconds(file, content).front());
}

// The title may end in the buoy's serial numbers and its position, in degrees and minutes: 4857.6668S16631.6837W.
void takeTriaxysPlace(std::string_view title, StationData &station)
{
    const std::vector<std::string_view> parts = splitAt(title, '-');
    const std::string_view place = trimmed(parts.back());
    const std::size_t letter = place.find_first_of("NS");
    if (parts.size() < 3 || letter == std::string_view::npos || !(place.ends_with('E') || place.ends_with('W')))
        return;
    const auto degreesOf = [](std::string_view digits) {
        const double number = cellNumber(digits);
        const double minutes = std::fmod(number, 100.0);
        return number >= 0.0 && minutes < 60.0 ? std::floor(number / 100.0) + minutes / 60.0 : noValue;
    };
    const double latitudeDegrees = degreesOf(place.substr(0, letter));
    const double longitudeDegrees = degreesOf(place.substr(letter + 1, place.size() - letter - 2));
    // A buoy without a fix writes zeros.
    if (!(latitudeDegrees <= 90.0 && longitudeDegrees <= 180.0 && latitudeDegrees + longitudeDegrees > 0.0))
        return;
    station.label = trimmed(parts[1]);
    station.latitudeDegrees = place[letter] == 'S' ? -latitudeDegrees : latitudeDegrees;
    station.longitudeDegrees = place.ends_with('W') ? -longitudeDegrees : longitudeDegrees;
}

// All the rows below the header, one after another.
std::vector<double> triaxysRows(Lines &lines, std::size_t columnCount, double rowCount)
{
    std::vector<double> numbers;
    Fields fields;
    for (std::size_t previousWidth = 0; lines.next(); previousWidth = fields.back().size()) {
        lines.split(' ', fields);
        lines.expectColumns(fields, columnCount);
        // The numbers have one width, and one that has lost its exponent would still read as a number.
        if (lines.isUnterminated() && fields.back().size() < previousWidth)
            lines.fail(Words::tr("the file is cut short in the middle of this line."));
        for (std::size_t column = 0; column < columnCount; ++column)
            numbers.push_back(densityIn(fields[column], lines));
    }
    if (const std::size_t foundCount = numbers.size() / columnCount; static_cast<double>(foundCount) != rowCount)
        lines.fail(Words::tr("expected %1 bands of rising frequency but found %2.").with(rowCount, foundCount));
    return numbers;
}

Spectrum triaxysHeaveSpectrum(TriaxysHeader &header, Lines &lines)
{
    const std::vector<double> numbers = triaxysRows(lines, 2, triaxysNumber(header, "NUMBER OF FREQUENCIES", lines));
    Spectrum spectrum;
    for (std::size_t i = 0; i < numbers.size(); i += 2) {
        spectrum.frequencyHz.push_back(numbers[i]);
        spectrum.densityM2PerHz.push_back(numbers[i + 1]);
    }
    return spectrum;
}

// No unit is stated. Taken as m2/Hz per degree, the densities sum to those of the buoy's NONDIRSPEC file.
Spectrum triaxysDirectionalSpectrum(TriaxysHeader &header, Lines &lines)
{
    const double firstHz = triaxysNumber(header, "INITIAL FREQUENCY (Hz)", lines);
    const double stepHz = triaxysNumber(header, "FREQUENCY SPACING (Hz)", lines);
    const double stepDegrees = triaxysNumber(header, "DIRECTION SPACING (DEG)", lines);
    const double statedCount = triaxysNumber(header, "NUMBER OF DIRECTIONS", lines);
    // A column for 360 degrees repeats that for 0.
    const double circleCount = std::round(360.0 / stepDegrees);
    const std::string_view range = header["columns"];
    if (!(std::abs(circleCount * stepDegrees - 360.0) < 0.5) || circleCount > mostColumns ||
        (statedCount != circleCount && statedCount != circleCount + 1.0) ||
        cellNumber(range.substr(0, range.find(' '))) > 0.0)
        lines.fail(Words::tr("the directions above do not go once round the circle from 0."));
    const auto columnCount = static_cast<std::size_t>(statedCount);
    const auto directionCount = static_cast<std::size_t>(circleCount);
    const std::vector<double> numbers =
        triaxysRows(lines, columnCount, triaxysNumber(header, "NUMBER OF FREQUENCIES", lines));

    Spectrum spectrum;
    std::vector<double> m2PerHzDegree;
    for (std::size_t band = 0; band < numbers.size() / columnCount; ++band) {
        spectrum.frequencyHz.push_back(firstHz + static_cast<double>(band) * stepHz);
        const auto row = std::span(numbers).subspan(band * columnCount, directionCount);
        m2PerHzDegree.insert(m2PerHzDegree.end(), row.begin(), row.end());
    }
    setDirectionalDensities(spectrum, directionsRoundTheCircle(0.0, directionCount), 360.0 / circleCount,
                            m2PerHzDegree);
    return spectrum;
}

FileContent readTriaxysReport(const InputFile &file, const ImportOptions &options)
{
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    Lines lines(file);
    lines.next();
    takeTriaxysPlace(lines.text(), station);
    TriaxysHeader header = triaxysHeaderOf(lines);
    const std::string type = plainKey(header["type"]);
    const bool isDirectional = type == "directionalspectrum";
    if (!isDirectional && type != "nondirectionalspectrum")
        throw UnreadFormat(file.path, Words::tr("it is a TRIAXYS report of the type \"%1\", which Spindrift does not "
                                                "read. Import the DIRSPEC or NONDIRSPEC files.")
                                          .with(excerpt(header["type"])));
    const UtcSeconds time = triaxysTime(header["date"], lines, file, options, content);
    Spectrum spectrum = isDirectional ? triaxysDirectionalSpectrum(header, lines) : triaxysHeaveSpectrum(header, lines);
    if (!areBandCentres(spectrum.frequencyHz))
        lines.fail(Words::tr("the frequencies do not rise."));
    spectrum.time = time;
    spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);
    if (isDirectional)
        content.warnings.push_back(compassDirectionsWarning(file.path));
    station.spectra.push_back(std::move(spectrum));
    station.rowsRead = 1;
    return content;
}

} // namespace

/// One spectrum of a TRIAXYS buoy: NONDIRSPEC, or DIRSPEC with a column for each direction.
extern const Reader triaxysReader{.id = "triaxys",
                                  .title = LateWords::tr("TRIAXYS spectrum"),
                                  .recognises = isTriaxysReport,
                                  .read = readTriaxysReport,
                                  .fixedColumns = "DATE=time,densities=spectrum",
                                  .hasCompass = true};

} // namespace spindrift
