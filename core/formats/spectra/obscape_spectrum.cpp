#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/spreading.h"

#include <cmath>
#include <map>

namespace spindrift {
namespace {

using ObscapeHeader = std::map<std::string, std::string_view>;

// The lines "# key = value", by their plain keys. Leaves `lines` on the first row of densities.
ObscapeHeader obscapeHeaderOf(Lines &lines)
{
    constexpr std::size_t mostHeaderLines = 40;
    ObscapeHeader header;
    while (lines.next() && lines.text().starts_with('#') && lines.number() <= mostHeaderLines) {
        const std::size_t equals = std::min(lines.text().find('='), lines.text().size() - 1);
        header[plainKey(lines.text().substr(0, equals))] = trimmed(lines.text().substr(equals + 1));
    }
    return header;
}

bool isObscapeSpectrum(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    const ObscapeHeader header = obscapeHeaderOf(lines);
    return header.contains("rowshz") && header.contains("columnsdeg") && header.contains("variancedensitym2hzrad");
}

// The directions part the circle evenly, from `firstDegrees`.
void addObscapeBand(const Lines &lines, const Fields &densities, double firstDegrees, Spectrum &spectrum)
{
    const double stepRadians = 2.0 * pi / static_cast<double>(densities.size());
    double sum = 0.0;
    SpreadingCoefficients sums{0.0, 0.0, 0.0, 0.0};
    for (std::size_t i = 0; i < densities.size(); ++i) {
        const double density =
            isMissingWord(densities[i]) ? noValue : lines.numberIn(densities[i], LateWords::tr("the density"));
        const double radians = firstDegrees * radiansPerDegree + static_cast<double>(i) * stepRadians;
        sum += density;
        sums.a1 += density * std::cos(radians);
        sums.b1 += density * std::sin(radians);
        sums.a2 += density * std::cos(2.0 * radians);
        sums.b2 += density * std::sin(2.0 * radians);
    }
    spectrum.densityM2PerHz.push_back(sum * stepRadians);
    setSpreading(spectrum, spectrum.densityM2PerHz.size() - 1,
                 {sums.a1 / sum, sums.b1 / sum, sums.a2 / sum, sums.b2 / sum});
}

FileContent readObscapeSpectrum(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    ObscapeHeader header = obscapeHeaderOf(lines);
    const double utcSeconds = cellNumber(header["timestamp"]); // "Timestring" and the file's name are in local time.
    Spectrum spectrum;
    for (const std::string_view hertz : splitAt(header["rowshz"], ','))
        spectrum.frequencyHz.push_back(cellNumber(trimmed(hertz)));
    const double firstDegrees = cellNumber(header["columnsdeg"].substr(0, header["columnsdeg"].find(',')));
    if (!isPlausibleTime(utcSeconds) || !areBandCentres(spectrum.frequencyHz) || !hasValue(firstDegrees))
        lines.fail(Words::tr("the lines above do not give a Timestamp, rising frequencies and directions."));
    spectrum.time = std::llround(utcSeconds);
    spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);

    Fields densities;
    lines.split(',', densities);
    const std::size_t directionCount = densities.size();
    std::size_t rowCount = 0;
    do {
        lines.split(',', densities);
        lines.expectColumns(densities, directionCount);
        if (rowCount++ < spectrum.size())
            addObscapeBand(lines, densities, firstDegrees, spectrum);
    } while (lines.next());
    if (rowCount != spectrum.size())
        lines.fail(Words::tr("expected %1 bands of rising frequency but found %2.").with(spectrum.size(), rowCount));

    StationData station{.label = std::string(header["stationname"]), .spectra = {std::move(spectrum)}, .rowsRead = 1};
    if (std::abs(cellNumber(header["latitudedeg"])) <= 90.0 && std::abs(cellNumber(header["longitudedeg"])) <= 180.0) {
        station.latitudeDegrees = cellNumber(header["latitudedeg"]);
        station.longitudeDegrees = cellNumber(header["longitudedeg"]);
    }
    FileContent content;
    content.stations.push_back(std::move(station));
    return content;
}

} // namespace

/// One directional spectrum of an Obscape buoy: a row for each frequency and a column for each direction.
extern const Reader obscapeReader{.id = "obscape",
                                  .title = LateWords::tr("Obscape spectrum"),
                                  .recognises = isObscapeSpectrum,
                                  .read = readObscapeSpectrum,
                                  .fixedColumns = "Timestamp=time,Variance-density=spectrum:m²/Hz/rad"};

} // namespace spindrift
