#include "core/extremes/storm_peaks.h"

#include "core/support/solvers.h"

#include <boost/random/discrete_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>

#include <algorithm>

namespace spindrift {
namespace {

constexpr double farthestPosition = 12.0;

} // namespace

std::vector<Peak> stormPeaks(const ExtremeSample &sample, double threshold, double separationHours)
{
    return stormPeaks(std::span(sample.levels).first(sample.times.size()), sample.times, threshold, separationHours);
}

std::vector<Peak> stormPeaks(std::span<const double> levels, std::span<const UtcSeconds> times, double threshold,
                             double separationHours)
{
    std::vector<Peak> peaks;
    UtcSeconds lastExceedance = 0;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (!isAboveLimit(levels[i], threshold)) [[likely]]
            continue;
        if (peaks.empty() || static_cast<double>(times[i] - lastExceedance) > separationHours * secondsPerHour)
            peaks.push_back({.level = threshold});
        if (levels[i] > peaks.back().level)
            peaks.back() = {.level = levels[i], .time = times[i]};
        lastExceedance = times[i];
    }
    return peaks;
}

ParetoLikelihood::ParetoLikelihood(std::span<const Peak> peaks, double threshold) : m_threshold(threshold)
{
    for (const Peak &peak : peaks)
        m_excesses.push_back(peak.level - threshold);
    m_greatest = std::ranges::max(m_excesses);
}

double ParetoLikelihood::sumFor(double ratio) const
{
    double sum = 0.0;
    for (const double excess : m_excesses)
        sum += ratio == 0.0 ? excess : std::log1p(ratio * excess) / ratio;
    return sum;
}

Law ParetoLikelihood::mostLikely() const
{
    const auto count = static_cast<double>(m_excesses.size());
    const auto lawAt = [&](double position) {
        const double ratio = ratioAt(position);
        const double scale = sumFor(ratio) / count;
        return Law{Law::Family::Pareto, m_threshold, scale, ratio * scale};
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

Law ParetoLikelihood::mostLikelyWithin(double greatestShape) const
{
    const Law free = mostLikely();
    if (free.isValid() && std::abs(free.c) <= greatestShape)
        return free;
    // A likelihood without a maximum rises towards the lowest shapes.
    const double shape = free.c > 0.0 ? greatestShape : -greatestShape;
    const auto slopeInScale = [&](double scale) {
        double sum = 0.0;
        for (const double excess : m_excesses)
            sum += (1.0 + shape) * excess / (scale + shape * excess) - 1.0;
        return sum;
    };
    const double leastScale = std::max(-shape, 0.0) * m_greatest + 1e-9 * m_greatest;
    return {Law::Family::Pareto, m_threshold, rootBetween(slopeInScale, leastScale, 2.0 * m_greatest), shape};
}

ReturnCurve fitStormsWithHeldShape(std::span<const double> levels, std::span<const UtcSeconds> times, double fraction,
                                   double separationHours, double observedYears)
{
    constexpr double greatestShape = 0.2;
    const double threshold = highQuantile(levels, fraction);
    const std::vector<Peak> peaks = stormPeaks(levels, times, threshold, separationHours);
    ReturnCurve curve{.eventsPerYear = static_cast<double>(peaks.size()) / observedYears, .datum = threshold};
    if (peaks.size() >= fewestStorms)
        if (const Law law = ParetoLikelihood(peaks, threshold).mostLikelyWithin(greatestShape); law.isValid())
            curve.laws = {law};
    return curve;
}

std::vector<Law> ParetoLikelihood::draw(std::size_t count, std::mt19937_64 &random) const
{
    constexpr std::size_t steps = 960;
    const auto peakCount = static_cast<double>(m_excesses.size());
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

    boost::random::discrete_distribution<std::size_t> drawStep(weights.begin(), weights.end());
    boost::random::gamma_distribution<double> drawGamma(peakCount - 1.0);
    std::vector<Law> laws;
    for (std::size_t attempt = 0; attempt < 20 * count && laws.size() < count; ++attempt) {
        const std::size_t i = drawStep(random);
        const double scale = sums[i] / drawGamma(random);
        if (ratios[i] * scale > -1.0)
            laws.push_back({Law::Family::Pareto, m_threshold, scale, ratios[i] * scale});
    }
    return laws;
}

} // namespace spindrift
