#include "core/formats/instruments/nortek_bursts.h"
#include "core/formats/spectra/densities.h"
#include "core/formats/spectra/spreading.h"
#include "core/support/strings.h"

#include <algorithm>
#include <charconv>

namespace spindrift {
namespace {

/// Values at evenly spaced frequencies.
struct NmeaBands
{
    double firstHz = 0.0;
    double stepHz = 1.0;
    std::vector<double> values;

    [[nodiscard]] double at(double frequencyHz) const
    {
        const double place = (frequencyHz - firstHz) / stepHz;
        const double band = std::round(place);
        const bool isBand = std::abs(place - band) < 0.01 && band >= 0.0 && band < static_cast<double>(values.size());
        return isBand ? values[static_cast<std::size_t>(band)] : noValue;
    }
};

/// The sentences of one time.
struct NmeaBurst
{
    double clockSeconds = 0.0;
    std::optional<NortekResults> results;
    NmeaBands densities;
    std::array<NmeaBands, 4> coefficients; ///< A1, B1, A2 and B2, of the direction that waves come from.
};

// A logger may put its own stamp before the sentence.
std::string_view nortekSentenceIn(std::string_view line)
{
    return trimmed(line.substr(std::min(line.find("$PNOR"), line.size())));
}

bool isNortekNmea(const InputFile &file, const ImportOptions & /*options*/)
{
    constexpr std::size_t mostOtherLines = 20;
    for (Lines lines(file); lines.next() && lines.number() <= mostOtherLines;)
        if (const std::string_view sentence = nortekSentenceIn(lines.text());
            sentence.size() > 9 && sentence[6] == ',' && sentence[sentence.size() - 3] == '*')
            return true;
    return false;
}

// What lies between "$" and "*", if the two digits after that are the exclusive-or of its characters.
std::optional<std::string_view> checkedNmeaBody(std::string_view sentence)
{
    const std::size_t star = sentence.find('*');
    if (star == std::string_view::npos || sentence.size() != star + 3)
        return std::nullopt;
    const std::string_view body = sentence.substr(1, star - 1);
    unsigned sum = 0;
    for (const char character : body)
        sum ^= static_cast<unsigned char>(character);
    unsigned stated = 0;
    const char *digits = &sentence[star + 1];
    const bool isSound = std::from_chars(digits, digits + 2, stated, 16).ptr == digits + 2 && stated == sum;
    return isSound ? std::optional(body) : std::nullopt;
}

// The date is MMDDYY and the time hhmmss.
double nmeaClockSeconds(std::string_view date, std::string_view time, const Lines &lines)
{
    if (date.size() != 6 || time.size() < 6)
        lines.fail(Words::tr("\"%1\" is not a date and time.").with(excerpt(spanning(date, time))));
    return clockSecondsOf({.year = date.substr(4),
                           .month = date.substr(0, 2),
                           .day = date.substr(2, 2),
                           .hour = time.substr(0, 2),
                           .minute = time.substr(2, 2),
                           .second = time.substr(4)},
                          lines);
}

NortekResults nmeaResults(const Fields &fields, const Lines &lines)
{
    lines.expectColumns(fields, 22);
    const auto field = [&](std::size_t index, std::string_view name) {
        return nortekValue(fields[index], name, lines);
    };
    return {.hm0Metres = field(5, "Hm0"),
            .h13Metres = field(6, "H3"),
            .h110Metres = field(7, "H10"),
            .hmaxMetres = field(8, "Hmax"),
            .tm02Seconds = field(9, "Tm02"),
            .tpSeconds = field(10, "Tp"),
            .peakDegrees = field(12, "DirTp"),
            .spreadDegrees = field(13, "SprTp"),
            .meanDegrees = field(14, "Mdir"),
            .currentMetresPerSecond = field(19, "Current speed"),
            .currentDegrees = field(20, "Current direction"),
            .hasErrorCode = fields[21].find_first_not_of('0') != std::string_view::npos};
}

// From field `first`: the first frequency, the step, the number of values, and the values.
NmeaBands nmeaBands(const Fields &fields, std::size_t first, double lowestValue, const Lines &lines)
{
    NmeaBands bands{.firstHz = lines.numberIn(fields[first], LateWords::tr("the frequency")),
                    .stepHz = lines.numberIn(fields[first + 1], LateWords::tr("the frequency"))};
    for (const std::string_view field : std::span(fields).subspan(first + 3)) {
        const double value = isMissingWord(field) ? noValue : lines.numberIn(field, LateWords::tr("a band's value"));
        bands.values.push_back(value < lowestValue ? noValue : value);
    }
    if (cellNumber(fields[first + 2]) != static_cast<double>(bands.values.size()) || bands.firstHz < 0.0 ||
        !(bands.stepHz > 0.0))
        lines.fail(Words::tr("expected %1 bands of rising frequency but found %2.")
                       .with(excerpt(fields[first + 2]), bands.values.size()));
    return bands;
}

void addNmeaSentence(const Fields &fields, const Lines &lines, std::vector<NmeaBurst> &bursts, InstrumentClock &clock)
{
    constexpr std::size_t fewestFields = 8;
    lines.expectColumns(fields, std::max(fields.size(), fewestFields));
    const std::size_t dateField = fields[0] == "PNORF" ? 2 : 1;
    const double clockSeconds = nmeaClockSeconds(fields[dateField], fields[dateField + 1], lines);
    if (bursts.empty() || bursts.back().clockSeconds != clockSeconds) {
        bursts.push_back({.clockSeconds = clockSeconds});
        clock.add(clockSeconds, lines);
    }
    NmeaBurst &burst = bursts.back();
    if (fields[0] == "PNORW")
        burst.results = nmeaResults(fields, lines);
    if (fields[0] == "PNORE")
        burst.densities = nmeaBands(fields, 4, 0.0, lines);
    constexpr std::array<std::string_view, 4> coefficientNames{"A1", "B1", "A2", "B2"};
    for (std::size_t i = 0; i < coefficientNames.size(); ++i)
        if (fields[0] == "PNORF" && fields[1] == coefficientNames[i])
            burst.coefficients[i] = nmeaBands(fields, 5, -1.0, lines);
}

Spectrum nmeaSpectrum(const NmeaBurst &burst, UtcSeconds time)
{
    Spectrum spectrum{.time = time, .densityM2PerHz = burst.densities.values};
    for (std::size_t band = 0; band < burst.densities.values.size(); ++band)
        spectrum.frequencyHz.push_back(burst.densities.firstHz + static_cast<double>(band) * burst.densities.stepHz);
    spectrum.bandwidthHz.assign(spectrum.size(), burst.densities.stepHz);
    const auto &[a1, b1, a2, b2] = burst.coefficients;
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        const double hertz = spectrum.frequencyHz[band];
        setSpreading(spectrum, band, {.a1 = a1.at(hertz), .b1 = b1.at(hertz), .a2 = a2.at(hertz), .b2 = b2.at(hertz)});
    }
    dropEmptyEndBands(spectrum);
    return spectrum;
}

FileContent readNortekNmea(const InputFile &file, const ImportOptions &options)
{
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    InstrumentClock clock(options);
    std::vector<NmeaBurst> bursts;
    Fields fields;
    for (Lines lines(file); lines.next();) {
        const std::string_view sentence = nortekSentenceIn(lines.text());
        if (!sentence.starts_with("$PNORW,") && !sentence.starts_with("$PNORE,") && !sentence.starts_with("$PNORF,"))
            continue;
        // A serial line spoils a sentence now and then, which is no reason to refuse the rest.
        if (const auto body = checkedNmeaBody(sentence)) {
            splitFields(*body, ',', fields);
            addNmeaSentence(fields, lines, bursts, clock);
        } else {
            ++station.rowsRead;
            ++station.rowsLeftOut[Words::tr("sentence with a wrong checksum")];
        }
    }
    const std::vector<double> utcSeconds = clock.utcSeconds(file, content);
    for (std::size_t i = 0; i < bursts.size(); ++i) {
        const NmeaBurst &burst = bursts[i];
        const UtcSeconds time = std::llround(utcSeconds[i]);
        // Results without a height do not stand, but their error code still condemns the spectrum.
        const bool isVoid = burst.results && burst.results->hasErrorCode && !hasValue(burst.results->hm0Metres);
        if (burst.results)
            addNortekResults(*burst.results, time, options, station);
        if (burst.densities.values.size() > 1 && !isVoid)
            station.spectra.push_back(nmeaSpectrum(burst, time));
        else if (!burst.results)
            ++station.rowsLeftOut[Words::tr("spectrum missing or empty")];
    }
    station.rowsRead += bursts.size();
    warnOfNortekResults(file, content);
    return content;
}

} // namespace

/// An AWAC's NMEA sentences of waves: parameters ($PNORW), spectra ($PNORE) and their directions ($PNORF).
extern const Reader nortekNmeaReader{
    .id = "nortek-nmea",
    .title = LateWords::tr("Nortek NMEA sentences"),
    .recognises = isNortekNmea,
    .read = readNortekNmea,
    .fixedColumns = "date=time,Hm0=hs:m,H3=h13:m,H10=h110:m,Hmax=hmax:m,Tm02=tz:s,Tp=tp:s,DirTp=direction:deg,"
                    "SprTp=spread:deg,Mdir=mean_direction:deg,Current speed=current_speed:m/s,"
                    "Current direction=current_direction:deg,Error code=flag,$PNORE=spectrum:m²/Hz,$PNORF=spectrum,"
                    "other sentences=",
    .hasCompass = true};

} // namespace spindrift
