#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/record_start.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/companions.h"
#include "core/formats/spectra/spreading.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::size_t sptHeaderLineCount = 12;
constexpr std::size_t sptBandCount = 64;
constexpr std::size_t sptColumnCount = 6;
constexpr std::size_t dwr4BandCount = 100;
constexpr std::size_t dwr4LeadingColumnCount = 3; // Time, the buoy's stamp, and the number of segments.

// Without the empty ones that a spreadsheet leaves at the end.
Fields filledFieldsOf(std::string_view line)
{
    Fields fields;
    splitFields(line, separatorOf(line), fields);
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return fields;
}

// Leaves `lines` on the first band.
std::optional<std::vector<double>> sptHeader(Lines &lines)
{
    std::vector<double> numbers;
    while (lines.next() && numbers.size() < sptHeaderLineCount) {
        const std::string_view line = lines.text();
        const std::size_t start = line.find_first_not_of(" \t");
        numbers.push_back(cellNumber(line.substr(start, line.find_last_not_of(" \t,;") + 1 - start)));
        if (!hasValue(numbers.back()))
            return std::nullopt;
    }
    const Fields fields = filledFieldsOf(lines.text());
    const bool isBand =
        numbers.size() == sptHeaderLineCount && fields.size() == sptColumnCount && cellNumber(fields[0]) == 0.025;
    return isBand ? std::optional(numbers) : std::nullopt;
}

bool isDatawellSpt(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return sptHeader(lines).has_value();
}

FileContent readDatawellSpt(const InputFile &file, const ImportOptions &options)
{
    FileContent content{.stations = std::vector<StationData>(1)};
    Lines lines(file);
    const double peakM2PerHz = sptHeader(lines).value()[3];
    const char separator = separatorOf(lines.text());
    Spectrum spectrum{.time = startOfUndatedFile(file, options, content)};
    std::vector<SpreadingCoefficients> spreadings;
    Fields fields;
    do {
        lines.split(separator, fields);
        lines.expectColumns(fields, sptColumnCount);
        spectrum.frequencyHz.push_back(lines.numberIn(fields[0], LateWords::tr("the frequency")));
        spectrum.densityM2PerHz.push_back(lines.numberIn(fields[1], LateWords::tr("the density")) * peakM2PerHz);
        spreadings.push_back(spreadingFromShape(cellNumber(fields[2]), cellNumber(fields[3]), cellNumber(fields[4]),
                                                cellNumber(fields[5])));
    } while (lines.next());
    if (spectrum.size() != sptBandCount || !areBandCentres(spectrum.frequencyHz))
        lines.fail(
            Words::tr("expected %1 bands of rising frequency but found %2.").with(sptBandCount, spectrum.size()));
    spectrum.bandwidthHz = bandwidthsFromCentres(spectrum.frequencyHz);
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        setSpreading(spectrum, band, spreadings[band]);
    content.stations.front().rowsRead = 1;
    content.stations.front().spectra.push_back(std::move(spectrum));
    return content;
}

struct Dwr4Row
{
    UtcSeconds time = 0;
    std::vector<double> values;
};

// Each row has so many values for each band, one quantity after another.
std::vector<Dwr4Row> dwr4Rows(const InputFile *file, std::size_t quantityCount)
{
    std::vector<Dwr4Row> rows;
    if (file == nullptr)
        return rows;
    const std::size_t columnCount = dwr4LeadingColumnCount + quantityCount * dwr4BandCount;
    Fields fields;
    for (Lines lines(*file); lines.next();) {
        lines.split(separatorOf(lines.text()), fields);
        if (quantityCount == 1 || fields.size() < columnCount)
            lines.expectColumns(fields, columnCount);
        const double seconds = lines.numberIn(fields[0], LateWords::tr("the time"));
        if (!isPlausibleTime(seconds))
            lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(fields[0])));
        Dwr4Row &row = rows.emplace_back(Dwr4Row{std::llround(seconds)});
        for (std::size_t column = dwr4LeadingColumnCount; column < columnCount; ++column)
            row.values.push_back(isMissingWord(fields[column])
                                     ? noValue
                                     : lines.numberIn(fields[column], LateWords::tr("a band's value")));
    }
    std::ranges::stable_sort(rows, {}, &Dwr4Row::time);
    return rows;
}

std::vector<double> dwr4ValuesAt(const std::vector<Dwr4Row> &rows, UtcSeconds time)
{
    const auto row = std::ranges::lower_bound(rows, time, {}, &Dwr4Row::time);
    return row != rows.end() && row->time == time ? row->values : std::vector(2 * dwr4BandCount, noValue);
}

bool isDatawellDwr4(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    const Fields fields = lines.next() ? filledFieldsOf(lines.text()) : Fields();
    return fields.size() == dwr4LeadingColumnCount + dwr4BandCount && cellNumber(fields[0]) > 1e9 &&
           cellNumber(fields[2]) <= 255.0;
}

FileContent readDatawellDwr4(const InputFile &file, const ImportOptions & /*options*/)
{
    // The file does not hold its frequencies. They step by 0.005 Hz to 0.25, by 0.01 to 0.58, and by 0.02 to 1.
    Spectrum bands;
    for (int millihertz = 25; millihertz <= 1000; millihertz += millihertz < 250 ? 5 : millihertz < 580 ? 10 : 20)
        bands.frequencyHz.push_back(millihertz / 1000.0);
    bands.bandwidthHz = bandwidthsFromCentres(bands.frequencyHz);

    const std::vector<Dwr4Row> firstMoments = dwr4Rows(companionOf(file, SpectrumPart::MeanAndSpread), 2);
    const std::vector<Dwr4Row> secondMoments = dwr4Rows(companionOf(file, SpectrumPart::SecondMoments), 2);
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    for (Dwr4Row &row : dwr4Rows(&file, 1)) {
        Spectrum &spectrum = station.spectra.emplace_back(bands);
        spectrum.time = row.time;
        spectrum.densityM2PerHz = std::move(row.values);
        const std::vector<double> radians = dwr4ValuesAt(firstMoments, row.time);
        const std::vector<double> centred = dwr4ValuesAt(secondMoments, row.time);
        for (std::size_t band = 0; band < dwr4BandCount && !firstMoments.empty(); ++band)
            setSpreading(spectrum, band,
                         spreadingFromCentred(radians[band] / radiansPerDegree,
                                              radians[dwr4BandCount + band] / radiansPerDegree, centred[band],
                                              centred[dwr4BandCount + band]));
    }
    station.rowsRead = station.spectra.size();
    return content;
}

} // namespace

/// One Waverider spectrum (.spt): twelve lines of one number, then 64 bands with their directions.
extern const Reader datawellSptReader{
    .id = "datawell-spt",
    .title = LateWords::tr("Datawell spectrum"),
    .recognises = isDatawellSpt,
    .read = readDatawellSpt,
    .fixedColumns = "first 12 lines=,frequency=spectrum:Hz,density=spectrum:m²/Hz,direction=spectrum:deg,"
                    "spread=spectrum:deg,skewness=spectrum,kurtosis=spectrum",
    .hasCompass = true};

/// The heave spectra of a Waverider 4 (message 0xF20), with the directions of 0xF21 and 0xF28 joined by time.
extern const Reader datawellDwr4Reader{.id = "datawell-dwr4",
                                       .title = LateWords::tr("Datawell Waverider 4 spectra"),
                                       .recognises = isDatawellDwr4,
                                       .read = readDatawellDwr4,
                                       .fixedColumns = "Timestamp=time,densities=spectrum:m²/Hz",
                                       .hasCompass = true};

} // namespace spindrift
