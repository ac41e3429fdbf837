#include "tests/bench/foreign_climates.h"

#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace spindrift::bench {
namespace {

constexpr int stepsPerYear = 8766 / foreignIntervalHours;

double lognormalMetres(double weather, double season)
{
    return std::exp(0.3 + 0.25 * season + 0.42 * weather);
}

double gammaLikeMetres(double weather, double season)
{
    return (2.0 + 0.7 * season) * std::pow(std::max(0.1, 1.0 + 0.16 * weather), 3.0);
}

double depthLimitedMetres(double weather, double season)
{
    return 9.0 * std::tanh(lognormalMetres(weather, season) / 9.0);
}

double shelteredMetres(double weather, double season)
{
    return 0.6 * gammaLikeMetres(weather, season);
}

void addForeignStorms(std::span<double> metres, const ForeignClimate &climate, RandomEngine &random)
{
    constexpr std::ptrdiff_t reach = 18 / foreignIntervalHours;
    std::exponential_distribution<double> stepsToNext(climate.stormsPerYear / stepsPerYear);
    std::lognormal_distribution<double> peakMetres(std::log(climate.medianStormMetres), 0.25);
    double position = stepsToNext(random);
    while (position < static_cast<double>(metres.size())) {
        const auto peak = static_cast<std::ptrdiff_t>(position);
        const double top = peakMetres(random);
        for (std::ptrdiff_t i = std::max(peak - reach, {}); i <= peak + reach && i < std::ssize(metres); ++i)
            metres[i] = std::max(metres[i], top * (1.0 - static_cast<double>(std::abs(i - peak)) / (reach + 1.0)));
        position += stepsToNext(random);
    }
}

} // namespace

std::span<const ForeignClimate> foreignClimates()
{
    static constexpr std::array<ForeignClimate, 6> climates{{{"lognormal", lognormalMetres},
                                                             {"gamma-like", gammaLikeMetres},
                                                             {"depth-limited", depthLimitedMetres},
                                                             {"stormy and quiet years", gammaLikeMetres, 0.08},
                                                             {"frequent storms", shelteredMetres, 0.0, 20.0, 4.0},
                                                             {"rare cyclones", shelteredMetres, 0.0, 1.0, 5.0}}};
    return climates;
}

std::vector<double> simulateForeignClimate(const ForeignClimate &climate, int years, RandomEngine &random)
{
    const double keep = std::exp(-foreignIntervalHours / 30.0);
    std::normal_distribution<double> normal;
    double weather = normal(random);
    std::vector<double> metres;
    for (int year = 0; year < years; ++year) {
        const double factor = std::exp(climate.yearToYearScatter * normal(random));
        for (int step = 0; step < stepsPerYear; ++step) {
            weather = keep * weather + std::sqrt(1.0 - keep * keep) * normal(random);
            metres.push_back(factor * climate.metresOf(weather, std::cos(2.0 * pi * step / stepsPerYear)));
        }
    }
    if (climate.stormsPerYear > 0.0)
        addForeignStorms(metres, climate, random);
    return metres;
}

double countedFiftyYearMetres(const ForeignClimate &climate)
{
    constexpr int centuryCount = 200;
    constexpr std::ptrdiff_t reach = 48 / foreignIntervalHours;
    RandomEngine random(1'000'000);
    std::vector<double> peaks;
    for (int century = 0; century < centuryCount; ++century) {
        const std::vector<double> metres = simulateForeignClimate(climate, 100, random);
        for (auto at = metres.begin() + reach; at < metres.end() - reach; ++at)
            if (*at > 4.0 && std::max_element(at - reach, at + reach) == at)
                peaks.push_back(*at);
    }
    std::ranges::sort(peaks, std::greater());
    return peaks.at(centuryCount * 100 / 50);
}

} // namespace spindrift::bench
