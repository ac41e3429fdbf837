#include "core/extremes/storm_waves.h"

#include "core/extremes/storm_peaks.h"
#include "core/spectra/wave_power.h"
#include "core/support/solvers.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

// The places in the sample of the records of each of the highest storms. Its peak comes first.
std::vector<std::vector<std::size_t>> recordsOfHighestStorms(const PairedSample &seas, double threshold,
                                                             double separationHours)
{
    constexpr std::size_t stormCount = 20;
    constexpr double leastShareOfPeak = 0.5; // Lower seas add under a millionth to the chance.
    std::vector<Peak> peaks = stormPeaks(seas.levels, seas.times, threshold, separationHours);
    std::ranges::stable_sort(peaks, std::greater(), &Peak::level);
    peaks.resize(std::min(peaks.size(), stormCount));
    std::vector<std::vector<std::size_t>> storms;
    for (const Peak &peak : peaks) {
        const UtcSeconds time = peak.time.value();
        std::vector<std::size_t> &records = storms.emplace_back(1, rowAtTime(seas.times, time).value());
        for (auto i = static_cast<std::size_t>(std::ranges::lower_bound(seas.times, time - secondsPerDay) -
                                               seas.times.begin());
             i < seas.size() && seas.times[i] <= time + secondsPerDay; ++i)
            if (seas.times[i] != time && seas.levels[i] > leastShareOfPeak * peak.level)
                records.push_back(i);
    }
    return storms;
}

} // namespace

SingleWaveLaw singleWaveLaw(WaveLaw law, double hsMetres, double tzSeconds, std::optional<double> depthMetres)
{
    if (law == WaveLaw::Height)
        return {0.681 * hsMetres, 2.126};
    if (law == WaveLaw::RayleighHeight)
        return {hsMetres / std::numbers::sqrt2, 2.0};
    const double t1Seconds = 1.07 * tzSeconds;
    const double steepness = 2.0 * pi * hsMetres / (gravityMetresPerSecond2 * squared(t1Seconds));
    const double ursell =
        depthMetres ? hsMetres / (squared(waveNumberPerMetre(1.0 / t1Seconds, depthMetres)) * std::pow(*depthMetres, 3))
                    : 0.0;
    if (law == WaveLaw::Crest)
        return {(0.3536 + 0.2568 * steepness + 0.08 * ursell) * hsMetres,
                2.0 - 1.7912 * steepness - 0.5302 * ursell + 0.284 * squared(ursell)};
    return {(0.3536 + 0.2892 * steepness + 0.106 * ursell) * hsMetres,
            2.0 - 2.1597 * steepness + 0.0968 * squared(ursell)};
}

StormWaves::StormWaves(const PairedSample &seas, const ReturnCurve &designLaw, WaveLaw law,
                       std::optional<double> depthMetres, double separationHours)
    : m_designLaw(designLaw)
{
    // Peaks are taken at even steps in the logarithm of their chance, down to one storm in 500 million.
    constexpr double logStep = 0.25;
    constexpr int stepCount = 80;
    const Law &peaks = designLaw.laws.front();
    const std::vector<std::vector<std::size_t>> storms = recordsOfHighestStorms(seas, peaks.a, separationHours);
    for (int step = 0; step < stepCount; ++step) {
        const double peakMetres = peaks.level(std::exp(-(step + 0.5) * logStep));
        const double perYear =
            designLaw.eventsPerYear * std::exp(-(step + 0.5) * logStep) * logStep / static_cast<double>(storms.size());
        for (const std::vector<std::size_t> &records : storms) {
            const double factor = peakMetres / seas.levels[records.front()];
            ScaledStorm &scaled = m_storms.emplace_back(ScaledStorm{.perYear = perYear});
            scaled.seaStates.reserve(records.size());
            for (const std::size_t i : records) {
                const double tzSeconds = seas.others[i] * std::sqrt(factor);
                const SingleWaveLaw single = singleWaveLaw(law, seas.levels[i] * factor, tzSeconds, depthMetres);
                scaled.seaStates.push_back(
                    {std::log(single.scaleMetres), single.shape, seas.intervalsSeconds[i] / tzSeconds});
            }
        }
    }
}

double StormWaves::stormsPerYearAbove(double metres) const
{
    constexpr double negligibleLogExponent = 3.4; // exp(-exp(3.4)) is 1e-13.
    constexpr double certainCount = 20.0;
    const double logMetres = std::log(metres);
    double rate = 0.0;
    for (const ScaledStorm &storm : m_storms) {
        double waveCount = 0.0;
        for (auto waves = storm.seaStates.begin(); waves != storm.seaStates.end() && waveCount < certainCount; ++waves)
            if (const double logExponent = waves->shape * (logMetres - waves->logScale);
                logExponent < negligibleLogExponent)
                waveCount += waves->count * std::exp(-std::exp(logExponent));
        rate -= storm.perYear * std::expm1(-waveCount);
    }
    return rate;
}

double StormWaves::metres(double years) const
{
    const double hsMetres = m_designLaw.level(years);
    if (m_storms.empty() || !hasValue(hsMetres))
        return noValue;
    return rootBetween([&](double height) { return std::log(stormsPerYearAbove(height) * years + 1e-30); },
                       0.4 * hsMetres, 3.5 * hsMetres);
}

} // namespace spindrift
