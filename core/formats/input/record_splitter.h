#pragma once

#include "core/formats/input/reader.h"

#include <cstdint>
#include <span>
#include <vector>

namespace spindrift {

struct TimedSample
{
    double utcSeconds = 0.0;
    double heaveMetres = noValue;
    double northMetres = noValue;
    double eastMetres = noValue;
    bool flaggedByMaker = false;
};

inline constexpr double usualRecordMinutes = 30.0;

[[nodiscard]] inline bool isWaveRecordRate(double rateHz)
{
    return rateHz >= 0.2 && rateHz <= 1000.0;
}

/// The number, counted from 1970, of the record on the clock that a sample belongs to.
[[nodiscard]] double recordSlot(double utcSeconds, double recordMinutes);

/// The rate of the usual step between samples in time order, or `noValue` if there is none.
[[nodiscard]] double usualRateHz(std::span<const TimedSample> samples);

/// Lays samples, in any order, on an even time base, leaving missing samples wherever time was skipped.
/// With `recordMinutes`, records begin on the clock; without, all samples form one record.
/// Of samples at one time the first is kept. The station's records and row counts are filled in.
void splitIntoRecords(std::vector<TimedSample> samples, double rateHz, std::optional<double> recordMinutes,
                      StationData &station);

/// Splits the samples of an instrument that never pauses on the clock, at the rate that their times show.
void splitContinuousSamples(std::vector<TimedSample> samples, const InputFile &file, const ImportOptions &options,
                            StationData &station);

/// For rising samples of an unknown instrument. If they come in bursts of one length, each burst is a record.
/// Otherwise they are split as `recordMinutesFor` says.
void splitBurstsOrOnTheClock(std::vector<TimedSample> samples, double rateHz, const ImportOptions &options,
                             StationData &station);

/// The user's record length; otherwise none for up to an hour of samples, and half an hour for more.
[[nodiscard]] std::optional<double> recordMinutesFor(double spanSeconds, const ImportOptions &options);

} // namespace spindrift
