#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/sofar_reply.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/spectra/spreading.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

/// Walks the table that `tablesInJson` makes of the list `frequencyData`.
class SofarRows
{
public:
    explicit SofarRows(const InputFile &file) : m_path(file.path), m_lines(file)
    {
        if (m_lines.next())
            splitFields(m_lines.text(), '\t', m_headings);
    }

    [[nodiscard]] bool has(std::string_view heading) const { return std::ranges::count(m_headings, heading) > 0; }

    bool next()
    {
        if (!m_lines.next())
            return false;
        m_lines.split('\t', m_fields);
        return true;
    }

    [[nodiscard]] std::string_view text(std::string_view heading) const
    {
        const auto column = static_cast<std::size_t>(std::ranges::find(m_headings, heading) - m_headings.begin());
        return column < std::min(m_fields.size(), m_headings.size()) ? m_fields[column] : std::string_view();
    }

    [[nodiscard]] std::vector<double> list(std::string_view heading) const
    {
        Fields words;
        splitFields(text(heading), ' ', words);
        std::vector<double> numbers;
        for (const std::string_view word : words) {
            numbers.push_back(cellNumber(word));
            if (!hasValue(numbers.back()) && !isMissingWord(word))
                fail(Words::tr("%1 is \"%2\", which is not a number.").with(heading, excerpt(word)));
        }
        return numbers;
    }

    /// A value for each band, all missing if the list is absent.
    [[nodiscard]] std::vector<double> bands(std::string_view heading, std::size_t count) const
    {
        std::vector<double> numbers = list(heading);
        if (!numbers.empty() && numbers.size() != count)
            fail(Words::tr("\"%1\" has %2 values for %3 frequencies.").with(heading, numbers.size(), count));
        numbers.resize(count, noValue);
        return numbers;
    }

    /// The table's lines are not those of the file, so the spectrum is named by its number.
    [[noreturn]] void fail(const std::string &cause) const
    {
        throw DataError(m_path, Words::tr("spectrum %1: %2").with(m_lines.number() - 1, cause));
    }

private:
    std::string m_path;
    Lines m_lines;
    Fields m_headings;
    Fields m_fields;
};

// It stays JSON, since it holds no table.
bool isEmptySofarReply(const InputFile &file)
{
    return file.bytes.size() < 1000 && file.bytes.starts_with('{') && plainKey(file.bytes).starts_with("dataspotterid");
}

bool isSofarJson(const InputFile &file, const ImportOptions & /*options*/)
{
    const SofarRows rows(file);
    return (rows.has("frequency") && rows.has("varianceDensity") && rows.has("timestamp")) || isEmptySofarReply(file);
}

Spectrum sofarSpectrum(const SofarRows &row)
{
    const auto stamp = parseTimeStamp(row.text("timestamp"));
    if (!stamp || !isPlausibleTime(stamp->dayFirstSeconds) || stamp->dayFirstSeconds != stamp->monthFirstSeconds)
        row.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(row.text("timestamp"))));
    Spectrum spectrum{.time = std::llround(stamp->dayFirstSeconds) - stamp->zoneSeconds.value_or(0),
                      .frequencyHz = row.list("frequency")};
    const std::size_t count = spectrum.size();
    if (count > 0 && !areBandCentres(spectrum.frequencyHz))
        row.fail(Words::tr("the frequencies do not rise."));
    spectrum.bandwidthHz =
        row.text("df").empty() ? bandwidthsFromCentres(spectrum.frequencyHz) : row.bands("df", count);
    spectrum.densityM2PerHz = row.bands("varianceDensity", count);
    for (std::vector<double> *column : {&spectrum.bandwidthHz, &spectrum.densityM2PerHz})
        std::ranges::replace_if(*column, [](double value) { return value < 0.0; }, noValue);
    setCartesianSpreading(
        spectrum, {row.bands("a1", count), row.bands("b1", count), row.bands("a2", count), row.bands("b2", count)});
    return spectrum;
}

struct SofarBuoy
{
    std::vector<Spectrum> spectra;
    std::vector<double> latitudesDegrees;
    std::vector<double> longitudesDegrees;
};

StationData sofarStation(const std::string &spotterId, SofarBuoy buoy)
{
    StationData station{.label = spotterId, .spectra = std::move(buoy.spectra)};
    station.rowsRead = station.spectra.size();
    if (!buoy.latitudesDegrees.empty()) {
        station.latitudeDegrees = quantileInPlace(buoy.latitudesDegrees, 0.5);
        station.longitudeDegrees = quantileInPlace(buoy.longitudesDegrees, 0.5);
    }
    return station;
}

FileContent readSofarJson(const InputFile &file, const ImportOptions &options)
{
    if (isEmptySofarReply(file))
        return {};
    std::map<std::string, SofarBuoy> buoys;
    bool hasMovedSummaries = false;
    for (SofarRows row(file); row.next();) {
        SofarBuoy &buoy = buoys[std::string(row.text("spotterId"))];
        buoy.spectra.push_back(sofarSpectrum(row));
        hasMovedSummaries = hasMovedSummaries || !row.text(sofarSummaryMovedKey).empty();
        const double latitudeDegrees = cellNumber(row.text("latitude"));
        const double longitudeDegrees = cellNumber(row.text("longitude"));
        if (std::abs(latitudeDegrees) <= 90.0 && std::abs(longitudeDegrees) <= 360.0) {
            buoy.latitudesDegrees.push_back(latitudeDegrees);
            buoy.longitudesDegrees.push_back(longitudeDegrees);
        }
    }

    // Buoys are parted as those of the reply's other lists are.
    FileContent content;
    const bool partsBuoys = buoys.size() > 1 || (!options.station.empty() && !buoys.contains(""));
    for (auto &[spotterId, buoy] : buoys) {
        if (partsBuoys) {
            content.stationNames.push_back(spotterId);
            content.flagsThatApply.insert(ReadingFlag::Station);
        }
        if (partsBuoys && !options.station.empty() && lowerCase(options.station) != lowerCase(spotterId))
            continue;
        content.stations.push_back(sofarStation(spotterId, std::move(buoy)));
        if (partsBuoys && options.station.empty())
            content.stations.back().name = spotterId;
    }
    if (hasMovedSummaries)
        content.warnings.push_back(Words::tr("%1: summaries under \"waves\" are stamped an hour after the spectra that "
                                             "they describe. Each sea was counted once, at its spectrum's time.")
                                       .with(file.path));
    return content;
}

} // namespace

/// The spectra in a reply of Sofar's web service. Its other lists are tables.
extern const Reader sofarJsonReader{.id = "sofar-json",
                                    .title = LateWords::tr("Sofar's spectra in JSON"),
                                    .recognises = isSofarJson,
                                    .read = readSofarJson,
                                    .fixedColumns = "timestamp=time,frequency=spectrum:Hz,df=spectrum:Hz,"
                                                    "varianceDensity=spectrum:m²/Hz,a1 to b2=spectrum,direction=,"
                                                    "directionalSpread=,latitude=latitude,longitude=longitude"};

} // namespace spindrift
