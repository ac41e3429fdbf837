#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/record_splitter.h"
#include "core/formats/input/record_start.h"
#include "core/support/platform.h"
#include "core/support/strings.h"

#include <bit>
#include <cstring>

namespace spindrift {
namespace {

using RawLine = std::array<int, 4>;

bool parseRawLine(std::string_view line, RawLine &values)
{
    const char *position = line.data();
    const char *const end = position + line.size();
    const auto skipBlanks = [&] {
        while (position != end && isBlank(*position))
            ++position;
    };
    for (std::size_t field = 0; field < values.size(); ++field) {
        skipBlanks();
        const bool negative = position != end && *position == '-';
        position += negative ? 1 : 0;
        const char *const start = position;
        int magnitude = 0;
        while (position != end && isDigit(*position) && position - start < 6)
            magnitude = magnitude * 10 + (*position++ - '0');
        if (position == start)
            return false;
        values[field] = negative ? -magnitude : magnitude;
        while (position != end && *position == ' ')
            ++position;
        if (field + 1 == values.size())
            break;
        if (position == end || (*position != ',' && *position != ';' && *position != '\t'))
            return false;
        ++position;
    }
    skipBlanks();
    return position == end;
}

// The last five bytes of the word: blanks, perhaps a minus, and digits. All five are judged at once, in one word,
// since random digits defeat branch prediction. Anything else sets a bit in `faults`.
inline int paddedField(std::uint64_t word, std::uint64_t &faults)
{
    static_assert(std::endian::native == std::endian::little);
    constexpr std::uint64_t ones = 0x0101010101000000U;
    const std::uint64_t digitBytes = (word >> 4 & ones) * 0xFF;
    const std::uint64_t firstDigitBit = digitBytes & -digitBytes;
    const std::uint64_t digits = (word ^ ones * '0') & digitBytes;
    const std::uint64_t sign = (word ^ ones * ' ') & ones * 0xFF & ~digitBytes;
    const std::uint64_t minus = (firstDigitBit >> 8) * ('-' ^ ' ');
    faults |= ((digits | (digits + ones * 6)) & ones * 0xF0) | (digitBytes + firstDigitBit) | (~digitBytes >> 63) |
              (static_cast<std::uint64_t>(sign != 0) & static_cast<std::uint64_t>(sign != minus));

    // Neighbouring digits are joined into pairs, the pairs into fours, and the two fours into the number.
    const std::uint64_t pairs = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FFU;
    const std::uint64_t fours = (pairs * 100 + (pairs >> 16)) & 0x0000FFFF0000FFFFU;
    const auto magnitude = static_cast<int>((fours * 10000 + (fours >> 32)) & 0xFFFFFFFFU);
    return magnitude * (1 - 2 * static_cast<int>(sign != 0));
}

void storeRawLine(const RawLine &values, std::size_t sample, Record &record)
{
    if (values[0] != 0)
        record.flaggedByMaker.push_back(static_cast<std::uint32_t>(sample));
    record.heaveMetres[sample] = values[1] / 100.0;
    record.northMetres[sample] = values[2] / 100.0;
    record.eastMetres[sample] = -values[3] / 100.0;
}

void resizeAxes(Record &record, std::size_t sampleCount)
{
    for (std::vector<double> *axis : {&record.heaveMetres, &record.northMetres, &record.eastMetres})
        axis->resize(sampleCount);
}

// One field of every line, in a loop without branches so that it runs on several lines at once. `sign` turns west into
// east. Returns false if any is not a number.
SPINDRIFT_WIDE_VECTORS bool readPaddedAxis(const char *firstFieldEnd, std::size_t stride, int sign,
                                           std::span<double> metres)
{
    std::vector<std::uint64_t> words(metres.size());
    for (std::size_t sample = 0; sample < words.size(); ++sample)
        std::memcpy(&words[sample], firstFieldEnd + sample * stride - sizeof(std::uint64_t), sizeof(std::uint64_t));
    std::uint64_t faults = 0;
    for (std::size_t sample = 0; sample < words.size(); ++sample)
        metres[sample] = sign * paddedField(words[sample], faults) / 100.0;
    return faults == 0;
}

// A file wholly in the receiver's own layout, " 0,  -67,  -37, -108". Returns false for any other.
bool readPaddedLines(std::string_view text, Record &record)
{
    constexpr std::size_t lineLength = 20;
    const std::size_t stride = lineLength + (text.size() > lineLength && text[lineLength] == '\r' ? 2 : 1);
    if (text.empty() || text.size() % stride != 0)
        return false;
    const std::size_t sampleCount = text.size() / stride;
    for (std::size_t sample = 0; sample < sampleCount; ++sample) {
        const char *line = &text[sample * stride];
        if (line[0] != ' ' || !isDigit(line[1]) || line[2] != ',' || line[8] != ',' || line[14] != ',' ||
            line[lineLength] != text[lineLength] || line[stride - 1] != '\n')
            return false;
        if (line[1] != '0')
            record.flaggedByMaker.push_back(static_cast<std::uint32_t>(sample));
    }
    resizeAxes(record, sampleCount);
    return readPaddedAxis(&text[8], stride, 1, record.heaveMetres) &&
           readPaddedAxis(&text[14], stride, 1, record.northMetres) &&
           readPaddedAxis(&text[lineLength], stride, -1, record.eastMetres);
}

// Moves past lines such as "status,heave,north,west", and returns their words. `lines` is left before the first sample.
std::string skipRawHeadings(Lines &lines)
{
    constexpr int mostHeadingLines = 10;
    std::string words;
    Lines ahead = lines;
    for (int count = 0; count < mostHeadingLines && ahead.next(); ++count) {
        const char first = trimmed(ahead.text()).front();
        if (isDigit(first) || first == '-')
            break;
        words += plainKey(ahead.text());
        lines = ahead;
    }
    return words;
}

void readAnyLines(const InputFile &file, Record &record)
{
    std::vector<RawLine> samples;
    Lines lines(file);
    skipRawHeadings(lines);
    for (std::size_t previousLength = 0; lines.next(); previousLength = lines.text().size()) {
        const bool parsed = parseRawLine(lines.text(), samples.emplace_back());
        // The receiver pads its fields, so a last line shorter than the one before has lost digits.
        const bool padded = lines.text().starts_with(' ');
        if (lines.isUnterminated() && (!parsed || (padded && lines.text().size() < previousLength)))
            lines.fail(Words::tr("the file is cut short in the middle of this line."));
        if (!parsed)
            lines.fail(Words::tr("expected four whole numbers (status, heave, north, west) but found \"%1\".")
                           .with(excerpt(lines.text())));
    }
    record.flaggedByMaker.clear();
    resizeAxes(record, samples.size());
    for (std::size_t sample = 0; sample < samples.size(); ++sample)
        storeRawLine(samples[sample], sample, record);
}

bool isDatawellRaw(const InputFile &file, const ImportOptions & /*options*/)
{
    if (lowerCase(file.name()).ends_with("z.raw"))
        return true; // Even if damaged, so that the message says where.
    Lines lines(file);
    const std::string headings = skipRawHeadings(lines);
    const bool namesItsColumns = headings.starts_with("stat") && headings.find("heave") != std::string::npos &&
                                 headings.find("west") != std::string::npos && headings.find("mm") == std::string::npos;
    if (!headings.empty() && !namesItsColumns && !lowerCase(file.name()).ends_with(".raw"))
        return false;
    RawLine values{};
    return lines.next() && parseRawLine(lines.text(), values) && values[0] >= 0 && values[0] <= 9;
}

void splitWaveriderRecord(const Record &whole, double recordMinutes, StationData &station)
{
    std::vector<TimedSample> samples;
    samples.reserve(whole.size());
    for (std::size_t i = 0; i < whole.size(); ++i)
        samples.push_back({static_cast<double>(whole.start) + static_cast<double>(i) / whole.rateHz,
                           whole.heaveMetres[i], whole.northMetres[i], whole.eastMetres[i]});
    for (const std::uint32_t sample : whole.flaggedByMaker)
        samples[sample].flaggedByMaker = true;
    splitIntoRecords(std::move(samples), whole.rateHz, recordMinutes, station);
}

FileContent readDatawellRaw(const InputFile &file, const ImportOptions &options)
{
    FileContent content{.stations = std::vector<StationData>(1)};
    Record record{.start = startOfUndatedFile(file, options, content), .rateHz = options.rateHz.value_or(1.28)};
    content.flagsThatApply.insert(ReadingFlag::Rate);
    record.usualSampleCount = static_cast<std::size_t>(std::llround(1800.0 * record.rateHz));
    if (!readPaddedLines(file.bytes, record))
        readAnyLines(file, record);

    StationData &station = content.stations.front();
    if (record.size() == 0)
        return content;
    if (const auto minutes = recordMinutesFor(static_cast<double>(record.size()) / record.rateHz, options)) {
        splitWaveriderRecord(record, *minutes, station);
    } else {
        station.rowsRead = record.size();
        station.records.push_back(std::move(record));
    }
    return content;
}

} // namespace

/// Waverider displacements: lines of "status, heave, north, west" in centimetres, dated by the file's name.
extern const Reader datawellRawReader{.id = "datawell-raw",
                                      .title = LateWords::tr("Datawell Waverider heave"),
                                      .recognises = isDatawellRaw,
                                      .read = readDatawellRaw,
                                      .fixedColumns = "status=sample_flag,heave=heave:cm,north=north:cm,west=west:cm",
                                      .hasCompass = true};

} // namespace spindrift
