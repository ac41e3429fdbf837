#include "core/formats/models/direction_bins.h"
#include "core/formats/models/model_points.h"
#include "core/formats/models/model_text.h"
#include "core/formats/spectra/spreading.h"
#include "core/formats/table/raw_rows.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

constexpr std::string_view ww3Signature = "'WAVEWATCH III SPECTRA'";

struct Ww3Header
{
    std::vector<double> frequencyHz;
    DirectionBins directions;
    std::size_t pointCount = 0;
};

/// The line above each spectrum.
struct Ww3PointLine
{
    ModelPoint point;
    double depthMetres = noValue;
    double windMetresPerSecond = noValue;
    double windFromDegrees = noValue;
};

/// What has been read, point by point.
struct Ww3Points
{
    std::vector<ModelPoint> points;
    std::vector<StationData> stations;
    std::vector<std::vector<double>> depthsMetres;
    bool anyMoves = false;
};

bool isWw3Spectra(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return lines.next() && trimmed(lines.text()).starts_with(ww3Signature);
}

Ww3Header readWw3Header(ModelText &text)
{
    text.nextWord();
    Fields counts;
    splitFields(trimmed(text.line().text()).substr(ww3Signature.size()), ' ', counts);
    counts.resize(3);
    const std::size_t bands = text.countIn(counts[0], LateWords::tr("the number of frequencies"), mostModelFrequencies);
    const std::size_t bins = text.countIn(counts[1], LateWords::tr("the number of directions"), mostModelDirections);
    Ww3Header header{.pointCount = text.countIn(counts[2], LateWords::tr("the number of points"), mostModelPoints)};

    header.frequencyHz = text.nextNumbers(bands, LateWords::tr("the frequency"));
    if (!areBandCentres(header.frequencyHz))
        text.line().fail(Words::tr("the frequencies up to here are not two or more that rise."));
    std::vector<double> directions = text.nextNumbers(bins, LateWords::tr("the direction"));
    for (double &direction : directions) // Radians that the waves go to.
        direction = direction / radiansPerDegree + 180.0;
    auto even = evenDirectionBins(directions);
    if (!even)
        text.line().fail(Words::tr("the directions up to here are not two or more in even steps."));
    header.directions = std::move(*even);
    return header;
}

Ww3PointLine readWw3PointLine(ModelText &text)
{
    if (!text.next() || text.line().isUnterminated())
        text.failAsCutShort();
    const std::string_view line = trimmed(text.line().text());
    const std::size_t nameEnd = line.rfind('\'');
    // The columns touch where a number fills its own, as in "21.67-158.12".
    std::string parted;
    for (const char c : line.substr(nameEnd + 1))
        parted += c == '-' ? std::string(" -") : std::string(1, c);
    Fields fields;
    splitFields(parted, ' ', fields);
    if (!line.starts_with('\'') || nameEnd == 0 || fields.size() < 5)
        text.line().fail(
            Words::tr("expected a point's name, position, depth and wind but found \"%1\".").with(excerpt(line)));

    const double latitude = text.line().numberIn(fields[0], LateWords::tr("the position"));
    const double longitude = text.line().numberIn(fields[1], LateWords::tr("the position"));
    if (!(std::abs(longitude) <= 360.0 && std::abs(latitude) <= 90.0))
        text.line().fail(Words::tr("%1 and %2 are not a longitude and a latitude.").with(longitude, latitude));
    Ww3PointLine read{.point = sphericalPoint(latitude, longitude),
                      .depthMetres = text.line().numberIn(fields[2], LateWords::tr("the depth")),
                      .windMetresPerSecond = text.line().numberIn(fields[3], LateWords::tr("the wind")),
                      .windFromDegrees = text.line().numberIn(fields[4], LateWords::tr("the wind"))};
    if (const std::string_view name = trimmed(line.substr(1, nameEnd - 1)); !name.empty())
        read.point.name = name;
    return read;
}

