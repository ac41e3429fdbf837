#include "core/formats/instruments/nortek_bursts.h"

#include "core/formats/spectra/spreading.h"

#include <algorithm>

namespace spindrift {

TimeFields nortekTimeFields(const Fields &fields)
{
    return {.year = fields[2],
            .month = fields[0],
            .day = fields[1],
            .hour = fields[3],
            .minute = fields[4],
            .second = fields[5]};
}

Fields firstNortekRow(const InputFile &file)
{
    Fields fields;
    if (Lines lines(file); lines.next())
        splitFields(lines.text(), ' ', fields);
    const bool isDated =
        fields.size() > 6 && fields[2].size() == 4 && hasValue(clockSecondsOf(nortekTimeFields(fields)));
    return isDated ? fields : Fields();
}

double nortekValue(std::string_view field, std::string_view name, const Lines &lines)
{
    const double value = isMissingWord(field) ? noValue : lines.numberIn(field, name);
    return value < 0.0 ? noValue : value;
}

void addNortekResults(const NortekResults &results, UtcSeconds time, const ImportOptions &options, StationData &station)
{
    if (!hasValue(results.hm0Metres)) {
        ++station.rowsLeftOut[Words::tr("no wave height or wind speed")];
        return;
    }
    const bool fails = results.hasErrorCode && options.flagScheme != FlagScheme::None;
    // Without a surface track there is no H1/3, and the higher waves are mere multiples of Hm0.
    const bool hasSingleWaves = hasValue(results.h13Metres);
    station.states.append(
        {.time = time,
         .hsMetres = results.hm0Metres,
         .tzSeconds = results.tm02Seconds,
         .tpSeconds = results.tpSeconds,
         .hmaxMetres = hasSingleWaves ? results.hmaxMetres : noValue,
         .directionDegrees = hasValue(results.peakDegrees) ? results.peakDegrees : results.meanDegrees,
         .status = fails ? Status::Failed : Status::Good,
         .raisedTests = fails ? testBit(QualityTest::SourceFlag) : 0});
    for (const auto &[id, value] : {std::pair{quantity::h13, results.h13Metres},
                                    {quantity::h110, hasSingleWaves ? results.h110Metres : noValue},
                                    {"peak_direction", results.peakDegrees},
                                    {"mean_direction", results.meanDegrees},
                                    {"spread", results.spreadDegrees}})
        if (value <= builtIn(id).highestPlausible)
            station.states.column(id).back() = value;
    if (!fails && results.currentMetresPerSecond <= builtIn(quantity::currentSpeed).highestPlausible)
        station.others.appendRow(
            time, {{quantity::currentSpeed, results.currentMetresPerSecond},
                   {quantity::currentDirection, results.currentDegrees <= 360.0 ? results.currentDegrees : noValue}});
}

void warnOfNortekResults(const InputFile &file, FileContent &content)
{
    content.flagsThatApply.insert(ReadingFlag::Flags);
    content.warnings.push_back(compassDirectionsWarning(file.path));
    if (const auto count = std::ranges::count(content.stations.front().states.status, Status::Failed); count > 0)
        content.warnings.push_back(
            Words::tr("%1: bursts that fail by the instrument's error code: %2. To count them, give --flags none.")
                .with(file.path, count));
}

} // namespace spindrift
