#include "core/records/spectral_estimate.h"

#include "core/records/fourier.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace spindrift {
namespace {

constexpr std::size_t fewestSpectrumSamples = 32;
constexpr std::array<std::string_view, 3> presetIds{"scilly", "foula", "welch"};

double settingOr(double setting, double presetValue)
{
    return hasValue(setting) ? setting : presetValue;
}

struct Window
{
    std::vector<double> weights;
    double sumOfSquares = 0.0;
    double efficiency = 1.0; ///< The share of its degrees of freedom that a block average keeps.
};

Window windowFrom(std::vector<double> weights)
{
    double sum2 = 0.0;
    double sum4 = 0.0;
    for (const double weight : weights) {
        sum2 += squared(weight);
        sum4 += squared(squared(weight));
    }
    const double efficiency = squared(sum2) / (static_cast<double>(weights.size()) * sum4);
    return {std::move(weights), sum2, efficiency};
}

const Window &cosineTaper(std::size_t count, double fractionAtEachEnd)
{
    thread_local Window window;
    thread_local double lastFraction = noValue;
    if (window.weights.size() == count && lastFraction == fractionAtEachEnd)
        return window;
    std::vector<double> weights(count, 1.0);
    const double rampSamples = fractionAtEachEnd * static_cast<double>(count - 1);
    for (std::size_t i = 0; static_cast<double>(i) < rampSamples && i < count; ++i)
        weights[i] = weights[count - 1 - i] = squared(std::sin(pi / 2.0 * static_cast<double>(i) / rampSamples));
    window = windowFrom(std::move(weights));
    lastFraction = fractionAtEachEnd;
    return window;
}

Window periodicHann(std::size_t count)
{
    std::vector<double> weights(count);
    for (std::size_t i = 0; i < count; ++i)
        weights[i] = squared(std::sin(pi * static_cast<double>(i) / static_cast<double>(count)));
    return windowFrom(std::move(weights));
}

enum class Detrend { Mean, Line };

Harmonics windowedHarmonics(std::span<const double> samples, const Window &window, Detrend detrend)
{
    const auto count = static_cast<double>(samples.size());
    const double middle = (count - 1.0) / 2.0;
    // Summing the running sum weighs each sample by its distance from the end, with no multiplication.
    double sum = 0.0;
    double sumOfSums = 0.0;
    for (const double sample : samples)
        sumOfSums += sum += sample;
    const double firstMoment = (count - middle) * sum - sumOfSums;
    const double mean = sum / count;
    const double slope = detrend == Detrend::Line ? firstMoment / (count * (squared(count) - 1.0) / 12.0) : 0.0;
    std::vector<double> prepared(samples.size());
    for (int i = 0; i < std::ssize(samples); ++i)
        prepared[i] = (samples[i] - mean - slope * (i - middle)) * window.weights[i];
    return forwardTransform(prepared);
}

/// Densities of heave (z), north (n) and east (e), with the quadrature and co-spectra that give directions.
struct CrossDensity
{
    double zz = 0.0, nn = 0.0, ee = 0.0, quadZn = 0.0, quadZe = 0.0, coNe = 0.0;

