#include "core/formats/datawell_raw.h"

#include "core/formats/lines.h"
#include "core/formats/record_splitter.h"
#include "core/formats/record_start.h"
#include "core/model/strings.h"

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

// The receiver's own layout, " 0,  -67,  -37, -108": a status of two characters and fields of five.
// It is read without branches on the digits, which are random, and anything unusual is left to `parseRawLine`.
bool parsePaddedLine(std::string_view line, RawLine &values)
{
    constexpr std::size_t lineLength = 20;
    if (line.size() != lineLength || line[0] != ' ' || !isDigit(line[1]))
        return false;
    values[0] = line[1] - '0';
    unsigned faults = 0;
    for (std::size_t field = 1; field < values.size(); ++field) {
        const char *comma = &line[6 * field - 4];
        int magnitude = 0;
        unsigned negative = 0;
        unsigned started = 0;
        for (int place = 1; place <= 5; ++place) {
            const auto digit = static_cast<unsigned>(comma[place] - '0');
            const unsigned isFigure = digit < 10 ? 1 : 0;
            const unsigned isMinus = comma[place] == '-' ? 1 : 0;
            const unsigned isSpace = comma[place] == ' ' ? 1 : 0;
            faults |= (isFigure | ((isMinus | isSpace) & ~started)) ^ 1U;
            magnitude = magnitude * 10 + static_cast<int>(digit * isFigure);
            negative |= isMinus;
            started |= isFigure | isMinus;
        }
        faults |= (*comma != ',' ? 1U : 0U) | (isDigit(comma[5]) ? 0U : 1U);
        values[field] = magnitude * (1 - 2 * static_cast<int>(negative));
    }
    return faults == 0;
}

bool isDatawellRaw(const InputFile &file)
{
    if (lowerCase(file.name()).ends_with("z.raw"))
        return true; // Even if damaged, so that the message says where.
    Lines lines(file);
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
    record.usualSampleCount = static_cast<std::size_t>(std::llround(1800.0 * record.rateHz));
    for (std::vector<double> *axis : {&record.heaveMetres, &record.northMetres, &record.eastMetres})
        axis->reserve(record.usualSampleCount);

    Lines lines(file);
    std::size_t previousLength = 0;
    for (RawLine values{}; lines.next(); previousLength = lines.text().size()) {
        const bool parsed = parsePaddedLine(lines.text(), values) || parseRawLine(lines.text(), values);
        // The receiver pads its fields, so a last line shorter than the one before has lost digits.
        const bool padded = lines.text().starts_with(' ');
        if (lines.isUnterminated() && (!parsed || (padded && lines.text().size() < previousLength)))
            lines.fail(Words::tr("the file is cut short in the middle of this line."));
        if (!parsed)
            lines.fail(Words::tr("expected four whole numbers (status, heave, north, west) but found \"%1\".")
                           .with(excerpt(lines.text())));
        if (values[0] != 0)
            record.flaggedByMaker.push_back(static_cast<std::uint32_t>(record.size()));
        record.heaveMetres.push_back(values[1] / 100.0);
        record.northMetres.push_back(values[2] / 100.0);
        record.eastMetres.push_back(-values[3] / 100.0);
    }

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

const Reader datawellRawReader{"datawell-raw", isDatawellRaw, readDatawellRaw};

} // namespace spindrift
