#include "core/extremes/maxima.h"

#include "core/support/solvers.h"

#include <boost/random/extreme_value_distribution.hpp>

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

double secondsInMonth(int year, int month)
{
    return static_cast<double>(monthStart(year, month + 1) - monthStart(year, month));
}

BlockMaximum judged(const Peak &peak, double returnFraction, double leastReturn)
{
    return {peak, std::min(1.0, returnFraction), hasValue(peak.level) && returnFraction >= leastReturn - 1e-9};
}

} // namespace

std::vector<BlockMaximum> annualMaxima(const ExtremeSample &sample, int firstMonth, double leastReturn)
{
    std::vector<BlockMaximum> maxima;
    for (auto month = sample.months.begin(); month != sample.months.end();) {
        const int year = yearHolding(month->highest, firstMonth);
        Peak highest;
        double observedSeconds = 0.0;
        for (; month != sample.months.end() && yearHolding(month->highest, firstMonth) == year; ++month) {
            // Bursts of extra records in one month cannot make up for another that is missing.
            observedSeconds +=
                std::min(month->observedSeconds, secondsInMonth(month->highest.year, month->highest.month));
            if (!hasValue(highest.level) || month->highest.level > highest.level)
                highest = month->highest;
        }
        highest.year = year;
        double possibleSeconds = 0.0;
        for (int running = firstMonth; running < firstMonth + 12; ++running)
            if (hasMonth(sample.wantedMonths, (running - 1) % 12 + 1))
                possibleSeconds += secondsInMonth(year, running);
        maxima.push_back(judged(highest, observedSeconds / possibleSeconds, leastReturn));
    }
    return maxima;
}

std::vector<BlockMaximum> monthlyMaxima(const ExtremeSample &sample, double leastReturn)
{
    std::vector<BlockMaximum> maxima;
    maxima.reserve(sample.months.size());
    for (const SampleMonth &month : sample.months)
        maxima.push_back(judged(month.highest,
                                month.observedSeconds / secondsInMonth(month.highest.year, month.highest.month),
                                leastReturn));
    return maxima;
}

std::vector<double> countingLevels(std::span<const BlockMaximum> maxima, int month)
{
    std::vector<double> heights;
    for (const BlockMaximum &maximum : maxima)
        if (maximum.counts && (month == 0 || maximum.peak.month == month))
            heights.push_back(maximum.peak.level);
    return heights;
}

Law ft1ByLikelihood(std::span<const double> levels)
{
    if (levels.empty())
        return {};
    // Heights are measured from the lowest, so that no exponential overflows.
    const auto count = static_cast<double>(levels.size());
    const double lowest = std::ranges::min(levels);
    const double mean = std::accumulate(levels.begin(), levels.end(), 0.0) / count - lowest;
    if (!(mean > 1e-9 * std::abs(lowest)))
        return {};
    const auto sumsFor = [&](double scale) {
        std::pair<double, double> sums;
        for (const double level : levels) {
            const double weight = std::exp((lowest - level) / scale);
            sums.first += weight;
            sums.second += weight * (level - lowest);
        }
        return sums;
    };
    const double scale = rootBetween(
        [&](double trial) {
            const auto [weight, weighed] = sumsFor(trial);
            return trial - mean + weighed / weight;
        },
        mean / (count + 1.0), 1.001 * mean);
    return {Law::Family::Ft1, lowest - scale * std::log(sumsFor(scale).first / count), scale};
}

Law refitSimulatedMaxima(const Law &law, std::size_t count, std::mt19937_64 &random)
{
    boost::random::extreme_value_distribution<double> draw(law.a, law.b);
    std::vector<double> levels(count);
    std::ranges::generate(levels, [&] { return draw(random); });
    return ft1ByLikelihood(levels);
}

} // namespace spindrift
