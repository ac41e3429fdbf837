#include "core/extremes/recommended_value.h"

#include "core/extremes/storm_peaks.h"
#include "core/support/solvers.h"
#include "core/support/words.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {
namespace {

constexpr std::array thresholdFractions{0.99, 0.995, 0.998, 0.999};
constexpr std::size_t fewestStormsOfHigherThreshold = 5;
constexpr std::size_t gridShapeCount = 80;  // -0.79 to 0.79.
constexpr std::size_t gridScaleCount = 121; // The mean excess times exp(-1.5 to 1.5).
constexpr std::size_t likelyRateCount = 9;
constexpr double priorShapeDeviation = 0.2;
constexpr double negligibleWeight = 1e-8;

double gridShape(std::size_t index)
{
    return -0.79 + 0.02 * static_cast<double>(index);
}

// The sum of ln(1 + ratio x). One logarithm serves a run of factors, since logarithms were most of the time.
double sumOfLogs(std::span<const double> excesses, double ratio)
{
    constexpr std::size_t runLength = 32;
    double sum = 0.0;
    for (std::size_t first = 0; first < excesses.size(); first += runLength) {
        double product = 1.0;
        for (const double excess : excesses.subspan(first, std::min(runLength, excesses.size() - first)))
            product *= 1.0 + ratio * excess;
        sum += std::log(product);
    }
    return sum;
}

struct WeightedLevel
{
    double level = 0.0;
    double weight = 0.0;
};

/// Exact weighted quantiles, for which only the levels of one narrow bin need sorting.
class LevelPool
{
public:
    explicit LevelPool(std::vector<WeightedLevel> levels) : m_levels(std::move(levels))
    {
        double mean = 0.0;
        for (const auto &[level, weight] : m_levels) {
            m_total += weight;
            mean += weight * level;
            m_lowest = std::min(m_lowest, level);
        }
        m_binsPerUnit = static_cast<double>(m_binWeights.size()) / std::max(4.0 * (mean / m_total - m_lowest), 1e-12);
        for (const auto &[level, weight] : m_levels)
            m_binWeights[binOf(level)] += weight;
    }

    [[nodiscard]] double quantile(double fraction) const
    {
        double lacking = fraction * m_total;
        std::size_t bin = 0;
        for (; bin + 1 < m_binWeights.size() && m_binWeights[bin] < lacking; ++bin)
            lacking -= m_binWeights[bin];
        std::vector<WeightedLevel> inBin;
        std::ranges::copy_if(m_levels, std::back_inserter(inBin),
                             [&](const WeightedLevel &each) { return binOf(each.level) == bin; });
        std::ranges::sort(inBin, {}, &WeightedLevel::level);
        for (const auto &[level, weight] : inBin)
            if (lacking -= weight; lacking <= 0.0)
                return level;
        return inBin.empty() ? noValue : inBin.back().level;
    }

private:
    [[nodiscard]] std::size_t binOf(double level) const
    {
        return static_cast<std::size_t>(
            std::min((level - m_lowest) * m_binsPerUnit, static_cast<double>(m_binWeights.size() - 1)));
    }

    std::vector<WeightedLevel> m_levels;
    std::vector<double> m_binWeights = std::vector<double>(2048);
    double m_total = 0.0;
    double m_lowest = std::numeric_limits<double>::max();
    double m_binsPerUnit = 0.0;
};

} // namespace

RecommendedValues::RecommendedValues(const ExtremeSample &sample, const FitOptions &options)
    : m_whyNone(whySampleIsTooSmall(sample)), m_confidence(options.confidence), m_datum(sample.datum())
{
    if (!sample.hasRecords())
        m_whyNone = Words::tr("This method needs records.");
    if (!m_whyNone.empty())
        return;
    m_threshold = recordQuantile(sample, thresholdFractions.front());
    m_storms = stormPeaks(sample, m_threshold, options.separationHours);
    m_stormsPerYear = static_cast<double>(m_storms.size()) / sample.observedYears();
    if (m_storms.size() < fewestStorms) {
        m_whyNone = Words::tr("Too few storms above %1: %2 of the %3 needed.")
                        .with(sample.quantity.withUnit(m_threshold, 3), m_storms.size(), fewestStorms);
        return;
    }
    for (const double fraction : thresholdFractions) {
        const double threshold = recordQuantile(sample, fraction);
        if (const std::vector<Peak> peaks = stormPeaks(sample, threshold, options.separationHours);
            peaks.size() >= fewestStormsOfHigherThreshold)
            addThreshold(threshold, peaks, sample.observedYears());
    }
    double totalWeight = 0.0;
    double shapeSum = 0.0;
    for (const Tail &tail : m_tails) {
        const double weight = std::reduce(tail.weights.begin(), tail.weights.end());
        totalWeight += weight;
        shapeSum += weight * tail.shape;
    }
    m_meanShape = shapeSum / totalWeight;
}

