#include "core/energy/power_resource.h"

#include "core/spectra/rebinning.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

struct WeighedPower
{
    double kwPerMetre = 0.0;
    double weight = 0.0;
};

// The lowest power at or below which `weight` lies, found by halving, without a full sort.
double powerAtWeight(std::span<WeighedPower> powers, double weight)
{
    while (powers.size() > 1) {
        const std::size_t half = powers.size() / 2;
        std::ranges::nth_element(powers, powers.begin() + static_cast<std::ptrdiff_t>(half), {},
                                 &WeighedPower::kwPerMetre);
        double below = 0.0;
        for (const WeighedPower &power : powers.first(half))
            below += power.weight;
        const bool inLowerHalf = below >= weight - 1e-12;
        weight -= inLowerHalf ? 0.0 : below;
        powers = inLowerHalf ? powers.first(half) : powers.subspan(half);
    }
    return powers.front().kwPerMetre;
}

} // namespace

PowerStatistics powerStatistics(const SeaStateSeries &states, const Selection &selection)
{
    if (selection.empty())
        return {};
    const std::span<const double> column = states[quantity::power];
    const double mean = weightedMean(column, selection);
    const Row highest = *std::ranges::max_element(selection.rows, {}, [&column](Row row) { return column[row]; });
    std::vector<WeighedPower> powers(selection.size());
    double variance = 0.0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        powers[i] = {column[selection.rows[i]], selection.weights[i]};
        variance += powers[i].weight * squared(powers[i].kwPerMetre - mean);
    }
    return {selection.size(),           mean,
            powerAtWeight(powers, 0.1), powerAtWeight(powers, 0.5),
            powerAtWeight(powers, 0.9), column[highest],
            std::sqrt(variance) / mean, highest};
}

Selection withSpectraOnly(const SiteData &data, const Selection &selection, Weighting weighting)
{
    Selection kept;
    std::array<double, 13> allByMonth{};
    std::array<double, 13> keptByMonth{};
    const auto monthOf = [&](Row row) {
        return weighting == Weighting::Month ? monthOfRow(data.months, row).month : 0;
    };
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        allByMonth[monthOf(row)] += selection.weights[i];
        if (data.states.origin[row] >= Origin::Spectrum) {
            keptByMonth[monthOf(row)] += selection.weights[i];
            kept.rows.push_back(row);
            kept.weights.push_back(selection.weights[i]);
        }
    }
    for (std::size_t i = 0; i < kept.size(); ++i)
        kept.weights[i] *= allByMonth[monthOf(kept.rows[i])] / keptByMonth[monthOf(kept.rows[i])];
    const double total = std::accumulate(kept.weights.begin(), kept.weights.end(), 0.0);
    for (double &weight : kept.weights)
        weight /= total;
    return kept;
}

void MeanSpectrum::add(const Spectrum &spectrum, double weight)
{
    auto sum = std::ranges::find_if(m_sums, [&spectrum](const Spectrum &other) {
        return other.frequencyHz == spectrum.frequencyHz && other.bandwidthHz == spectrum.bandwidthHz &&
               other.lowestHz == spectrum.lowestHz && other.highestHz == spectrum.highestHz;
    });
    if (sum == m_sums.end())
        sum = m_sums.insert(sum, {.frequencyHz = spectrum.frequencyHz,
                                  .bandwidthHz = spectrum.bandwidthHz,
                                  .densityM2PerHz = std::vector(spectrum.size(), 0.0),
                                  .lowestHz = spectrum.lowestHz,
                                  .highestHz = spectrum.highestHz});
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.inBand(band))
            sum->densityM2PerHz[band] += weight * spectrum.densityM2PerHz[band];
    m_weight += weight;
}

Spectrum MeanSpectrum::mean() const
{
    constexpr double commonWidthHz = 0.005;
    constexpr double highestCommonHz = 5.0;
    Spectrum mean = m_sums.size() == 1 ? m_sums.front() : Spectrum{};
    if (m_sums.size() > 1) {
        double topHz = 0.0;
        for (const Spectrum &sum : m_sums)
            topHz = std::max(topHz, std::min(sum.frequencyHz.back(), sum.highestHz) + sum.bandwidthHz.back() / 2.0);
        mean = evenBands(commonWidthHz / 2.0, commonWidthHz,
                         classIndex(std::min(topHz, highestCommonHz), commonWidthHz) + 1);
        for (const Spectrum &sum : m_sums)
            addRebinned(mean, sum);
    }
    for (double &density : mean.densityM2PerHz)
        density /= m_weight;
    return mean;
}

Spectrum bretschneiderSpectrum(double hsMetres, double teSeconds)
{
    constexpr double teOverTp = 0.85722; // Gamma(5/4) / (5/4)^(1/4)
    Spectrum spectrum = evenBands(0.0225, 0.005, 124);
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        const double frequencyHz = spectrum.frequencyHz[band];
        const double cutOff = 1.25 * std::pow(teOverTp / (teSeconds * frequencyHz), 4.0);
        spectrum.densityM2PerHz[band] = squared(hsMetres) / 4.0 * cutOff / frequencyHz * std::exp(-cutOff);
    }
    return spectrum;
}

} // namespace spindrift