    void add(const CrossDensity &other, double weight)
    {
        zz += weight * other.zz;
        nn += weight * other.nn;
        ee += weight * other.ee;
        quadZn += weight * other.quadZn;
        quadZe += weight * other.quadZe;
        coNe += weight * other.coNe;
    }
};

struct Periodogram
{
    double stepHz = 0.0;
    bool directional = false;
    std::vector<CrossDensity> harmonics; ///< From harmonic 0.
};

bool isComplete(std::span<const double> samples)
{
    return std::ranges::all_of(samples, hasValue);
}

// Ten times the mean size is eight standard deviations of a sea. GPS buoys stray that far at times, harmlessly.
bool isSpoiltByWildSamples(std::span<const double> axis)
{
    double largest = 0.0;
    double sum = 0.0;
    for (const double metres : axis) {
        largest = std::max(largest, std::abs(metres));
        sum += std::abs(metres);
    }
    const double limitMetres = 10.0 * sum / static_cast<double>(std::max<std::size_t>(axis.size(), 1));
    if (!(largest > limitMetres))
        return false;
    double wildEnergy = 0.0;
    double energy = 0.0;
    for (const double metres : axis) {
        energy += squared(metres);
        wildEnergy += std::abs(metres) > limitMetres ? squared(metres) : 0.0;
    }
    return wildEnergy > 0.3 * energy;
}

Periodogram periodogramOf(const Record &record, std::size_t first, const Window &window, Detrend detrend)
{
    const std::size_t count = window.weights.size();
    const auto harmonicsOf = [&](const std::vector<double> &axis) {
        return windowedHarmonics(std::span(axis).subspan(first, count), window, detrend);
    };
    Periodogram result{.stepHz = record.rateHz / static_cast<double>(count), .directional = record.hasHorizontalAxes()};
    const Harmonics z = harmonicsOf(record.heaveMetres);
    const Harmonics n = result.directional ? harmonicsOf(record.northMetres) : Harmonics{};
    const Harmonics e = result.directional ? harmonicsOf(record.eastMetres) : Harmonics{};
    const auto co = [](std::complex<double> a, std::complex<double> b) {
        return a.real() * b.real() + a.imag() * b.imag();
    };
    const auto quad = [](std::complex<double> a, std::complex<double> b) {
        return a.real() * b.imag() - a.imag() * b.real();
    };
    result.harmonics.resize(z.size());
    const double oneSided = 2.0 / (record.rateHz * window.sumOfSquares);
    for (std::size_t k = 1; k < z.size(); ++k) {
        CrossDensity products{.zz = co(z[k], z[k])};
        if (result.directional)
            products = {products.zz,      co(n[k], n[k]),   co(e[k], e[k]),
                        quad(z[k], n[k]), quad(z[k], e[k]), co(n[k], e[k])};
        result.harmonics[k].add(products, 2 * k == count ? oneSided / 2.0 : oneSided); // Nyquist has no mirror image.
    }
    return result;
}

void correct(Periodogram &periodogram, const DensityCorrection &correction)
{
    for (std::size_t k = 1; correction && k < periodogram.harmonics.size(); ++k) {
        const CrossDensity measured = std::exchange(periodogram.harmonics[k], {});
        periodogram.harmonics[k].add(measured, correction(static_cast<double>(k) * periodogram.stepHz));
    }
}

Spectrum blockAverages(const Periodogram &periodogram, std::size_t firstHarmonic, std::size_t perBlock,
                       std::size_t mostBlocks)
{
    Spectrum spectrum;
    for (std::size_t first = firstHarmonic;
         first + perBlock <= periodogram.harmonics.size() && spectrum.size() < mostBlocks; first += perBlock) {
        CrossDensity mean;
        for (std::size_t k = first; k < first + perBlock; ++k)
            mean.add(periodogram.harmonics[k], 1.0 / static_cast<double>(perBlock));
        spectrum.frequencyHz.push_back((static_cast<double>(first) + static_cast<double>(perBlock - 1) / 2.0) *
                                       periodogram.stepHz);
        spectrum.bandwidthHz.push_back(static_cast<double>(perBlock) * periodogram.stepHz);
        spectrum.densityM2PerHz.push_back(mean.zz);
        if (!periodogram.directional)
            continue;
        // The water at the surface moves towards where the wave comes from a quarter of a cycle before the crest.
        const double horizontal = mean.nn + mean.ee;
        spectrum.a1.push_back(mean.quadZn / std::sqrt(mean.zz * horizontal));
        spectrum.b1.push_back(mean.quadZe / std::sqrt(mean.zz * horizontal));
        spectrum.a2.push_back((mean.nn - mean.ee) / horizontal);
        spectrum.b2.push_back(2.0 * mean.coNe / horizontal);
    }
    if (!anyValue(spectrum.a1))
        spectrum.a1 = spectrum.b1 = spectrum.a2 = spectrum.b2 = {};
    return spectrum;
}

std::size_t transformSamples(const Record &record, const SpectrumSettings &settings)
{
    constexpr std::size_t foulaSamples = 2000;
    if (settings.preset == SpectrumPreset::Welch)
        return std::min(record.size(), static_cast<std::size_t>(settingOr(settings.segmentSamples, 256)));
    return settings.preset == SpectrumPreset::Foula ? std::min(record.size(), foulaSamples) : record.size();
}

SpectralEstimate scillyEstimate(const Record &record, const SpectrumSettings &settings,
                                const DensityCorrection &correction)
{
    const Window &window = cosineTaper(record.size(), settingOr(settings.taperPercent, 12.5) / 100.0);
    Periodogram periodogram = periodogramOf(record, 0, window, Detrend::Line);
    correct(periodogram, correction);
    const double perBlock = settingOr(settings.harmonicsPerBlock, record.size() >= 4096 ? 15 : 10);
    Spectrum spectrum = blockAverages(periodogram, 1, static_cast<std::size_t>(perBlock), record.size());
    spectrum.lowestHz = settingOr(settings.lowestHz, 0.0405);
    spectrum.highestHz = settingOr(settings.highestHz, 0.6358);
    spectrum.degreesOfFreedom = 2.0 * perBlock * window.efficiency;

    Moments unsmoothed;
    for (std::size_t k = 1; k < periodogram.harmonics.size(); ++k) {
        const double frequencyHz = static_cast<double>(k) * periodogram.stepHz;
        if (frequencyHz >= spectrum.lowestHz && frequencyHz <= spectrum.highestHz)
            unsmoothed.add(frequencyHz, periodogram.harmonics[k].zz * periodogram.stepHz);
    }
    const SpectralParameters parameters = parametersOf(spectrum, unsmoothed);
    return {std::move(spectrum), parameters};
}

SpectralEstimate foulaEstimate(const Record &record, const SpectrumSettings &settings,
                               const DensityCorrection &correction)
{
    constexpr double firstCentreHz = 0.0255;
    const Window &window =
        cosineTaper(transformSamples(record, settings), settingOr(settings.taperPercent, 0.0) / 100.0);
    Periodogram periodogram = periodogramOf(record, 0, window, Detrend::Line);
    correct(periodogram, correction);
    const double perBlock = settingOr(settings.harmonicsPerBlock, 10);
    const double firstHarmonic = std::max(1.0, std::round(firstCentreHz / periodogram.stepHz - (perBlock - 1.0) / 2.0));
    Spectrum spectrum =
        blockAverages(periodogram, static_cast<std::size_t>(firstHarmonic), static_cast<std::size_t>(perBlock), 64);
    spectrum.lowestHz = settingOr(settings.lowestHz, (firstHarmonic + 2.0 * perBlock - 0.5) * periodogram.stepHz);
    spectrum.highestHz = settingOr(settings.highestHz, record.rateHz / 2.0);
    spectrum.degreesOfFreedom = 2.0 * perBlock * window.efficiency;
    const SpectralParameters parameters = parametersOf(spectrum);
    return {std::move(spectrum), parameters};
}

SpectralEstimate welchEstimate(const Record &record, const SpectrumSettings &settings,
                               const DensityCorrection &correction)
{
    const std::size_t length = transformSamples(record, settings);
    const std::size_t step = length - length / 2;
    const std::size_t segmentCount = (record.size() - length) / step + 1;
    const Window window = periodicHann(length);
    Periodogram mean{record.rateHz / static_cast<double>(length), record.hasHorizontalAxes(),
                     std::vector<CrossDensity>(length / 2 + 1)};
    for (std::size_t segment = 0; segment < segmentCount; ++segment) {
        const Periodogram part = periodogramOf(record, segment * step, window, Detrend::Mean);
        for (std::size_t k = 0; k < mean.harmonics.size(); ++k)
            mean.harmonics[k].add(part.harmonics[k], 1.0 / static_cast<double>(segmentCount));
    }
    correct(mean, correction);
    Spectrum spectrum = blockAverages(mean, 1, 1, length);
    constexpr double roundingHz = 1e-9; // At 1.28 Hz both limits fall on bins, which belong to the band.
    spectrum.lowestHz = settingOr(settings.lowestHz, 0.025) - roundingHz;
    spectrum.highestHz = settingOr(settings.highestHz, 0.58) + roundingHz;
    // Half-overlapped Hann segments are correlated by 1/6 with their neighbours.
    const auto segments = static_cast<double>(segmentCount);
    spectrum.degreesOfFreedom = 36.0 * squared(segments) / (19.0 * segments - 1.0);
    const SpectralParameters parameters = parametersOf(spectrum);
    return {std::move(spectrum), parameters};
}

} // namespace