void RecommendedValues::addThreshold(double threshold, std::span<const Peak> peaks, double observedYears)
{
    std::vector<double> excesses;
    for (const Peak &peak : peaks)
        excesses.push_back(peak.level - threshold);
    const auto count = static_cast<double>(excesses.size());
    const double meanExcess = std::reduce(excesses.begin(), excesses.end()) / count;
    const double greatestExcess = std::ranges::max(excesses);
    std::array<double, gridScaleCount> scales{};
    for (std::size_t i = 0; i < scales.size(); ++i)
        scales[i] = meanExcess * std::exp(-1.5 + 0.025 * static_cast<double>(i));

    std::vector<double> weights; // Their logarithms at first. The scale runs fastest.
    for (std::size_t i = 0; i < gridShapeCount; ++i) {
        const double shape = gridShape(i);
        for (const double scale : scales)
            weights.push_back(scale + shape * greatestExcess <= 0.0
                                  ? -std::numeric_limits<double>::infinity()
                                  : -count * std::log(scale) -
                                        (1.0 + 1.0 / shape) * sumOfLogs(excesses, shape / scale) -
                                        squared(shape / priorShapeDeviation) / 2.0);
    }
    const double greatest = std::ranges::max(weights);
    for (double &weight : weights)
        weight = std::exp(weight - greatest);
    const double total = std::reduce(weights.begin(), weights.end());

    std::vector<double> ratesPerYear; // Quantiles of Gamma(n + 0.5), which is half of a chi-squared.
    ratesPerYear.reserve(likelyRateCount);
    for (std::size_t k = 0; k < likelyRateCount; ++k)
        ratesPerYear.push_back(chiSquaredQuantile((static_cast<double>(k) + 0.5) / likelyRateCount, 2.0 * count + 1.0) /
                               2.0 / observedYears);
    for (std::size_t i = 0; i < gridShapeCount; ++i) {
        Tail tail{.threshold = threshold, .shape = gridShape(i), .ratesPerYear = ratesPerYear};
        for (std::size_t j = 0; j < scales.size(); ++j) {
            if (const double weight = weights[i * scales.size() + j] / total; weight > negligibleWeight) {
                tail.scales.push_back(scales[j]);
                tail.weights.push_back(weight);
            }
        }
        if (!tail.scales.empty())
            m_tails.push_back(std::move(tail));
    }
}

ReturnValue RecommendedValues::at(double years) const
{
    if (!exist() || years * m_stormsPerYear <= 1.0)
        return {};
    std::size_t count = 0;
    for (const Tail &tail : m_tails)
        count += tail.scales.size() * tail.ratesPerYear.size();
    std::vector<WeightedLevel> levels(count);
    auto next = levels.begin();
    for (const Tail &tail : m_tails) {
        for (const double rate : tail.ratesPerYear) {
            const double reduced = std::expm1(tail.shape * std::log(rate * years)) / tail.shape;
            for (std::size_t i = 0; i < tail.scales.size(); ++i)
                *next++ = {tail.threshold + tail.scales[i] * reduced, tail.weights[i]};
        }
    }
    const LevelPool pool(std::move(levels));
    const auto quantile = [&](double fraction) { return std::max(pool.quantile(fraction), m_datum); };
    return {quantile(0.5), quantile((1.0 - m_confidence) / 2.0), quantile((1.0 + m_confidence) / 2.0)};
}

} // namespace spindrift
