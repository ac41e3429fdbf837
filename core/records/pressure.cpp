#include "core/records/pressure.h"

#include "core/records/fourier.h"
#include "core/spectra/wave_power.h"
#include "core/support/least_squares.h"

#include <algorithm>

namespace spindrift {
namespace {

// cosh(k z) / cosh(k h), in a form that does not overflow for short waves.
double responseAtWaveNumber(SensorPlace place, double perMetre)
{
    return std::exp(perMetre * (place.heightMetres - place.waterDepthMetres)) *
           (1.0 + std::exp(-2.0 * perMetre * place.heightMetres)) /
           (1.0 + std::exp(-2.0 * perMetre * place.waterDepthMetres));
}

double meanOfPresentSamples(std::span<const double> samples)
{
    double sum = 0.0;
    double count = 0.0;
    for (const double sample : samples) {
        if (hasValue(sample)) {
            sum += sample;
            ++count;
        }
    }
    return sum / count;
}

} // namespace

SensorPlace sensorPlaceOf(const Record &head)
{
    const double heightMetres = head.sensorHeightMetres.value_or(noValue);
    return {.waterDepthMetres = meanOfPresentSamples(head.heaveMetres) + heightMetres, .heightMetres = heightMetres};
}

double pressureResponse(SensorPlace place, double frequencyHz)
{
    if (!(frequencyHz > 0.0))
        return 1.0;
    return responseAtWaveNumber(place, waveNumberPerMetre(frequencyHz, place.waterDepthMetres));
}

double cutOffHz(SensorPlace place, double leastResponse)
{
    const double coverMetres = place.waterDepthMetres - place.heightMetres;
    if (!(coverMetres > 0.0 && leastResponse > 0.0 && leastResponse < 1.0))
        return 0.0;
    // K falls steadily from 1, and is always under 2 exp(-k cover).
    double lowPerMetre = 0.0;
    double highPerMetre = std::log(2.0 / leastResponse) / coverMetres;
    for (int halving = 0; halving < 50; ++halving) {
        const double middle = (lowPerMetre + highPerMetre) / 2.0;
        if (responseAtWaveNumber(place, middle) >= leastResponse)
            lowPerMetre = middle;
        else
            highPerMetre = middle;
    }
    return std::sqrt(gravityMetresPerSecond2 * lowPerMetre * std::tanh(lowPerMetre * place.waterDepthMetres)) /
           (2.0 * pi);
}

std::vector<double> withoutTide(std::span<const double> headMetres)
{
    std::vector<double> numbers;
    std::vector<double> presentMetres;
    for (std::size_t i = 0; i < headMetres.size(); ++i) {
        if (hasValue(headMetres[i])) {
            numbers.push_back(static_cast<double>(i));
            presentMetres.push_back(headMetres[i]);
        }
    }
    std::vector<double> levelMetres(headMetres.begin(), headMetres.end());
    if (numbers.size() < 2)
        return levelMetres;
    const double slope = leastSquaresLine(numbers, presentMetres).slope;
    const double middle = meanOfPresentSamples(numbers);
    for (std::size_t i = 0; i < levelMetres.size(); ++i)
        levelMetres[i] -= slope * (static_cast<double>(i) - middle);
    return levelMetres;
}

std::vector<SampleRange> stretchesInAir(const Record &head, double leastHeadMetres)
{
    SampleMask isDry(head.size());
    for (std::size_t i = 0; i < head.size(); ++i)
        isDry[i] = head.heaveMetres[i] < leastHeadMetres ? 1 : 0;
    std::vector<SampleRange> stretches = rangesIn(isDry);
    // Anything shorter is a dropout, which the test for spikes finds and Repair mends.
    std::erase_if(stretches,
                  [&head](SampleRange run) { return static_cast<double>(run.size()) < std::max(2.0, head.rateHz); });
    return stretches;
}

std::vector<double> surfaceFromHead(const Record &head, double lowestHz, double highestHz)
{
    if (!std::ranges::all_of(head.heaveMetres, hasValue))
        return {};
    // With its mirror image the record has no step where it wraps round, which the correction would make a wave of.
    const std::vector<double> levelMetres = withoutTide(head.heaveMetres);
    std::vector<double> mirrored = levelMetres;
    mirrored.insert(mirrored.end(), levelMetres.rbegin(), levelMetres.rend());
    const auto count = static_cast<double>(mirrored.size());
    const SensorPlace place = sensorPlaceOf(head);
    Harmonics harmonics = forwardTransform(mirrored);
    for (std::size_t k = 0; k < harmonics.size(); ++k) {
        const double frequencyHz = static_cast<double>(k) * head.rateHz / count;
        const bool isKept = k > 0 && frequencyHz >= lowestHz && frequencyHz <= highestHz;
        harmonics[k] *= isKept ? 1.0 / (count * pressureResponse(place, frequencyHz)) : 0.0;
    }
    std::vector<double> surfaceMetres = inverseTransform(harmonics, mirrored.size());
    surfaceMetres.resize(head.size());
    return surfaceMetres;
}

Moments momentsWithTail(const Spectrum &spectrum)
{
    constexpr std::size_t fittedBandCount = 3;
    std::vector<std::size_t> bands;
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.inBand(band))
            bands.push_back(band);
    Moments moments = momentsOf(spectrum);
    if (bands.empty())
        return moments;

    const std::span fitted = std::span(bands).last(std::min(bands.size(), fittedBandCount));
    double level = 0.0; // Of S f^4.
    for (const std::size_t band : fitted)
        level += spectrum.densityM2PerHz[band] * std::pow(spectrum.frequencyHz[band], 4) /
                 static_cast<double>(fitted.size());
    const double lastHz = spectrum.frequencyHz[bands.back()];
    const double widthHz = spectrum.bandwidthHz[bands.back()];
    for (long step = 1; step <= std::lround(lastHz / widthHz); ++step) {
        const double frequencyHz = lastHz + static_cast<double>(step) * widthHz;
        moments.add(frequencyHz, level / std::pow(frequencyHz, 4) * widthHz);
    }
    return moments;
}

} // namespace spindrift
