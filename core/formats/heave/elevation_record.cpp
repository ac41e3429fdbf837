#include "core/formats/heave/elevation_headings.h"
#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/record_splitter.h"
#include "core/formats/input/record_start.h"
#include "core/formats/table/vocabulary.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

/// One column of elevations, or a column of times or sample numbers and one of elevations.
struct ElevationColumns
{
    char separator = ' ';
    std::size_t count = 1;
    ElevationHeadings headings;
};

// Leaves `lines` on the first line of numbers, and `titles` with those above it.
bool findFirstSample(Lines &lines, std::vector<std::string_view> &titles)
{
    constexpr std::size_t mostTitleLines = 20;
    Fields fields;
    while (lines.next() && lines.number() <= mostTitleLines) {
        splitFields(lines.text(), separatorOf(lines.text()), fields);
        if (hasValue(cellNumber(fields.front())))
            return fields.size() <= 2 && (hasValue(cellNumber(fields.back())) || isMissingWord(fields.back()));
        titles.push_back(lines.text());
    }
    return false;
}

bool isElevationRecord(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    std::vector<std::string_view> titles;
    return findFirstSample(lines, titles);
}

// "-0,522" is one number, unless what stands before the commas nearly always rises, as times do.
bool commasAreDecimal(Lines lines)
{
    constexpr int mostLines = 200;
    double before = -1e300;
    int count = 0;
    int riseCount = 0;
    for (; count < mostLines && (count == 0 || lines.next()); ++count) {
        const std::string_view text = trimmed(lines.text());
        if (!isMissingWord(text) && (text.find('.') != std::string_view::npos || !hasValue(cellNumber(text))))
            return false;
        const double first = cellNumber(text.substr(0, text.find(',')));
        riseCount += first > before ? 1 : 0;
        before = first;
    }
    return 5 * riseCount < 4 * count;
}

ElevationColumns columnsOf(const Lines &firstSample, std::span<const std::string_view> titles)
{
    char separator = separatorOf(firstSample.text());
    if (separator == ',' && commasAreDecimal(firstSample))
        separator = ' ';
    Fields fields;
    splitFields(firstSample.text(), separator, fields);
    return {separator, fields.size(), elevationHeadingsIn(titles, separator, fields.size())};
}

Unit elevationUnit(const ElevationColumns &columns, const InputFile &file, const ImportOptions &options,
                   FileContent &content)
{
    std::optional<Unit> chosen;
    for (const ColumnChoice &choice : options.columns) {
        const bool isHeave = choice.role == ColumnRole::Heave;
        if ((isHeave || choice.role == ColumnRole::Time) &&
            (choice.column == std::to_string(isHeave ? columns.count : 1) ||
             isHeadingNamed(isHeave ? columns.headings.elevation : columns.headings.time, choice.column))) {
            chosen = choice.unit ? choice.unit : chosen;
            content.chosenColumns.push_back(choice.column);
        }
    }
    if (!chosen && columns.headings.unitsDisagree)
        throw DataError(file.path, Words::tr("its title lines give the elevation different units. Say which holds, as "
                                             "with --column %1=heave:cm.")
                                       .with(columns.count));
    return chosen.value_or(columns.headings.unit.value_or(standardUnit(Measure::Length)));
}

double elevationIn(std::string_view field, const Lines &lines, const ImportOptions &options)
{
    if (!hasValue(cellNumber(field)) &&
        (isMissingWord(field) || std::ranges::count(options.missingWords, lowerCase(field)) > 0))
        return noValue;
    const double value = lines.numberIn(field, LateWords::tr("elevation"));
    return std::ranges::count(options.missingCodes, value) > 0 ? noValue : value;
}

