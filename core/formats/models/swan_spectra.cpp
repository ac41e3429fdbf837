#include "core/formats/input/record_start.h"
#include "core/formats/models/swan_header.h"
#include "core/formats/spectra/spreading.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isSwanSpectra(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    Fields fields;
    return lines.next() && splitFields(lines.text(), ' ', fields, 3) && fields.size() > 1 && fields[0] == "SWAN" &&
           fields[1] == "1" && (fields.size() == 2 || lowerCase(lines.text()).find("spectral") != std::string::npos);
}

// A scale, and then whole numbers with the direction running fastest.
void readSwanTwoDimensions(ModelText &text, const SwanHeader &header, Spectrum &spectrum)
{
    const double factor = text.line().numberIn(text.nextWord(), LateWords::tr("the factor"));
    const DirectionBins &bins = *header.directions;
    std::vector<double> densities =
        text.nextNumbers(spectrum.size() * bins.fromDegrees.size(), LateWords::tr("the density"));
    for (double &density : densities)
        density = density < 0.0 || factor < 0.0 ? noValue : density * factor / header.densityDivisor;
    setDirectionalDensities(spectrum, bins.fromDegrees, bins.stepDegrees, densities);
}

// A row for each frequency. SWAN writes the exception values where a band has no energy.
void readSwanOneDimension(ModelText &text, const SwanHeader &header, Spectrum &spectrum)
{
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        std::vector<double> row = text.nextNumbers(header.exceptionValues.size(), LateWords::tr("the density"));
        for (std::size_t i = 0; i < row.size(); ++i)
            row[i] = row[i] == header.exceptionValues[i] ? noValue : row[i];
        row.resize(3, noValue);
        const double density = hasValue(row[0]) ? row[0] / header.densityDivisor : 0.0;
        spectrum.densityM2PerHz.push_back(density < 0.0 ? noValue : density);
        const double fromDegrees = header.isCartesian ? nauticalFromCartesian(row[1]) : row[1];
        setSpreading(spectrum, band,
                     spreadingFromCentred(fromDegrees, std::min(row[2], widestSpreadDegrees), noValue, noValue));
    }
}

// From the line that `text` is on. It is empty for a point that is dry or has no energy.
Spectrum readSwanSpectrum(ModelText &text, const SwanHeader &header, UtcSeconds time)
{
    const std::string word = lowerCase(text.fields().front());
    if (word == "nodata" || word == "zero")
        return {};
    if (text.line().isUnterminated())
        text.failAsCutShort();
    if (word != (header.directions ? "factor" : "location"))
        text.line().fail(
            Words::tr("expected %1 but found \"%2\".")
                .with(header.directions ? "FACTOR, ZERO, NODATA" : "LOCATION, NODATA", excerpt(text.fields().front())));
    Spectrum spectrum{.time = time, .frequencyHz = header.frequencyHz, .bandwidthHz = header.bandwidthHz};
    if (header.directions)
        readSwanTwoDimensions(text, header, spectrum);
    else
        readSwanOneDimension(text, header, spectrum);
    return std::ranges::all_of(spectrum.densityM2PerHz, [](double density) { return density == 0.0; }) ? Spectrum()
                                                                                                       : spectrum;
}

UtcSeconds timeOfSwanLine(const ModelText &text, const TimeZone &zone)
{
    const auto clockSeconds = parseModelTime(text.fields().front());
    if (text.line().isUnterminated())
        text.failAsCutShort();
    if (!clockSeconds)
        text.line().fail(
            Words::tr("expected %1 but found \"%2\".").with("YYYYMMDD.hhmmss", excerpt(text.fields().front())));
    const auto offsets = offsetsAt(zone, static_cast<double>(*clockSeconds));
    if (!offsets)
        text.line().fail(whySkipped(zone, static_cast<double>(*clockSeconds)));
    return *clockSeconds - offsets->firstSeconds;
}

void readSwanPoints(ModelText &text, const SwanHeader &header, UtcSeconds time, std::vector<StationData> &stations)
{
    for (StationData &station : stations) {
        text.nextWord();
        addModelSpectrum(station, readSwanSpectrum(text, header, time));
    }
}

bool hasWidestSpread(const StationData &station)
{
    const double shortest = spreadingFromCentred(0.0, widestSpreadDegrees, noValue, noValue).a1;
    for (const Spectrum &spectrum : station.spectra)
        for (std::size_t band = 0; band < spectrum.a1.size(); ++band)
            if (std::hypot(spectrum.a1[band], spectrum.b1[band]) < 1.001 * shortest)
                return true;
    return false;
}

FileContent readSwanSpectra(const InputFile &file, const ImportOptions &options)
{
    FileContent content;
    ModelText text(file);
    const SwanHeader header = readSwanHeader(text, file.path, content.warnings);
    if (header.hasTimes && !header.isInUtc) {
        content.flagsThatApply.insert(ReadingFlag::Zone);
        if (!options.zone)
            content.warnings.push_back(warningOfSwanZone(file.path));
    }
    const TimeZone zone = header.isInUtc ? TimeZone() : options.zone.value_or(0);

    std::vector<StationData> stations(header.points.size(),
                                      {.depthMetres = header.depthMetres, .synthetic = header.isSynthetic});
    try {
        if (!header.hasTimes)
            readSwanPoints(text, header, startOfUndatedFile(file, options, content), stations);
        while (text.next()) {
            if (!header.hasTimes)
                text.line().fail(Words::tr("more follows the last point, although the header has no TIME."));
            readSwanPoints(text, header, timeOfSwanLine(text, zone), stations);
        }
    } catch (const EndsTooSoon &end) {
        if (stations.front().rowsRead == 0)
            throw;
        content.warnings.push_back(warningOfEnd(end));
    }
    addModelStations(header.points, std::move(stations), file, options, content);
    if (!header.directions && std::ranges::any_of(content.stations, hasWidestSpread))
        content.warnings.push_back(
            Words::tr("%1: no sea has a spread above %2 degrees, so wider ones were read as that.")
                .with(file.path, widestSpreadDegrees));
    return content;
}

} // namespace

/// SWAN's spectral file, in one dimension or two, for any number of points and times.
extern const Reader swanSpectraReader{.id = "swan-spectra",
                                      .title = LateWords::tr("SWAN spectra"),
                                      .recognises = isSwanSpectra,
                                      .read = readSwanSpectra,
                                      .family = FormatFamily::Model,
                                      .fixedColumns = "date=time,densities=spectrum:m²/Hz"};

} // namespace spindrift
