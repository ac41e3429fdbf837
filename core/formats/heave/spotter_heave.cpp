#include "core/formats/heave/spotter_phase.h"
#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"
#include "core/formats/input/record_splitter.h"
#include "core/formats/spectra/companions.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::size_t fltColumnCount = 5; // The maker's flag follows in a sixth, which has no heading.

bool isFltHeading(std::string_view line)
{
    Fields fields;
    splitFields(line, separatorOf(line), fields, fltColumnCount);
    return fields.size() == fltColumnCount && lowerCase(fields[1]).starts_with("gps_epoch_time") &&
           lowerCase(fields[4]).starts_with("outz");
}

bool findFltHeading(Lines &lines)
{
    constexpr std::size_t mostTitleLines = 10;
    while (lines.next() && lines.number() <= mostTitleLines)
        if (isFltHeading(lines.text()))
            return true;
    return false;
}

bool isSpotterFlt(const InputFile &file, const ImportOptions & /*options*/)
{
    Lines lines(file);
    return findFltHeading(lines);
}

FileContent readSpotterFlt(const InputFile &file, const ImportOptions &options)
{
    constexpr double earliestFixSeconds = 1e9; // The clock counts from zero until the buoy has found the satellites.
    FileContent content{.stations = std::vector<StationData>(1)};
    StationData &station = content.stations.front();
    const auto leaveOut = [&station](const std::string &reason) {
        ++station.rowsRead;
        ++station.rowsLeftOut[reason];
    };
    Lines lines(file);
    findFltHeading(lines);
    const char separator = separatorOf(lines.text());
    std::vector<TimedSample> samples;
    for (Fields fields; lines.next();) {
        const std::size_t previousCount = fields.size();
        lines.split(separator, fields);
        // Switching the buoy off cuts the last line of a sound file.
        if (lines.isUnterminated() && fields.size() < std::max(previousCount, fltColumnCount)) {
            leaveOut(Words::tr("last line cut short"));
            break;
        }
        if (!hasValue(cellNumber(fields.front())) && isFltHeading(lines.text()))
            continue;
        if (fields.size() < fltColumnCount)
            lines.expectColumns(fields, fltColumnCount);
        const auto metres = [&](std::size_t column, std::string_view name) {
            const std::string_view field = fields[column];
            return !hasValue(cellNumber(field)) && isMissingWord(field) ? noValue
                                                                        : lines.numberIn(field, name) / 1000.0;
        };
        const TimedSample sample{lines.numberIn(fields[1], "GPS_Epoch_Time"), metres(4, "outz"), metres(3, "outy"),
                                 metres(2, "outx"), fields.size() > fltColumnCount && !fields[fltColumnCount].empty()};
        if (sample.utcSeconds > earliestFixSeconds && sample.utcSeconds < 10.0 * earliestFixSeconds)
            samples.push_back(sample);
        else
            leaveOut(Words::tr("no time"));
    }
    if (samples.size() < 2 || std::ranges::all_of(samples, &TimedSample::flaggedByMaker))
        return {};
    const InputFile *systemLog = companionOf(file, SpectrumPart::SystemLog);
    const auto filter = systemLog != nullptr ? spotterFilterIn(systemLog->bytes) : std::nullopt;
    if (!filter)
        content.warnings.push_back(
            Words::tr("%1: no SYS file beside it names the buoy's filter, so the phase was corrected for the "
                      "usual one (type A). With another, the shapes of single waves, and so Hmax, are uncorrected.")
                .with(file.path));
    std::ranges::stable_sort(samples, {}, &TimedSample::utcSeconds);
    correctSpotterPhase(samples, filter.value_or(SpotterFilter::A));
    splitContinuousSamples(std::move(samples), file, options, station);
    return content;
}

} // namespace

/// A Sofar Spotter's memory-card files (NNNN_FLT.csv): seconds since 1970, then east, north and heave in millimetres.
extern const Reader spotterFltReader{
    .id = "spotter-flt",
    .title = LateWords::tr("Spotter heave"),
    .recognises = isSpotterFlt,
    .read = readSpotterFlt,
    .fixedColumns = "millis=,GPS_Epoch_Time=time,outx=east:mm,outy=north:mm,outz=heave:mm,flag=sample_flag"};

} // namespace spindrift
