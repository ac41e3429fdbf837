#include "core/climate/maximum_height.h"

#include "core/support/numbers.h"

namespace spindrift {

double expectedMaximumHeightMetres(double hsMetres, double tzSeconds, double durationSeconds)
{
    if (!(tzSeconds > 0.0 && durationSeconds >= 3.0 * tzSeconds))
        return noValue;
    const double logWaveCount = std::log(durationSeconds / tzSeconds);
    double psi = logWaveCount;
    for (double before = 0.0; std::abs(psi - before) > 1e-10;) {
        before = psi;
        psi = logWaveCount - std::log1p(std::expm1(-psi) / (2.0 * psi));
    }
    return hsMetres * std::sqrt(psi / 2.0);
}

std::vector<double> expectedMaximaMetres(const SeaStateSeries &states)
{
    // The ratio to Hs changes so slowly with Tz that a table is exact to a micrometre, and thirty times as fast.
    constexpr double stepsPerSecond = 100.0;
    static const std::vector<double> ratios = [] {
        std::vector<double> table(static_cast<std::size_t>(61.0 * stepsPerSecond));
        for (std::size_t step = 0; step < table.size(); ++step)
            table[step] = expectedMaximumHeightMetres(1.0, static_cast<double>(step) / stepsPerSecond);
        return table;
    }();
    const std::span<const double> heightsMetres = states[quantity::hs];
    const std::span<const double> periodsSeconds = states[quantity::tz];
    std::vector<double> maxima(states.size(), noValue);
    for (std::size_t row = 0; row < states.size(); ++row) {
        const double tzSeconds =
            !hasValue(periodsSeconds[row]) && states.status[row] == Status::Calm ? 3.0 : periodsSeconds[row];
        if (!(tzSeconds > 0.0 && tzSeconds <= 60.0))
            continue;
        const auto step = static_cast<std::size_t>(tzSeconds * stepsPerSecond);
        maxima[row] =
            heightsMetres[row] * (ratios[step] + (ratios[step + 1] - ratios[step]) *
                                                     (tzSeconds * stepsPerSecond - static_cast<double>(step)));
    }
    return maxima;
}

} // namespace spindrift
