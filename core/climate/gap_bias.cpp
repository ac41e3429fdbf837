#include "core/climate/gap_bias.h"

#include "core/climate/trend.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace spindrift {
namespace {

struct LogSums
{
    double count = 0.0;
    double speed = 0.0;
    double logCount = 0.0;
    double logs = 0.0;
    double squaredLogs = 0.0;

    void add(double metresPerSecond, double logarithm)
    {
        ++count;
        speed += metresPerSecond;
        if (hasValue(logarithm)) {
            ++logCount;
            logs += logarithm;
            squaredLogs += squared(logarithm);
        }
    }
    [[nodiscard]] WindSample sample() const
    {
        return {static_cast<std::size_t>(count), count > 0.0 ? speed / count : noValue};
    }
    [[nodiscard]] double meanLog() const { return logs / logCount; }
    [[nodiscard]] double variance() const { return (squaredLogs - logs * meanLog()) / (logCount - 1.0); }
};

// Welch's t and its probability, with both counts multiplied by `independentShare`.
std::pair<double, double> welchTest(const LogSums &first, const LogSums &second, double independentShare)
{
    const double firstCount = first.logCount * independentShare;
    const double secondCount = second.logCount * independentShare;
    if (!(firstCount > 1.0 && secondCount > 1.0))
        return {noValue, noValue};
    const double a = first.variance() / firstCount;
    const double b = second.variance() / secondCount;
    const double t = (first.meanLog() - second.meanLog()) / std::sqrt(a + b);
    return {t, studentProbability(t, squared(a + b) /
                                         (squared(a) / (firstCount - 1.0) + squared(b) / (secondCount - 1.0)))};
}

} // namespace

GapBias gapBiasOf(const SiteData &data, Filter filter, double shortestGapHours)
{
    filter = filter.withoutConditions();
    const Selection waves = select(data, filter);
    GapBias bias;
    if (waves.empty())
        return bias;
    const std::vector<UtcSeconds> &times = data.states.time;
    std::vector<TimeRange> gaps = gapsIn(observationsOf(data, quantity::hs), filter);
    std::erase_if(gaps, [=](TimeRange gap) {
        return static_cast<double>(gap.to - gap.from) < shortestGapHours * secondsPerHour;
    });
    for (const TimeRange &gap : gaps) {
        const auto after = std::ranges::lower_bound(waves.rows, gap.from, {}, [&times](Row row) { return times[row]; });
        // A gap that began in a month outside the filter has no record just before it.
        if (after != waves.rows.begin() &&
            gap.from - times[after[-1]] <= monthOfRow(data.months, after[-1]).intervalSeconds)
            bias.beforeGaps.rows.push_back(after[-1]);
    }
    bias.beforeGaps.weights.assign(bias.beforeGaps.size(), 1.0 / static_cast<double>(bias.beforeGaps.size()));

    filter.from = times[waves.rows.front()];
    filter.to = times[waves.rows.back()];
    LogSums with;
    LogSums without;
    double squaredSteps = 0.0;
    double stepCount = 0.0;
    double lastLogarithm = noValue;
    auto gap = gaps.begin();
    const std::span<const double> speeds = data.wind[quantity::windSpeed];
    for (const Row row : select(data, filter, quantity::windSpeed).rows) {
        while (gap != gaps.end() && gap->to <= data.wind.time[row])
            ++gap;
        const double speed = speeds[row];
        const double logarithm = speed > 0.0 ? std::log(speed) : noValue;
        (gap != gaps.end() && gap->from <= data.wind.time[row] ? without : with).add(speed, logarithm);
        if (const double step = logarithm - std::exchange(lastLogarithm, logarithm); hasValue(step)) {
            squaredSteps += squared(step);
            ++stepCount;
        }
    }
    bias.withWaves = with.sample();
    bias.withoutWaves = without.sample();
    std::tie(bias.t, bias.probability) = welchTest(without, with, 1.0);
    const double correlation = std::max(0.0, 1.0 - squaredSteps / stepCount / (2.0 * with.variance()));
    bias.probabilityAllowingForPersistence = welchTest(without, with, (1.0 - correlation) / (1.0 + correlation)).second;
    return bias;
}

} // namespace spindrift
