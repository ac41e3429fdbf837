#include "core/formats/heave/elevation_headings.h"
#include "core/formats/heave/gauge_columns.h"
#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/record_splitter.h"
#include "core/formats/input/record_start.h"
#include "core/formats/table/vocabulary.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

/// One column of elevations, perhaps among those of other gauges, and perhaps after one of times or sample numbers.
struct ElevationColumns
{
    char separator = ' ';
    std::size_t count = 1;
    std::size_t elevation = 0;
    bool hasTime = false;
    ElevationHeadings headings;
    std::vector<std::string> names; ///< Of all the columns.
};

// Leaves `lines` on the first line of numbers, and `titles` with those above it. Returns how many it has, or zero.
std::size_t findFirstSample(Lines &lines, std::vector<std::string_view> &titles)
{
    constexpr std::size_t mostTitleLines = 20;
    Fields fields;
    while (lines.next() && lines.number() <= mostTitleLines) {
        splitFields(lines.text(), separatorOf(lines.text()), fields);
        if (hasValue(cellNumber(fields.front())))
            return std::ranges::all_of(
                       fields,
                       [](std::string_view field) { return hasValue(cellNumber(field)) || isMissingWord(field); })
                       ? fields.size()
                       : 0;
        titles.push_back(lines.text());
    }
    return 0;
}

bool isElevationRecord(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    std::vector<std::string_view> titles;
    const std::size_t count = findFirstSample(lines, titles);
    return count == 1 || count == 2;
}

bool isGaugeTable(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    std::vector<std::string_view> titles;
    return findFirstSample(lines, titles) > 2 && gaugeColumnsOf(lines, titles, options);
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

ElevationColumns columnsOf(const Lines &firstSample, std::span<const std::string_view> titles, const InputFile &file,
                           const ImportOptions &options)
{
    char separator = separatorOf(firstSample.text());
    if (separator == ',' && commasAreDecimal(firstSample))
        separator = ' ';
    Fields fields;
    splitFields(firstSample.text(), separator, fields);
    ElevationColumns columns{
        .separator = separator, .count = fields.size(), .elevation = fields.size() - 1, .hasTime = fields.size() > 1};
    if (columns.count > 2) {
        const GaugeColumns gauges = gaugeColumnsOf(firstSample, titles, options).value();
        if (!gauges.gauge)
            askForGauge(gauges, file.path);
        columns.elevation = *gauges.gauge;
        columns.hasTime = gauges.hasTime && columns.elevation > 0;
        columns.names = gauges.headings;
    }
    columns.headings = elevationHeadingsIn(titles, separator, columns.count, columns.elevation);
    if (columns.count <= 2)
        columns.names = columns.hasTime ? std::vector{columns.headings.time, columns.headings.elevation}
                                        : std::vector{columns.headings.elevation};
    return columns;
}

// It also gives the account of the columns.
Unit elevationUnit(const ElevationColumns &columns, const InputFile &file, const ImportOptions &options,
                   FileContent &content)
{
    std::optional<Unit> chosen;
    for (std::size_t i = 0; i < columns.count; ++i) {
        const std::string number = std::to_string(i + 1);
        const ColumnRole role = i == 0 && columns.hasTime ? ColumnRole::Time : ColumnRole::Ignored;
        content.columns.push_back(
            {.heading = columns.names[i].empty() ? number : columns.names[i], .role = accountIdOf(role)});
        for (const ColumnChoice &choice : options.columns) {
            if (choice.role == (i == columns.elevation ? ColumnRole::Heave : role) &&
                (choice.column == number || isHeadingNamed(columns.names[i], choice.column))) {
                chosen = choice.unit ? choice.unit : chosen;
                content.chosenColumns.push_back(choice.column);
            }
        }
    }
    if (!chosen && columns.headings.unitsDisagree)
        throw DataError(file.path, Words::tr("its title lines give the elevation different units. Say which holds, as "
                                             "with --column %1=heave:cm.")
                                       .with(columns.elevation + 1));
    const Unit unit = chosen.value_or(columns.headings.unit.value_or(standardUnit(Measure::Length)));
    ColumnAccount &account = content.columns[columns.elevation];
    account = {.heading = account.heading, .role = "heave", .unit = std::string(unit.id), .basis = UnitBasis::Chosen};
    if (!chosen)
        account.basis = columns.headings.unit ? UnitBasis::Stated : UnitBasis::Assumed;
    return unit;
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
            columns.hasTime ? lines.numberIn(fields[0], LateWords::tr("time")) : static_cast<double>(lines.number());
        if (std::abs(time) > 1e13 || (!samples.empty() && time <= samples.back().utcSeconds))
            lines.fail(Words::tr("the time %1 s does not follow the one before it.").with(time));
        samples.push_back({time, unit.toStandard(elevationIn(fields[columns.elevation], lines, options))});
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
    if (!columns.hasTime)
        closeGapsBetweenBlocks(samples);
    const double stepsPerUnit = samples.size() > 1 ? usualRateHz(samples) : 1.0;
    if (columns.hasTime && !(columns.headings.numbersSamples && stepsPerUnit == 1.0))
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
    const ElevationColumns columns = columnsOf(lines, titles, file, options);
    FileContent content{.stations = std::vector<StationData>(1),
                        .flagsThatApply = {ReadingFlag::Rate, ReadingFlag::Start, ReadingFlag::Missing}};
    std::vector<TimedSample> samples =
        samplesFrom(lines, columns, elevationUnit(columns, file, options, content), options);
    const double stepSeconds = secondsPerStep(samples, columns, file, options);
    for (TimedSample &sample : samples)
        sample.utcSeconds *= stepSeconds;

    const double rateHz = !columns.hasTime ? options.rateHz.value_or(noValue) : usualRateHz(samples);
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

/// The same with several gauges, of which one is read.
extern const Reader gaugeTableReader{.id = "elevation",
                                     .title = LateWords::tr("Surface elevation"),
                                     .recognises = isGaugeTable,
                                     .read = readElevationRecord,
                                     .family = FormatFamily::Gauges};

} // namespace spindrift
