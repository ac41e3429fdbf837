#include "core/formats/input/lines.h"
#include "core/formats/input/record_splitter.h"
#include "core/formats/input/record_start.h"
#include "core/formats/instruments/datawell_words.h"
#include "core/support/strings.h"

#include <algorithm>
#include <charconv>

namespace spindrift {
namespace {

constexpr double hxvRateHz = 1.28;
constexpr std::size_t hxvLineLength = 24;

/// A line "SSNN,CCCC,VVVX,XXWW,WPPP".
struct HxvVector
{
    bool isUsable = false;
    unsigned counter = 0; ///< Modulo 256.
    std::uint16_t cyclicWord = 0;
    unsigned heave = 0;
    unsigned north = 0;
    unsigned west = 0;
    std::size_t sample = 0; ///< From the start of the file, counting those that were lost.
};

std::optional<HxvVector> parseHxvLine(std::string_view line)
{
    line = trimmed(line);
    if (line.size() != hxvLineLength)
        return std::nullopt;
    std::array<unsigned, 5> words{};
    for (std::size_t i = 0; i < words.size(); ++i) {
        const char *first = &line[5 * i];
        if (std::from_chars(first, first + 4, words[i], 16).ptr != first + 4 || (i > 0 && first[-1] != ','))
            return std::nullopt;
    }
    return HxvVector{.isUsable = words[0] >> 8 < 2,
                     .counter = words[0] & 0xFF,
                     .cyclicWord = static_cast<std::uint16_t>(words[1]),
                     .heave = words[2] >> 4,
                     .north = (words[2] & 0xF) << 8 | words[3] >> 8,
                     .west = (words[3] & 0xFF) << 4 | words[4] >> 12};
}

// Twelve bits of centimetres, as sign and magnitude.
double hxvMetres(unsigned bits)
{
    const auto centimetres = static_cast<int>(bits & 0x7FF);
    return ((bits & 0x800) != 0 ? -centimetres : centimetres) / 100.0;
}

bool isDatawellHxv(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    // By its name even if damaged, so that the message says where.
    return lowerCase(file.name()).ends_with(".hxv") || (lines.next() && parseHxvLine(lines.text()));
}

std::vector<HxvVector> hxvVectors(const InputFile &file, StationData &station)
{
    std::vector<HxvVector> vectors;
    const auto leaveOut = [&station](const std::string &reason) {
        ++station.rowsRead;
        ++station.rowsLeftOut[reason];
    };
    std::string_view previousLine;
    for (Lines lines(file); lines.next(); previousLine = lines.text()) {
        std::optional<HxvVector> vector = parseHxvLine(lines.text());
        if (!vector && lines.isUnterminated() && lines.text().size() < hxvLineLength && !vectors.empty()) {
            leaveOut(Words::tr("last line cut short"));
        } else if (!vector) {
            lines.fail(Words::tr("expected five groups of four hexadecimal digits but found \"%1\".")
                           .with(excerpt(lines.text())));
        } else if (lines.text() == previousLine) {
            leaveOut(Words::tr("repeated time"));
        } else {
            if (!vectors.empty())
                vector->sample = vectors.back().sample + 1 + (vector->counter - vectors.back().counter - 1) % 256;
            vectors.push_back(*vector);
        }
    }
    return vectors;
}

// Each spectrum once, from the first of its transmissions that was received whole, at the start of its half hour.
std::vector<WaveriderTransmission> hxvTransmissions(std::span<const HxvVector> vectors, UtcSeconds start)
{
    constexpr double halfHourSeconds = 1800.0;
    std::vector<std::uint16_t> words(vectors.size());
    std::ranges::transform(vectors, words.begin(), &HxvVector::cyclicWord);
    std::vector<WaveriderTransmission> found;
    for (std::size_t first = 0; first + wordsPerTransmission <= words.size(); ++first) {
        auto sent = decodeTransmission(std::span(words).subspan(first));
        const auto carriers = vectors.subspan(first, wordsPerTransmission);
        if (!sent || carriers.back().sample - carriers.front().sample >= wordsPerTransmission ||
            !std::ranges::all_of(carriers, &HxvVector::isUsable))
            continue;
        const auto earlierSamples = static_cast<double>((sent->number - 1) * wordsPerTransmission);
        const double seconds = (static_cast<double>(carriers.front().sample) - earlierSamples) / hxvRateHz;
        // To the minute, as the file's start is, so that two files agree on a spectrum that both hold.
        sent->spectrum.time = start + std::llround((seconds - halfHourSeconds) / 60.0) * secondsPerMinute;
        if (found.empty() || sent->spectrum.time - found.back().spectrum.time > 10 * secondsPerMinute)
            found.push_back(std::move(*sent));
    }
    return found;
}

std::vector<TimedSample> hxvSamples(std::span<const HxvVector> vectors, UtcSeconds start, bool isOfGpsBuoy,
                                    bool isDirectional)
{
    std::vector<TimedSample> samples;
    for (const HxvVector &vector : vectors) {
        TimedSample &sample = samples.emplace_back();
        sample.utcSeconds = static_cast<double>(start) + static_cast<double>(vector.sample) / hxvRateHz;
        if (!vector.isUsable)
            continue;
        sample.heaveMetres = hxvMetres(vector.heave);
        sample.northMetres = isDirectional ? hxvMetres(vector.north) : noValue;
        sample.eastMetres = isDirectional ? -hxvMetres(vector.west) : noValue;
        sample.flaggedByMaker = isOfGpsBuoy && (vector.north & 1) != 0; // A gap in its positioning.
    }
    return samples;
}

FileContent readDatawellHxv(const InputFile &file, const ImportOptions &options)
{
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    const std::vector<HxvVector> vectors = hxvVectors(file, station);
    if (vectors.empty())
        return content;
    const UtcSeconds start = startOfUndatedFile(file, options, content);
    const std::size_t sampleCount = vectors.back().sample + 1;
    if (sampleCount > vectors.size())
        content.warnings.push_back(Words::tr("%1: its counter shows lost samples. It cannot show a loss of more than "
                                             "200 s, after which the times would be early.")
                                       .with(file.path));

    const bool isDirectional = std::ranges::any_of(vectors, [](const HxvVector &vector) {
        return vector.isUsable && (hxvMetres(vector.north) != 0.0 || hxvMetres(vector.west) != 0.0);
    });
    std::vector<WaveriderTransmission> transmissions = hxvTransmissions(vectors, start);
    const bool isOfGpsBuoy =
        !transmissions.empty() && std::ranges::all_of(transmissions, &WaveriderTransmission::isOfGpsBuoy);
    for (WaveriderTransmission &sent : transmissions) {
        Spectrum &spectrum = station.spectra.emplace_back(std::move(sent.spectrum));
        if (!isDirectional)
            spectrum.a1 = spectrum.b1 = spectrum.a2 = spectrum.b2 = {};
    }

    const auto recordMinutes = recordMinutesFor(static_cast<double>(sampleCount) / hxvRateHz, options);
    splitIntoRecords(hxvSamples(vectors, start, isOfGpsBuoy, isDirectional), hxvRateHz, recordMinutes, station);
    if (!recordMinutes && !station.records.empty())
        station.records.front().usualSampleCount = 8 * wordsPerTransmission;
    return content;
}

} // namespace

/// What a Waverider MkII, MkIII or DWR-G transmits, in hexadecimal: displacements and spectra, dated by the file's
/// name.
extern const Reader datawellHxvReader{
    .id = "datawell-hxv",
    .title = LateWords::tr("Datawell hexadecimal vectors"),
    .recognises = isDatawellHxv,
    .read = readDatawellHxv,
    .fixedColumns = "status=sample_flag,counter=time,cyclic word=spectrum,heave=heave:cm,north=north:cm,west=west:cm,"
                    "parity=",
    .hasCompass = true};

} // namespace spindrift
