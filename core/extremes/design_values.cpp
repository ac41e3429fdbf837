#include "core/extremes/design_values.h"

#include "core/support/solvers.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

bool isSuspectAt(const SiteData &data, UtcSeconds time)
{
    const auto row = rowAtTime(data.states.time, time);
    return row && data.states.status[*row] == Status::Suspect;
}

// A real sea does not rise and fall by so much within an hour or so, but it is too little for a check to fail.
bool isLonePeak(const ExtremeSample &sample, const Peak &peak)
{
    constexpr double leastRatio = 1.45;
    constexpr UtcSeconds longestStepSeconds = 3 * secondsPerHour / 2;
    const std::optional<Row> row = rowAtTime(sample.times, peak.time.value());
    if (!sample.quantity.isWaveHeight() || !row || *row == 0 || *row + 1 >= sample.times.size())
        return false;
    return sample.times[*row + 1] - sample.times[*row - 1] <= 2 * longestStepSeconds &&
           peak.level > leastRatio * std::max(sample.levels[*row - 1], sample.levels[*row + 1]);
}

} // namespace

DesignValues::DesignValues(const ExtremeSample &sample, const FitOptions &options, std::optional<Fit> adopted)
    : m_recommended(sample, options), m_adopted(std::move(adopted))
{
    if (!m_recommended.exist() || !whyNone().empty())
        return;
    const double threshold = m_recommended.threshold();
    const double rate = m_recommended.stormsPerYear();
    // Maxima give no 1-year value, and rare storms none above the threshold.
    const double shortYears = at(1.0).level > threshold && rate > 1.5 ? 1.0 : 10.0;
    const double shortExcess = at(shortYears).level - threshold;
    const double longExcess = at(100.0).level - threshold;
    const auto reduced = [rate](double shape, double years) {
        return Law{Law::Family::Pareto, 0.0, 1.0, shape}.level(1.0 / (rate * years));
    };
    const double found = rootBetween(
        [&](double shape) { return reduced(shape, 100.0) / reduced(shape, shortYears) - longExcess / shortExcess; },
        -2.0, 1.5);
    const double shape = hasValue(found) ? found : 0.0;
    if (const Law law{Law::Family::Pareto, threshold, longExcess / reduced(shape, 100.0), shape}; law.isValid())
        m_law = {{law}, rate, sample.datum()};
}

std::vector<Peak> suspectStorms(const SiteData &data, const ExtremeSample &sample, std::vector<Peak> storms)
{
    constexpr std::size_t highestCount = 10;
    std::ranges::stable_sort(storms, std::greater(), &Peak::level);
    storms.resize(sample.quantity.isOfWaves() ? std::min(storms.size(), highestCount) : 0);
    std::erase_if(storms,
                  [&](const Peak &peak) { return !isSuspectAt(data, peak.time.value()) && !isLonePeak(sample, peak); });
    return storms;
}

ExtremeSample withoutSuspectRecords(const SiteData &data, ExtremeSample sample, std::span<const Peak> storms)
{
    for (const Peak &storm : storms) {
        const std::optional<Row> peak = rowAtTime(sample.times, storm.time.value());
        if (!peak)
            continue;
        std::size_t first = *peak;
        std::size_t last = *peak;
        while (first > 0 && isSuspectAt(data, sample.times[first - 1]))
            --first;
        while (last + 1 < sample.times.size() && isSuspectAt(data, sample.times[last + 1]))
            ++last;
        const TimeRange span{sample.times[first], sample.times[last]};
        sample = withoutRecords(std::move(sample), span);
    }
    return sample;
}

} // namespace spindrift
