#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/densities.h"
#include "core/formats/spectra/spreading.h"
#include "core/spectra/two_dimensional.h"
#include "core/support/strings.h"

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

FileContent readObscapeSpectrum(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    ObscapeHeader header = obscapeHeaderOf(lines);
    const double utcSeconds = cellNumber(header["timestamp"]); // "Timestring" and the file's name are in local time.
    Spectrum spectrum;
    for (const std::string_view hertz : splitAt(header["rowshz"], ','))
        spectrum.frequencyHz.push_back(cellNumber(trimmed(hertz)));
    // The list is abbreviated, as "0,3,6,... 357".
    Fields listedDegrees;
    splitFields(header["columnsdeg"], ',', listedDegrees);
    listedDegrees.resize(2);
    const double firstDegrees = cellNumber(listedDegrees[0]);
    if (!isPlausibleTime(utcSeconds) || !areBandCentres(spectrum.frequencyHz) || !hasValue(firstDegrees))
        lines.fail(Words::tr("the lines above do not give a Timestamp, rising frequencies and directions."));
    spectrum.time = std::llround(utcSeconds);
    spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);

    Fields densities;
    lines.split(',', densities);
    const std::size_t directionCount = densities.size();
    const double stepDegrees = 360.0 / static_cast<double>(directionCount);
    if (directionCount == 0 || std::abs(cellNumber(listedDegrees[1]) - firstDegrees - stepDegrees) > 0.02 * stepDegrees)
        lines.fail(Words::tr("its %1 columns do not go once round the circle in the steps listed above.")
                       .with(directionCount));
    std::vector<double> m2PerHzDegree;
    std::size_t rowCount = 0;
    do {
        lines.split(',', densities);
        lines.expectColumns(densities, directionCount);
        for (std::size_t i = 0; i < directionCount; ++i)
            m2PerHzDegree.push_back(densityIn(densities[i], lines) * radiansPerDegree);
        ++rowCount;
    } while (lines.next());
    if (rowCount != spectrum.size())
        lines.fail(Words::tr("expected %1 bands of rising frequency but found %2.").with(spectrum.size(), rowCount));
    setDirectionalDensities(spectrum, directionsRoundTheCircle(firstDegrees, directionCount), stepDegrees,
                            m2PerHzDegree);

    StationData station{.label = std::string(header["stationname"]), .spectra = {std::move(spectrum)}, .rowsRead = 1};
    if (std::abs(cellNumber(header["latitudedeg"])) <= 90.0 && std::abs(cellNumber(header["longitudedeg"])) <= 180.0) {
        station.latitudeDegrees = cellNumber(header["latitudedeg"]);
        station.longitudeDegrees = cellNumber(header["longitudedeg"]);
    }
    FileContent content;
    if (plainKey(header["directions"]) == "truenorth")
        content.warnings.push_back(
            Words::tr("%1: its directions were taken as coming from, which it does not state.").with(file.path));
    else
        content.warnings.push_back(compassDirectionsWarning(file.path));
    content.stations.push_back(std::move(station));
    return content;
}

} // namespace

/// One directional spectrum of an Obscape buoy: a row for each frequency and a column for each direction.
extern const Reader obscapeReader{.id = "obscape",
                                  .title = LateWords::tr("Obscape spectrum"),
                                  .recognises = isObscapeSpectrum,
                                  .read = readObscapeSpectrum,
                                  .fixedColumns = "Timestamp=time,Variance-density=spectrum:m²/Hz/rad",
                                  .hasCompass = true};

} // namespace spindrift
