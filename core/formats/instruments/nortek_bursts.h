#pragma once

// What the files of Nortek's AWAC have in common.

#include "core/formats/instruments/instrument_clock.h"

namespace spindrift {

/// The month, day, year, hour, minute and second that begin a row of an export, which has at least six fields.
[[nodiscard]] TimeFields nortekTimeFields(const Fields &fields);

/// The fields of the first line, if it begins with such a time; otherwise none.
[[nodiscard]] Fields firstNortekRow(const InputFile &file);

/// The number in a field, or `noValue` for a negative one, such as the code -9. Fails on any other text.
[[nodiscard]] double nortekValue(std::string_view field, std::string_view name, const Lines &lines);

/// The instrument's own results for one burst.
struct NortekResults
{
    double hm0Metres = noValue;
    double h13Metres = noValue;
    double h110Metres = noValue;
    double hmaxMetres = noValue;
    double tm02Seconds = noValue;
    double tpSeconds = noValue;
    double peakDegrees = noValue;
    double spreadDegrees = noValue;
    double meanDegrees = noValue;
    double currentMetresPerSecond = noValue;
    double currentDegrees = noValue;
    bool hasErrorCode = false;
};

/// Adds a sea state and its current. A burst with an error code fails, unless the user gave `--flags none`.
void addNortekResults(const NortekResults &results, UtcSeconds time, const ImportOptions &options,
                      StationData &station);

/// Says what was assumed of the directions, and how many bursts failed, in the content's one station.
void warnOfNortekResults(const InputFile &file, FileContent &content);

} // namespace spindrift
