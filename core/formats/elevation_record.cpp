#include "core/formats/elevation_record.h"

#include "core/formats/lines.h"
#include "core/formats/record_splitter.h"
#include "core/formats/record_start.h"
#include "core/formats/table/vocabulary.h"
#include "core/model/strings.h"

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

/// One column of elevations, or a column of times or sample numbers and one of elevations.
struct ElevationColumns
{
    char separator = ' ';
    std::size_t count = 1;
    std::vector<std::string> headings; ///< Each with its row of units in brackets; empty strings if there are none.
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

bool isElevationRecord(const InputFile &file)
{
    Lines lines(file);
    std::vector<std::string_view> titles;
    return findFirstSample(lines, titles);
}

// "-0,522" is one number, unless what stands before the commas rises as times do.
bool commasAreDecimal(Lines lines)
{
    constexpr int mostLines = 20;
    double before = -1e300;
    bool rises = true;
    for (int count = 0; count < mostLines && (count == 0 || lines.next()); ++count) {
        const std::string_view text = trimmed(lines.text());
        if (!isMissingWord(text) && (text.find('.') != std::string_view::npos || !hasValue(cellNumber(text))))
            return false;
        const double first = cellNumber(text.substr(0, text.find(',')));
        rises = rises && first > before;
        before = first;
    }
    return !rises;
}

// The parts of a line of headings or units. Between blanks, a bracket belongs to the word before it.
std::vector<std::string> titleParts(std::string_view title, const ElevationColumns &columns)
{
    title = trimmed(title.substr(std::min(title.find_first_not_of("#%"), title.size())));
    if (columns.count == 1)
        return {std::string(title)};
    Fields fields;
    splitFields(title, title.find(columns.separator) == std::string_view::npos ? ' ' : columns.separator, fields);
    std::vector<std::string> parts;
    for (const std::string_view field : fields) {
        if (!parts.empty() && (field.starts_with('(') || field.starts_with('[')) && fields.size() > columns.count)
            parts.back().append(" ").append(field);
        else
            parts.emplace_back(field);
    }
    return parts;
}

ElevationColumns columnsOf(const Lines &firstSample, std::span<const std::string_view> titles)
{
    ElevationColumns columns{separatorOf(firstSample.text())};
    if (columns.separator == ',' && commasAreDecimal(firstSample))
        columns.separator = ' ';
    Fields fields;
    splitFields(firstSample.text(), columns.separator, fields);
    columns.count = fields.size();
    columns.headings.resize(columns.count);
    for (const std::string_view title : titles) {
        const std::vector<std::string> parts = titleParts(title, columns);
        for (std::size_t i = 0; parts.size() == columns.count && i < parts.size(); ++i)
            columns.headings[i] = unitNamed(parts.back()) ? columns.headings[i] + " (" + parts[i] + ')' : parts[i];
    }
    return columns;
}

// The words of a heading, last first, since that is where a unit stands.
std::vector<std::string> wordsFromEnd(std::string_view heading)
{
    std::string text = lowerCase(heading);
    std::ranges::replace_if(text, [](char c) { return c < 'a' || c > 'z'; }, ' ');
    Fields words;
    splitFields(text, ' ', words);
    return {words.rbegin(), words.rend()};
}

Unit elevationUnit(const ElevationColumns &columns, const ImportOptions &options, FileContent &content)
{
    const std::string &heading = columns.headings.back();
    const HeadingMeaning meaning = meaningOfHeading(heading);
    std::optional<Unit> unit = meaning.unit;
    // After a number, a unit is rather that of a depth.
    for (const std::string &word : std::ranges::any_of(heading, isDigit) ? meaning.asides : wordsFromEnd(heading))
        if (const auto named = unitNamed(word); !unit && named && named->measure == Measure::Length)
            unit = named;
    for (const ColumnChoice &choice : options.columns) {
        const std::size_t column = choice.role == ColumnRole::Heave ? columns.count : 1;
        if ((choice.role == ColumnRole::Heave || choice.role == ColumnRole::Time) &&
            (choice.column == std::to_string(column) || isHeadingNamed(columns.headings[column - 1], choice.column))) {
            unit = choice.unit ? choice.unit : unit;
            content.chosenColumns.push_back(choice.column);
        }
    }
    return unit && unit->measure == Measure::Length ? *unit : standardUnit(Measure::Length);
}

// `noValue` if the heading says that the first column numbers the samples.
double secondsPerUnitOf(std::string_view heading)
{
    static const std::map<std::string, double, std::less<>> secondsByWord{
        {"ms", 1e-3},    {"msec", 1e-3},      {"milliseconds", 1e-3}, {"min", 60.0},  {"minutes", 60.0},
        {"h", 3600.0},   {"hours", 3600.0},   {"days", 86400.0},      {"s", 1.0},     {"seconds", 1.0},
        {"time", 1.0},   {"sample", noValue}, {"index", noValue},     {"n", noValue}, {"i", noValue},
        {"no", noValue}, {"number", noValue}, {"scan", noValue}};
    for (const std::string &word : wordsFromEnd(heading))
        if (const auto found = secondsByWord.find(word); found != secondsByWord.end())
            return found->second;
    return 1.0;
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

// A blank line in a single column is thus a missing sample, unless every line is followed by one.
double secondsPerStep(std::span<const TimedSample> samples, const ElevationColumns &columns, const InputFile &file,
                      const ImportOptions &options)
{
    const double stepsPerUnit = samples.size() > 1 ? usualRateHz(samples) : 1.0;
    const double secondsPerUnit = secondsPerUnitOf(columns.headings.front());
    // A data frame's index has no heading.
    const bool isIndex =
        !hasValue(secondsPerUnit) || (columns.headings.front().empty() && !columns.headings.back().empty());
    if (columns.count == 2 && !(isIndex && stepsPerUnit == 1.0))
        return hasValue(secondsPerUnit) ? secondsPerUnit : 1.0;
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
    std::vector<TimedSample> samples = samplesFrom(lines, columns, elevationUnit(columns, options, content), options);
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

const Reader elevationRecordReader{"elevation", isElevationRecord, readElevationRecord};

} // namespace spindrift
