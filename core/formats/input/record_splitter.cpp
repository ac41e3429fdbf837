#include "core/formats/input/record_splitter.h"

#include "core/support/errors.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

// Steps are counted from sample to sample, so a clock that drifts against the nominal rate opens no false gap.
Record recordFrom(std::span<const TimedSample> samples, double rateHz, std::size_t &repeatCount)
{
    Record record{.start = std::llround(samples.front().utcSeconds), .rateHz = rateHz};
    const bool threeAxes = std::ranges::any_of(samples, [](const TimedSample &s) { return hasValue(s.northMetres); });
    double previousSeconds = samples.front().utcSeconds - 1.0 / rateHz;
    for (const TimedSample &sample : samples) {
        const auto steps = static_cast<std::size_t>(std::llround((sample.utcSeconds - previousSeconds) * rateHz));
        if (steps == 0) {
            ++repeatCount;
            continue;
        }
        previousSeconds = sample.utcSeconds;
        const auto extend = [steps](std::vector<double> &axis, double value) {
            axis.resize(axis.size() + steps, noValue);
            axis.back() = value;
        };
        extend(record.heaveMetres, sample.heaveMetres);
        if (threeAxes) {
            extend(record.northMetres, sample.northMetres);
            extend(record.eastMetres, sample.eastMetres);
        }
        if (sample.flaggedByMaker)
            record.flaggedByMaker.push_back(static_cast<std::uint32_t>(record.size() - 1));
    }
    return record;
}

using Burst = std::span<const TimedSample>;

double secondsSpanned(Burst burst)
{
    return burst.back().utcSeconds - burst.front().utcSeconds;
}

// Cuts at pauses of over a minute, except within `wholeSeconds` of a burst's start, where they are gaps in it.
std::vector<Burst> burstsIn(std::span<const TimedSample> samples, double wholeSeconds)
{
    constexpr double shortestPauseSeconds = 60.0;
    std::vector<Burst> bursts;
    for (std::size_t first = 0, end = 1; first < samples.size(); first = end++) {
        while (end < samples.size() && (samples[end].utcSeconds - samples[end - 1].utcSeconds <= shortestPauseSeconds ||
                                        samples[end].utcSeconds - samples[first].utcSeconds <= wholeSeconds))
            ++end;
        bursts.push_back(samples.subspan(first, end - first));
    }
    return bursts;
}

// `noValue` unless most samples lie in bursts of one length, of five minutes to two hours.
double usualBurstSeconds(std::span<const TimedSample> samples)
{
    constexpr double shortestSeconds = 300.0;
    const std::vector<Burst> bursts = burstsIn(samples, 0.0);
    std::vector<double> spans(bursts.size());
    std::ranges::transform(bursts, spans.begin(), secondsSpanned);
    std::ranges::sort(spans);
    const double usualSeconds = spans[spans.size() * 3 / 4];
    const auto usualCount = static_cast<double>(
        std::ranges::count_if(spans, [=](double seconds) { return std::abs(seconds / usualSeconds - 1.0) < 0.02; }));
    // Two alike may be the halves of one record with a short gap.
    const bool arePlainlyBursts =
        usualCount > 2.0 || (usualCount == 2.0 && secondsSpanned(samples) > 2.0 * usualSeconds + shortestSeconds);
    return arePlainlyBursts && usualSeconds >= shortestSeconds && usualSeconds <= 2.0 * secondsPerHour &&
                   usualCount * usualSeconds > 0.5 * std::reduce(spans.begin(), spans.end())
               ? usualSeconds
               : noValue;
}

} // namespace

double recordSlot(double utcSeconds, double recordMinutes)
{
    // A stamp a millisecond early still belongs to the record that it opens.
    return std::floor((utcSeconds + 0.01) / (recordMinutes * 60.0));
}