// The file has densities per radian, with the frequency running fastest.
Spectrum readWw3Spectrum(ModelText &text, const Ww3Header &header, UtcSeconds time)
{
    const std::size_t bands = header.frequencyHz.size();
    const std::size_t bins = header.directions.fromDegrees.size();
    const std::vector<double> perRadian = text.nextNumbers(bands * bins, LateWords::tr("the density"));
    std::vector<double> perDegree(perRadian.size());
    for (std::size_t i = 0; i < perRadian.size(); ++i)
        perDegree[i % bands * bins + i / bands] = perRadian[i] < 0.0 ? noValue : perRadian[i] * radiansPerDegree;
    Spectrum spectrum{
        .time = time, .frequencyHz = header.frequencyHz, .bandwidthHz = bandwidthsFromCentres(header.frequencyHz)};
    setDirectionalDensities(spectrum, header.directions.fromDegrees, header.directions.stepDegrees, perDegree);
    return spectrum;
}

// From the line of the time, which `text` is on.
void readWw3Time(ModelText &text, const Ww3Header &header, Ww3Points &read)
{
    if (text.line().isUnterminated())
        text.failAsCutShort();
    const auto time = parseModelTime(trimmed(text.line().text()));
    if (!time)
        text.line().fail(
            Words::tr("expected %1 but found \"%2\".").with("YYYYMMDD hhmmss", excerpt(text.line().text())));
    for (std::size_t i = 0; i < header.pointCount; ++i) {
        const Ww3PointLine line = readWw3PointLine(text);
        if (i < read.points.size() && line.point.name != read.points[i].name)
            text.line().fail(Words::tr("expected %1 but found \"%2\".")
                                 .with(excerpt(read.points[i].name), excerpt(line.point.name)));
        Spectrum spectrum = readWw3Spectrum(text, header, *time);
        if (i == read.points.size()) {
            read.points.push_back(line.point);
            read.stations.push_back({.windHeightMetres = modelWindHeightMetres});
            read.depthsMetres.emplace_back();
        }
        read.anyMoves = read.anyMoves || line.point.latitudeDegrees != read.points[i].latitudeDegrees ||
                        line.point.longitudeDegrees != read.points[i].longitudeDegrees;
        addModelSpectrum(read.stations[i], std::move(spectrum));
        if (line.depthMetres >= 0.1 && line.depthMetres <= 12000.0)
            read.depthsMetres[i].push_back(line.depthMetres);
        if (line.windMetresPerSecond >= 0.0 &&
            line.windMetresPerSecond <= builtIn(quantity::windSpeed).highestPlausible)
            appendWind(read.stations[i].wind, *time, line.windMetresPerSecond, wrappedDegrees(line.windFromDegrees));
    }
}

FileContent readWw3Spectra(const InputFile &file, const ImportOptions &options)
{
    FileContent content;
    ModelText text(file);
    const Ww3Header header = readWw3Header(text);
    Ww3Points read;
    try {
        text.nextWord();
        do
            readWw3Time(text, header, read);
        while (text.next());
    } catch (const EndsTooSoon &end) {
        if (read.points.empty())
            throw;
        content.warnings.push_back(warningOfEnd(end));
    }
    for (std::size_t i = 0; i < read.stations.size(); ++i) {
        StationData &station = read.stations[i];
        if (!read.depthsMetres[i].empty()) // It moves with the tide.
            station.depthMetres = quantileInPlace(read.depthsMetres[i], 0.5);
        if (isAlwaysZero(station.wind[quantity::windSpeed])) // The model was run without wind.
            station.wind = {};
    }
    if (read.anyMoves)
        content.warnings.push_back(
            Words::tr("%1: its points move, but each is read as one site at its first position.").with(file.path));
    addModelStations(std::move(read.points), std::move(read.stations), file, options, content);
    return content;
}

} // namespace

/// The text file in which WAVEWATCH III gives two-dimensional spectra at points, with their depth and wind.
extern const Reader ww3SpectraReader{
    .id = "ww3-spectra",
    .title = LateWords::tr("WAVEWATCH III spectra"),
    .recognises = isWw3Spectra,
    .read = readWw3Spectra,
    .family = FormatFamily::Model,
    .fixedColumns = "date=time,latitude=latitude,longitude=longitude,depth=depth:m,wind speed=wind_speed:m/s,"
                    "wind direction=wind_direction:deg,current speed=,current direction=,densities=spectrum:m²/Hz/rad"};

} // namespace spindrift
