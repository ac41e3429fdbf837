#include "core/formats/elevation_record.h"

#include "core/formats/lines.h"
#include "core/formats/record_splitter.h"
#include "core/formats/record_start.h"
#include "core/model/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

bool isMissingElevation(std::string_view field)
{
    return field.empty() || lowerCase(field) == "nan";
}

// Leaves `lines` on the first line of numbers.
bool findFirstSample(Lines &lines, Fields &fields)
{
    constexpr std::size_t mostTitleLines = 20;
    while (lines.next() && lines.number() <= mostTitleLines) {
        splitFields(lines.text(), separatorOf(lines.text()), fields);
        if (parseNumber(fields.front()))
            return fields.size() <= 2 && (parseNumber(fields.back()) || isMissingElevation(fields.back()));
    }
    return false;
}

bool isElevationRecord(const InputFile &file)
{
    Lines lines(file);
    Fields fields;
    return findFirstSample(lines, fields);
}

FileContent readElevationRecord(const InputFile &file, const ImportOptions &options)
{
    Lines lines(file);
    Fields fields;
    findFirstSample(lines, fields);
    const char separator = separatorOf(lines.text());
    const std::size_t columnCount = fields.size();
    if (columnCount == 1 && !options.rateHz)
        lines.fail(Words::tr("the file has no time column. Give its sampling rate with --rate."));

    std::vector<TimedSample> samples;
    do {
        splitFields(lines.text(), separator, fields);
        if (fields.size() != columnCount)
            lines.fail(Words::tr("expected %1 columns but found %2.").with(columnCount, fields.size()));
        const double seconds = columnCount == 2 ? lines.numberIn(fields[0], "time")
                                                : static_cast<double>(samples.size()) / *options.rateHz;
        if (std::abs(seconds) > 1e10 || (!samples.empty() && seconds <= samples.back().utcSeconds))
            lines.fail(Words::tr("the time %1 s does not follow the one before it.").with(seconds));
        samples.push_back(
            {seconds, isMissingElevation(fields.back()) ? noValue : lines.numberIn(fields.back(), "elevation")});
    } while (lines.next());

    const double rateHz = columnCount == 1 ? *options.rateHz : usualRateHz(samples);
    if (!(rateHz >= 0.2 && rateHz <= 1000.0))
        throw DataError(
            file.path, Words::tr("its first column does not step like the seconds of a wave record (0.2 to 1000 Hz)."));
    if (options.rateHz && std::abs(*options.rateHz / rateHz - 1.0) > 0.01)
        throw DataError(
            file.path,
            Words::tr("its times step at %1 Hz, not at the %2 Hz given with --rate.").with(rateHz, *options.rateHz));

    FileContent content{.stations = std::vector<StationData>(1)};
    const double firstSeconds = samples.front().utcSeconds;
    const bool isSince1970 = firstSeconds > 1e8 && !options.start;
    const double shiftSeconds =
        isSince1970 ? 0.0 : static_cast<double>(startOfUndatedFile(file, options, content)) - firstSeconds;
    const auto recordMinutes = recordMinutesFor(samples.back().utcSeconds - firstSeconds, options);
    for (TimedSample &sample : samples)
        sample.utcSeconds += shiftSeconds;
    splitIntoRecords(std::move(samples), options.rateHz.value_or(rateHz), recordMinutes, content.stations.front());
    return content;
}

} // namespace

const Reader elevationRecordReader{"elevation", isElevationRecord, readElevationRecord};

} // namespace spindrift
