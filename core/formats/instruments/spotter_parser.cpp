#include "core/formats/instruments/instrument_clock.h"
#include "core/formats/spectra/companions.h"
#include "core/formats/spectra/densities.h"
#include "core/formats/spectra/spreading.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::size_t parserLeadingColumnCount = 8; // Year to millisecond, and the degrees of freedom.

bool isParserHeading(std::string_view line)
{
    const std::string key = plainKey(line.substr(0, 100));
    return key.starts_with("yearmonthdayhourminsec") && key.find("secdof0") != std::string::npos;
}

bool isSpotterParserFile(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return lines.next() && isParserHeading(lines.text());
}

// The values of any of the quantities, held where a spectrum has its densities, in the order of time.
std::vector<Spectrum> parserRows(const InputFile &file)
{
    std::vector<Spectrum> rows;
    std::vector<double> frequencyHz;
    Fields fields;
    for (Lines lines(file); lines.next();) {
        lines.split(',', fields);
        const auto bandFields = std::span(fields).subspan(std::min(fields.size(), parserLeadingColumnCount));
        if (isParserHeading(lines.text())) {
            frequencyHz.resize(bandFields.size());
            std::ranges::transform(bandFields, frequencyHz.begin(), anyCellNumber);
        }
        if (!areBandCentres(frequencyHz))
            lines.fail(Words::tr("the frequencies do not rise."));
        if (isParserHeading(lines.text()))
            continue;
        lines.expectColumns(fields, parserLeadingColumnCount + frequencyHz.size());
        // The parser ends every line, and a number that has lost its exponent would still read as one.
        if (lines.isUnterminated() && lowerCase(fields.back()).find_first_of("en") == std::string::npos)
            lines.fail(Words::tr("the file is cut short in the middle of this line."));
        const double utcSeconds =
            clockSecondsOf({fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]}, lines) +
            std::clamp(lines.numberIn(fields[6], LateWords::tr("the time")), 0.0, 1000.0) / 1000.0;
        Spectrum row{
            .time = std::llround(utcSeconds), .frequencyHz = frequencyHz, .degreesOfFreedom = cellNumber(fields[7])};
        for (const std::string_view field : bandFields.first(row.size()))
            row.densityM2PerHz.push_back(isMissingWord(field) ? noValue
                                                              : lines.numberIn(field, LateWords::tr("a band's value")));
        rows.push_back(std::move(row));
    }
    std::ranges::stable_sort(rows, {}, &Spectrum::time);
    return rows;
}

std::vector<Spectrum> parserCompanionRows(const InputFile &file, SpectrumPart part)
{
    const InputFile *companion = companionOf(file, part);
    return companion != nullptr ? parserRows(*companion) : std::vector<Spectrum>();
}

std::vector<double> parserValuesFor(const Spectrum &spectrum, const std::vector<Spectrum> &rows)
{
    const auto row = std::ranges::lower_bound(rows, spectrum.time, {}, &Spectrum::time);
    const bool fits = row != rows.end() && row->time == spectrum.time && row->frequencyHz == spectrum.frequencyHz;
    return fits ? row->densityM2PerHz : std::vector(spectrum.size(), noValue);
}

void joinParserDirections(const InputFile &file, std::vector<Spectrum> &spectra)
{
    using enum SpectrumPart;
    const std::array companions{parserCompanionRows(file, A1), parserCompanionRows(file, B1),
                                parserCompanionRows(file, A2), parserCompanionRows(file, B2)};
    for (Spectrum &spectrum : spectra) {
        std::array<std::vector<double>, 4> coefficients;
        std::ranges::transform(companions, coefficients.begin(),
                               [&](const std::vector<Spectrum> &rows) { return parserValuesFor(spectrum, rows); });
        setCartesianSpreading(spectrum, coefficients);
    }
}

FileContent readSpotterParserFile(const InputFile &file, const ImportOptions & /*options*/)
{
    std::vector<Spectrum> spectra = parserRows(file);
    if (lowerCase(file.name()).find("szz") == std::string::npos)
        throw UnreadFormat(file.path,
                           Words::tr("its name does not show it to hold a Spotter's heave spectra. Import Szz.csv "
                                     "together with a1.csv, b1.csv, a2.csv and b2.csv, under those names."));
    joinParserDirections(file, spectra);
    for (Spectrum &spectrum : spectra) {
        spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);
        std::ranges::replace_if(spectrum.densityM2PerHz, [](double density) { return density < 0.0; }, noValue);
        dropEmptyEndBands(spectrum);
    }
    FileContent content{.stations = std::vector<StationData>(1)};
    if (!file.companions.empty() && std::ranges::none_of(spectra, &Spectrum::hasDirections))
        content.warnings.push_back(
            Words::tr("%1 was read without directions, which need both a1 and b1 at its times.").with(file.path));
    content.stations.front().rowsRead = spectra.size();
    content.stations.front().spectra = std::move(spectra);
    return content;
}

} // namespace

/// Szz.csv of Sofar's parser of memory cards, with the directions of a1.csv to b2.csv joined by time.
extern const Reader spotterParserReader{.id = "spotter-parser",
                                        .title = LateWords::tr("Spotter parser's spectra"),
                                        .recognises = isSpotterParserFile,
                                        .read = readSpotterParserFile,
                                        .fixedColumns = "date=time,dof=spectrum,densities=spectrum:m²/Hz"};

} // namespace spindrift