double usualRateHz(std::span<const TimedSample> samples)
{
    std::vector<double> stepsSeconds;
    for (std::size_t i = 1; i < samples.size(); ++i)
        if (const double step = samples[i].utcSeconds - samples[i - 1].utcSeconds; step > 0.0)
            stepsSeconds.push_back(step);
    const double medianSeconds = quantileInPlace(stepsSeconds, 0.5);
    // Stamps are rounded, so the mean of the ordinary steps is truer than any one of them.
    double sumSeconds = 0.0;
    double count = 0.0;
    for (const double step : stepsSeconds) {
        if (std::abs(step - medianSeconds) < 0.4 * medianSeconds) {
            sumSeconds += step;
            ++count;
        }
    }
    return parseNumber(formatNumber(count / sumSeconds, 5)).value_or(noValue);
}

void splitIntoRecords(std::vector<TimedSample> samples, double rateHz, std::optional<double> recordMinutes,
                      StationData &station)
{
    station.rowsRead += samples.size();
    std::ranges::stable_sort(samples, {}, &TimedSample::utcSeconds);
    const double lengthSeconds = recordMinutes.value_or(0.0) * 60.0;
    const auto slotOf = [&](const TimedSample &sample) {
        return recordMinutes ? recordSlot(sample.utcSeconds, *recordMinutes) : 0.0;
    };
    std::size_t repeatCount = 0;
    for (auto first = samples.begin(); first != samples.end();) {
        const double slot = slotOf(*first);
        const auto end =
            std::partition_point(first, samples.end(), [&](const TimedSample &s) { return slotOf(s) == slot; });
        Record record = recordFrom({first, end}, rateHz, repeatCount);
        record.usualSampleCount =
            recordMinutes ? static_cast<std::size_t>(std::llround(lengthSeconds * rateHz)) : record.size();
        record.firstSampleSeconds = recordMinutes ? first->utcSeconds : noValue;
        if (recordMinutes && first->utcSeconds - slot * lengthSeconds < 1.0 / rateHz)
            record.start = std::llround(slot * lengthSeconds);
        if (anyValue(record.heaveMetres))
            station.records.push_back(std::move(record));
        else
            station.rowsLeftOut[Words::tr("no heave in the whole record")] += static_cast<std::size_t>(end - first);
        first = end;
    }
    if (repeatCount > 0)
        station.rowsLeftOut[Words::tr("repeated time")] += repeatCount;
}

void splitContinuousSamples(std::vector<TimedSample> samples, const InputFile &file, const ImportOptions &options,
                            StationData &station)
{
    if (samples.size() < 2)
        return;
    std::ranges::stable_sort(samples, {}, &TimedSample::utcSeconds);
    const double rateHz = usualRateHz(samples);
    if (!isWaveRecordRate(rateHz))
        throw DataError(file.path, Words::tr("its times do not step like those of a wave record (0.2 to 1000 Hz)."));
    splitIntoRecords(std::move(samples), rateHz, options.recordMinutes.value_or(usualRecordMinutes), station);
}

void splitBurstsOrOnTheClock(std::vector<TimedSample> samples, double rateHz, const ImportOptions &options,
                             StationData &station)
{
    const double burstSeconds = usualBurstSeconds(samples);
    // A user who asks for much shorter records wants the bursts cut up.
    if (!hasValue(burstSeconds) || options.recordMinutes.value_or(burstSeconds) * 60.0 < 0.75 * burstSeconds) {
        const auto recordMinutes = recordMinutesFor(secondsSpanned(samples), options);
        splitIntoRecords(std::move(samples), rateHz, recordMinutes, station);
        return;
    }
    const std::size_t first = station.records.size();
    for (const Burst burst : burstsIn(samples, burstSeconds))
        splitIntoRecords(
            {burst.begin(), burst.end()}, rateHz,
            secondsSpanned(burst) > 2.0 * secondsPerHour ? std::optional(usualRecordMinutes) : std::nullopt, station);
    for (Record &record : std::span(station.records).subspan(first))
        record.usualSampleCount = static_cast<std::size_t>(std::llround(burstSeconds * rateHz)) + 1;
}

std::optional<double> recordMinutesFor(double spanSeconds, const ImportOptions &options)
{
    if (options.recordMinutes || spanSeconds <= secondsPerHour)
        return options.recordMinutes;
    return usualRecordMinutes;
}

} // namespace spindrift
