#include "core/records/wave_by_wave.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <optional>

namespace spindrift {

std::vector<Wave> upCrossingWaves(std::span<const double> heaveMetres, double rateHz)
{
    double sum = 0.0;
    double count = 0.0;
    for (const double sample : heaveMetres) {
        if (hasValue(sample)) {
            sum += sample;
            ++count;
        }
    }
    const double meanMetres = sum / count;

    std::vector<Wave> waves;
    waves.reserve(heaveMetres.size() / 6);
    Wave wave;
    double startSamples = noValue; // Of the wave under way, if it began with a crossing.
    for (std::size_t i = 1; i < heaveMetres.size(); ++i) {
        const double before = heaveMetres[i - 1] - meanMetres;
        const double level = heaveMetres[i] - meanMetres;
        if (!hasValue(level)) {
            startSamples = noValue;
        } else if (before < 0.0 && level >= 0.0) {
            const double crossingSamples = static_cast<double>(i) - level / (level - before);
            if (hasValue(startSamples)) {
                wave.lastSample = i - 1;
                wave.periodSeconds = (crossingSamples - startSamples) / rateHz;
                waves.push_back(wave);
            }
            startSamples = crossingSamples;
            wave = {.firstSample = i, .crestMetres = level};
        } else {
            wave.crestMetres = std::max(wave.crestMetres, level);
            wave.troughMetres = std::max(wave.troughMetres, -level);
        }
    }
    return waves;
}

WaveByWave summariseWaves(std::span<const Wave> waves)
{
    if (waves.empty())
        return {};
    WaveByWave summary{.waveCount = waves.size(), .meanPeriodSeconds = 0.0, .longestPeriodSeconds = 0.0};
    std::vector<double> heightsMetres;
    heightsMetres.reserve(waves.size());
    for (const Wave &wave : waves) {
        heightsMetres.push_back(wave.crestMetres + wave.troughMetres);
        summary.meanPeriodSeconds += wave.periodSeconds / static_cast<double>(waves.size());
        summary.longestPeriodSeconds = std::max(summary.longestPeriodSeconds, wave.periodSeconds);
    }
    summary.highestMetres = std::ranges::max(heightsMetres);
    const auto meanOfHighest = [&heightsMetres](std::size_t count) {
        const auto end = heightsMetres.begin() + static_cast<std::ptrdiff_t>(count);
        std::nth_element(heightsMetres.begin(), end, heightsMetres.end(), std::greater{});
        return count == 0 ? noValue : std::accumulate(heightsMetres.begin(), end, 0.0) / static_cast<double>(count);
    };
    summary.highestThirdMetres = meanOfHighest(waves.size() / 3);
    summary.highestTenthMetres = meanOfHighest(waves.size() / 10);
    return summary;
}

} // namespace spindrift