// Until they are scaled, the samples' times are the first column's numbers, or else those of their lines.
std::vector<TimedSample> samplesFrom(Lines &lines, const ElevationColumns &columns, const Unit &unit,
                                     const ImportOptions &options)
{
    std::vector<TimedSample> samples;
    Fields fields;
    do {
        splitFields(lines.text(), columns.separator, fields);
        if (fields.size() != columns.count)
            lines.fail(Words::tr("expected %1 columns but found %2.").with(columns.count, fields.size()));
        const double time =
            columns.count == 2 ? lines.numberIn(fields[0], LateWords::tr("time")) : static_cast<double>(lines.number());
        if (std::abs(time) > 1e13 || (!samples.empty() && time <= samples.back().utcSeconds))
            lines.fail(Words::tr("the time %1 s does not follow the one before it.").with(time));
        samples.push_back({time, unit.toStandard(elevationIn(fields.back(), lines, options))});
    } while (lines.next());
    return samples;
}

// Blank lines that come after equal numbers of samples only part blocks.
void closeGapsBetweenBlocks(std::span<TimedSample> samples)
{
    std::vector<std::size_t> blockStarts;
    for (std::size_t i = 1; i < samples.size(); ++i)
        if (samples[i].utcSeconds - samples[i - 1].utcSeconds > 1.0)
            blockStarts.push_back(i);
    if (blockStarts.size() < 2 || samples.size() > (blockStarts.size() + 1) * blockStarts.front())
        return;
    for (std::size_t block = 0; block < blockStarts.size(); ++block)
        if (blockStarts[block] != (block + 1) * blockStarts.front())
            return;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i].utcSeconds = static_cast<double>(i);
}

// Any other blank line in a single column is a missing sample.
double secondsPerStep(std::span<TimedSample> samples, const ElevationColumns &columns, const InputFile &file,
                      const ImportOptions &options)
{
    if (columns.count == 1)
        closeGapsBetweenBlocks(samples);
    const double stepsPerUnit = samples.size() > 1 ? usualRateHz(samples) : 1.0;
    if (columns.count == 2 && !(columns.headings.numbersSamples && stepsPerUnit == 1.0))
        return columns.headings.secondsPerUnit;
    if (!options.rateHz)
        throw DataError(file.path, 1, Words::tr("the file has no time column. Give its sampling rate with --rate."));
    return 1.0 / (std::round(1.0 / stepsPerUnit) * *options.rateHz);
}

FileContent readElevationRecord(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    std::vector<std::string_view> titles;
    findFirstSample(lines, titles);
    const ElevationColumns columns = columnsOf(lines, titles);
    FileContent content{.stations = std::vector<StationData>(1)};
    std::vector<TimedSample> samples =
        samplesFrom(lines, columns, elevationUnit(columns, file, options, content), options);
    const double stepSeconds = secondsPerStep(samples, columns, file, options);
    for (TimedSample &sample : samples)
        sample.utcSeconds *= stepSeconds;

    const double rateHz = columns.count == 1 ? options.rateHz.value_or(noValue) : usualRateHz(samples);
    if (!isWaveRecordRate(rateHz) ||
        !(std::abs(samples.front().utcSeconds) + std::abs(samples.back().utcSeconds) < 2e10))
        throw DataError(
            file.path, Words::tr("its first column does not step like the seconds of a wave record (0.2 to 1000 Hz)."));
    if (options.rateHz && std::abs(*options.rateHz / rateHz - 1.0) > 0.01)
        throw DataError(
            file.path,
            Words::tr("its times step at %1 Hz, not at the %2 Hz given with --rate.").with(rateHz, *options.rateHz));

    const double firstSeconds = samples.front().utcSeconds;
    const bool isSince1970 = firstSeconds > 1e8 && !options.start;
    const double startSeconds =
        isSince1970 ? firstSeconds : static_cast<double>(startOfUndatedFile(file, options, content));
    for (TimedSample &sample : samples)
        sample.utcSeconds = startSeconds + (sample.utcSeconds - firstSeconds);
    splitBurstsOrOnTheClock(std::move(samples), options.rateHz.value_or(rateHz), options, content.stations.front());
    return content;
}

} // namespace

/// Lines of seconds and surface elevation in metres, or of elevation alone at a rate that the user gives.
extern const Reader elevationRecordReader{.id = "elevation",
                                          .title = LateWords::tr("Surface elevation"),
                                          .recognises = isElevationRecord,
                                          .read = readElevationRecord};

} // namespace spindrift
