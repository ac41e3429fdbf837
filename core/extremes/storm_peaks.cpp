#include "core/extremes/storm_peaks.h"

#include "core/support/solvers.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double farthestPosition = 12.0;

} // namespace

std::vector<Peak> stormPeaks(const ExtremeSample &sample, double thresholdMetres, double separationHours)
{
    std::vector<Peak> peaks;
    UtcSeconds lastExceedance = 0;
    for (std::size_t i = 0; i < sample.times.size(); ++i) {
        if (!isAboveLimit(sample.hsMetres[i], thresholdMetres))
            continue;
        if (peaks.empty() || static_cast<double>(sample.times[i] - lastExceedance) > separationHours * secondsPerHour)
            peaks.push_back({.hsMetres = 0.0});
        if (sample.hsMetres[i] > peaks.back().hsMetres)
            peaks.back() = {.hsMetres = sample.hsMetres[i], .time = sample.times[i]};
        lastExceedance = sample.times[i];
    }
    return peaks;
}

ParetoLikelihood::ParetoLikelihood(std::span<const Peak> peaks, double thresholdMetres)
    : m_thresholdMetres(thresholdMetres)
{
    for (const Peak &peak : peaks)
        m_excessesMetres.push_back(peak.hsMetres - thresholdMetres);
    m_greatestMetres = std::ranges::max(m_excessesMetres);
}

double ParetoLikelihood::sumFor(double ratio) const
{
    double sum = 0.0;
    for (const double excessMetres : m_excessesMetres)
        sum += ratio == 0.0 ? excessMetres : std::log1p(ratio * excessMetres) / ratio;
    return sum;
}

Law ParetoLikelihood::mostLikely() const
{
    const auto count = static_cast<double>(m_excessesMetres.size());
    const auto lawAt = [&](double position) {
        const double ratio = ratioAt(position);
        const double scaleMetres = sumFor(ratio) / count;
        return Law{Law::Family::Pareto, m_thresholdMetres, scaleMetres, ratio * scaleMetres};
    };
    // Below a shape of -1 the likelihood grows without limit as the law's end nears the highest peak.
    const double lowest =
        std::fmax(-farthestPosition,
                  rootBetween([&](double position) { return lawAt(position).c + 1.0; }, -farthestPosition, 0.0));
    const double best = leastBetween(
        [&](double position) {
            const Law law = lawAt(position);
            return std::log(law.b) + law.c;
        },
        lowest, farthestPosition, 48);
    return best > lowest + 1e-3 && best < farthestPosition - 1e-3 ? lawAt(best) : Law{};
}

std::vector<Law> ParetoLikelihood::draw(std::size_t count, std::mt19937_64 &random) const
{
    constexpr std::size_t steps = 960;
    const auto peakCount = static_cast<double>(m_excessesMetres.size());
    std::vector<double> ratios(steps), sums(steps), weights(steps);
    for (std::size_t i = 0; i < steps; ++i) {
        const double position = farthestPosition * ((2.0 * static_cast<double>(i) + 1.0) / steps - 1.0);
        ratios[i] = ratioAt(position);
        sums[i] = sumFor(ratios[i]);
        weights[i] = position - (peakCount - 1.0) * std::log(sums[i]) - ratios[i] * sums[i];
    }
    const double greatest = std::ranges::max(weights);
    for (double &weight : weights)
        weight = std::exp(weight - greatest);

    std::discrete_distribution<std::size_t> drawStep(weights.begin(), weights.end());
    std::gamma_distribution<double> drawGamma(peakCount - 1.0);
    std::vector<Law> laws;
    for (std::size_t attempt = 0; attempt < 20 * count && laws.size() < count; ++attempt) {
        const std::size_t i = drawStep(random);
        const double scaleMetres = sums[i] / drawGamma(random);
        if (ratios[i] * scaleMetres > -1.0)
            laws.push_back({Law::Family::Pareto, m_thresholdMetres, scaleMetres, ratios[i] * scaleMetres});
    }
    return laws;
}

} // namespace spindrift
