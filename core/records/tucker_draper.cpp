#include "core/records/tucker_draper.h"

#include "core/records/sea_state_checks.h"

#include "core/support/words.h"

namespace spindrift {
namespace {

constexpr double fewestChartWaves = 5.0;
constexpr double largestCalmMetres = 0.5;

} // namespace

double tuckerDraperHeightMetres(const ChartRecord &chart)
{
    if (!(chart.zeroCrossingCount >= fewestChartWaves))
        return noValue;
    const double t = std::log(chart.zeroCrossingCount);
    const double expectedRange = 2.0 * std::sqrt(2.0 * t);
    const double first = (chart.highestCrestMetres + chart.deepestTroughMetres) /
                         (expectedRange * (1.0 + 0.289 / t - 0.247 / squared(t)));
    const double second =
        (chart.secondCrestMetres + chart.secondTroughMetres) / (expectedRange * (1.0 - 0.211 / t - 0.103 / squared(t)));
    return 2.0 * (first + (hasValue(second) ? second : first));
}

SeaState seaStateOf(const ChartRecord &chart, double calmLimitMetres)
{
    const double hsMetres = tuckerDraperHeightMetres(chart);
    // Readings are decimal, so 0.1 + 0.2 must not be under 0.3 or over it.
    if (chart.highestCrestMetres + chart.deepestTroughMetres < calmLimitMetres - 1e-9 || !hasValue(hsMetres))
        return {.time = chart.time, .hsMetres = calmHeightMetres, .status = Status::Calm, .origin = Origin::Chart};
    const double tzSeconds = chart.durationSeconds / chart.zeroCrossingCount;
    const bool isPossible = hsMetres <= highestHsMetres;
    return {.time = chart.time,
            .hsMetres = hsMetres,
            .tzSeconds = tzSeconds,
            .teSeconds = 1.2 * tzSeconds,
            .status = isPossible ? Status::Good : Status::Failed,
            .raisedTests = isPossible ? 0 : testBit(QualityTest::OutOfRange),
            .origin = Origin::Chart,
            .teRule = TeRule::FromTz};
}

ChartRecord chartOfWaves(std::span<const Wave> waves, UtcSeconds time)
{
    ChartRecord chart{time, 0.0, static_cast<double>(waves.size()), 0.0, 0.0, 0.0, 0.0};
    const auto rank = [](double metres, double &first, double &second) {
        second = std::max(second, std::min(first, metres));
        first = std::max(first, metres);
    };
    for (const Wave &wave : waves) {
        chart.durationSeconds += wave.periodSeconds;
        rank(wave.crestMetres, chart.highestCrestMetres, chart.secondCrestMetres);
        rank(wave.troughMetres, chart.deepestTroughMetres, chart.secondTroughMetres);
    }
    return chart;
}

std::string chartProblem(const ChartRecord &chart)
{
    const double rangeMetres = chart.highestCrestMetres + chart.deepestTroughMetres;
    if (!(chart.highestCrestMetres >= 0.0 && chart.deepestTroughMetres >= 0.0) || chart.secondCrestMetres < 0.0 ||
        chart.secondTroughMetres < 0.0)
        return Words::tr("A and C are needed, and crests and troughs are both given as positive.");
    if (rangeMetres > 50.0)
        return Words::tr("A + C is over 50 m. Heights are in metres.");
    if (chart.secondCrestMetres > chart.highestCrestMetres || chart.secondTroughMetres > chart.deepestTroughMetres)
        return Words::tr("B cannot be more than A, nor D more than C.");
    if (hasValue(chart.secondCrestMetres) != hasValue(chart.secondTroughMetres))
        return Words::tr("Give both B and D, or neither.");
    if (!(chart.zeroCrossingCount >= fewestChartWaves))
        return rangeMetres < largestCalmMetres ? std::string()
                                               : Words::tr("Nz must be at least 5, unless the record is a calm.");
    if (const double tzSeconds = chart.durationSeconds / chart.zeroCrossingCount;
        !(tzSeconds >= 1.0 && tzSeconds <= 60.0))
        return Words::tr("The duration and Nz must give a period of 1 to 60 s.");
    return {};
}

} // namespace spindrift