std::string_view presetId(SpectrumPreset preset)
{
    return presetIds.at(static_cast<std::size_t>(preset));
}

std::optional<SpectrumPreset> presetFromId(std::string_view id)
{
    const auto *found = std::ranges::find(presetIds, id);
    return found == presetIds.end() ? std::nullopt
                                    : std::optional(static_cast<SpectrumPreset>(found - presetIds.begin()));
}

double transformSeconds(const Record &record, const SpectrumSettings &settings)
{
    return static_cast<double>(transformSamples(record, settings)) / record.rateHz;
}

SpectralEstimate estimateSpectrum(const Record &record, const SpectrumSettings &settings,
                                  const DensityCorrection &correction)
{
    if (record.size() < fewestSpectrumSamples || !isComplete(record.heaveMetres))
        return {};
    // The quality tests judge the heave alone.
    if (isSpoiltByWildSamples(record.northMetres) || isSpoiltByWildSamples(record.eastMetres))
        return estimateSpectrum({.start = record.start, .rateHz = record.rateHz, .heaveMetres = record.heaveMetres},
                                settings, correction);
    SpectralEstimate estimate = settings.preset == SpectrumPreset::Scilly ? scillyEstimate(record, settings, correction)
                                : settings.preset == SpectrumPreset::Foula
                                    ? foulaEstimate(record, settings, correction)
                                    : welchEstimate(record, settings, correction);
    estimate.spectrum.time = record.start;
    return estimate;
}

} // namespace spindrift
