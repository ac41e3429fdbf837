#include "core/extremes/design_wave.h"

#include "core/support/solvers.h"

#include <algorithm>

namespace spindrift {

double Steepness::tzSeconds(double hsMetres) const
{
    const double lengthMetres = lengthOverHeight * hsMetres;
    const double shoaling = depthMetres ? std::tanh(2.0 * pi * *depthMetres / lengthMetres) : 1.0;
    return std::sqrt(2.0 * pi * lengthMetres / gravityMetresPerSecond2 / shoaling);
}

double lengthOverHeightOfHighestSeas(const SiteData &data, std::span<const Row> rows)
{
    const SeaStateSeries &states = data.states;
    std::vector<Row> highest;
    std::ranges::copy_if(rows, std::back_inserter(highest), [&states](Row row) {
        return states[quantity::tz][row] > 0.0 && states[quantity::hs][row] > 0.0;
    });
    const std::size_t count = std::min(highest.size(), std::max<std::size_t>(10, highest.size() / 100));
    std::ranges::partial_sort(highest, highest.begin() + count, std::greater(),
                              [&states](Row row) { return std::pair(states[quantity::hs][row], row); });
    std::vector<double> ratios;
    for (const Row row : std::span(highest).first(count)) {
        const double ratio = rootBetween(
            [&](double trial) {
                return Steepness{trial, data.site.depthMetres}.tzSeconds(states[quantity::hs][row]) -
                       states[quantity::tz][row];
            },
            1.0, 1e4);
        if (hasValue(ratio))
            ratios.push_back(ratio);
    }
    return ratios.empty() ? noValue : quantileInPlace(ratios, 0.5);
}

double meanWavesPerSecond(const SeaStateSeries &states, const Selection &selection)
{
    std::vector<double> frequenciesHz(states.size());
    std::ranges::transform(states[quantity::tz], frequenciesHz.begin(), [](double seconds) { return 1.0 / seconds; });
    return weightedMean(frequenciesHz, selection);
}

IndividualWaves::IndividualWaves(const Law &law, double timeShare, const Steepness &steepness,
                                 const std::optional<MeasuredWaveRate> &measured)
{
    // Rarer seas than this add no wave in any return period, and no sea is higher.
    const double topMetres = std::clamp(law.level(1e-16), 0.01, 200.0);
    const double classMetres = measured ? measured->classMetres : topMetres / 2000.0;
    const double secondsOfYear = timeShare * secondsPerYear;
    double aboveLower = measured ? 1.0 : law.exceedance(0.0);
    for (int i = 0; i * classMetres < topMetres; ++i) {
        const double aboveUpper = law.exceedance((i + 1) * classMetres);
        const double hsMetres = (i + 0.5) * classMetres;
        m_classes.push_back({hsMetres, (aboveLower - aboveUpper) * secondsOfYear / steepness.tzSeconds(hsMetres)});
        aboveLower = aboveUpper;
    }
    if (!measured)
        return;
    const double factor = measured->wavesPerSecond * secondsOfYear / wavesPerYearAbove(0.0);
    for (SeaClass &seaClass : m_classes)
        seaClass.wavesPerYear *= factor;
}

double IndividualWaves::wavesPerYearAbove(double heightMetres) const
{
    double waves = 0.0;
    for (const SeaClass &seaClass : m_classes)
        waves += seaClass.wavesPerYear * std::exp(-2.0 * squared(heightMetres / seaClass.hsMetres));
    return waves;
}

double IndividualWaves::heightMetres(double years) const
{
    return rootBetween([&](double metres) { return std::log(wavesPerYearAbove(metres) * years + 1e-300); }, 0.0,
                       4.0 * m_classes.back().hsMetres);
}

} // namespace spindrift
