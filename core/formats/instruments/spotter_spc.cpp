#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/densities.h"
#include "core/formats/spectra/spreading.h"

namespace spindrift {
namespace {

constexpr std::size_t spcLeadingColumnCount = 5; // The row's type, millis, t0, tN and the number of segments.
constexpr std::size_t spcBandCount = 128;
constexpr std::size_t spcValuesPerBand = 12;
constexpr std::size_t spcColumnCount = spcLeadingColumnCount + spcBandCount * spcValuesPerBand;

bool isSpcHeading(std::string_view line)
{
    const std::string key = plainKey(line.substr(0, 200));
    return key.starts_with("type") && key.find("enscountsxxresyyreszzre") != std::string::npos;
}

bool isSpotterSpc(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return lines.next() && isSpcHeading(lines.text());
}

// A band has the real parts of Sxx, Syy, Szz, Sxy, Szx and Szy, and then the imaginary parts. x is east and y north.
SpreadingCoefficients spcSpreading(std::span<const std::string_view> band)
{
    const double xx = cellNumber(band[0]);
    const double yy = cellNumber(band[1]);
    const double scale = std::sqrt((xx + yy) * cellNumber(band[2]));
    return spreadingFromCartesian({.a1 = cellNumber(band[10]) / scale,
                                   .b1 = cellNumber(band[11]) / scale,
                                   .a2 = (xx - yy) / (xx + yy),
                                   .b2 = 2.0 * cellNumber(band[3]) / (xx + yy)});
}

Spectrum spcSpectrum(const Fields &fields, const Lines &lines)
{
    constexpr double stepHz = 2.5 / 256.0;
    constexpr std::size_t firstBand = 3; // Sofar's own parser ignores those below, which hold no waves.
    constexpr double m2PerMm2 = 1e-6;
    Spectrum spectrum{.degreesOfFreedom = 2.0 * cellNumber(fields[4])};
    for (std::size_t band = firstBand; band < spcBandCount; ++band)
        spectrum.frequencyHz.push_back(static_cast<double>(band) * stepHz);
    spectrum.bandwidthHz.assign(spectrum.size(), stepHz);
    for (std::size_t band = firstBand; band < spcBandCount; ++band) {
        const auto values =
            std::span(fields).subspan(spcLeadingColumnCount + band * spcValuesPerBand, spcValuesPerBand);
        spectrum.densityM2PerHz.push_back(densityIn(values[2], lines) * m2PerMm2 / stepHz);
        setSpreading(spectrum, band - firstBand, spcSpreading(values));
    }
    dropEmptyEndBands(spectrum);
    return spectrum;
}

FileContent readSpotterSpc(const InputFile &file, const ImportOptions & /*options*/)
{
    constexpr double earliestFixSeconds = 1e9; // The clock counts from zero until the buoy has found the satellites.
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    Fields fields;
    for (Lines lines(file); lines.next();) {
        if (isSpcHeading(lines.text()))
            continue;
        lines.split(',', fields);
        ++station.rowsRead;
        // Switching the buoy off cuts the last line of a sound file.
        if (lines.isUnterminated() && fields.size() < spcColumnCount) {
            ++station.rowsLeftOut[Words::tr("last line cut short")];
            break;
        }
        if (fields.front() != "SPECA") {
            ++station.rowsLeftOut[Words::tr("not an averaged spectrum")];
            continue;
        }
        lines.expectColumns(fields, spcColumnCount);
        const double utcSeconds = lines.numberIn(fields[2], LateWords::tr("the time"));
        if (utcSeconds > earliestFixSeconds && isPlausibleTime(utcSeconds))
            station.spectra.emplace_back(spcSpectrum(fields, lines)).time = std::llround(utcSeconds);
        else
            ++station.rowsLeftOut[Words::tr("no time")];
    }
    return content;
}

} // namespace

/// A Sofar Spotter's memory-card spectra (NNNN_SPC.csv), stamped with t0 as Sofar's own parser stamps them.
extern const Reader spotterSpcReader{.id = "spotter-spc",
                                     .title = LateWords::tr("Spotter card spectra"),
                                     .recognises = isSpotterSpc,
                                     .read = readSpotterSpc,
                                     .fixedColumns = "millis=,t0=time,tN=,ens_count=spectrum,Sxx to Szy=spectrum:mm²"};

} // namespace spindrift
