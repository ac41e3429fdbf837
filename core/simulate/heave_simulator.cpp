#include "core/simulate/heave_simulator.h"

#include "core/records/fourier.h"

#include <boost/random/chi_squared_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/uniform_int_distribution.hpp>
#include <boost/random/uniform_real_distribution.hpp>

#include <algorithm>

namespace spindrift {
namespace {

double toCentimetres(double metres)
{
    return std::round(metres * 100.0) / 100.0 + 0.0;
}

} // namespace

double jonswapDensity(const WaveSystem &system, double frequencyHz)
{
    const double relative = frequencyHz * system.tpSeconds;
    if (relative < 0.3)
        return 0.0;
    const double width = relative <= 1.0 ? 0.07 : 0.09;
    const double enhancement =
        std::pow(system.peakEnhancement, std::exp(-squared(relative - 1.0) / (2.0 * squared(width))));
    const double inverseFourth = 1.0 / squared(squared(relative));
    return (1.0 - 0.287 * std::log(system.peakEnhancement)) * 5.0 / 16.0 * squared(system.hsMetres) * system.tpSeconds *
           inverseFourth / relative * std::exp(-1.25 * inverseFourth) * enhancement;
}

Spectrum simulateSpectrum(std::span<const WaveSystem> systems, UtcSeconds time, RandomEngine &random)
{
    constexpr double bandHz = 0.01;
    constexpr double degreesOfFreedom = 36.0;
    boost::random::chi_squared_distribution<double> scatter(degreesOfFreedom);
    const auto toThousandths = [](double value) { return std::round(value * 1000.0) / 1000.0 + 0.0; };
    Spectrum spectrum{.time = time};
    for (int band = 4; band <= 40; ++band) {
        double density = 1e-12; // Keeps the directions of an empty band finite.
        std::complex<double> first;
        std::complex<double> second;
        for (const WaveSystem &system : systems) {
            // The Fourier coefficients of a wrapped normal spreading.
            const double own = jonswapDensity(system, band * bandHz);
            const double variance = squared(system.spreadDegrees * radiansPerDegree);
            density += own;
            first += std::polar(own * std::exp(-variance / 2.0), system.directionDegrees * radiansPerDegree);
            second += std::polar(own * std::exp(-2.0 * variance), 2.0 * system.directionDegrees * radiansPerDegree);
        }
        spectrum.frequencyHz.push_back(band * bandHz);
        spectrum.bandwidthHz.push_back(bandHz);
        spectrum.densityM2PerHz.push_back(toThousandths(density * scatter(random) / degreesOfFreedom));
        spectrum.a1.push_back(toThousandths(first.real() / density));
        spectrum.b1.push_back(toThousandths(first.imag() / density));
        spectrum.a2.push_back(toThousandths(second.real() / density));
        spectrum.b2.push_back(toThousandths(second.imag() / density));
    }
    return spectrum;
}

Record simulateRecord(std::span<const WaveSystem> systems, UtcSeconds start, double rateHz, std::size_t sampleCount,
                      RandomEngine &random)
{
    boost::random::normal_distribution<double> normal;
    const double stepHz = rateHz / static_cast<double>(sampleCount);
    Harmonics heave(sampleCount / 2 + 1);
    Harmonics north = heave;
    Harmonics east = heave;
    for (const WaveSystem &system : systems) {
        for (std::size_t k = 1; 2 * k < sampleCount; ++k) {
            const double scale = std::sqrt(jonswapDensity(system, static_cast<double>(k) * stepHz) * stepHz) / 2.0;
            const std::complex<double> wave{scale * normal(random), scale * normal(random)};
            const double fromRadians =
                (system.directionDegrees + system.spreadDegrees * normal(random)) * radiansPerDegree;
            const std::complex<double> towardsSource(-wave.imag(), wave.real());
            heave[k] += wave;
            north[k] += towardsSource * std::cos(fromRadians);
            east[k] += towardsSource * std::sin(fromRadians);
        }
    }
    const auto samplesOf = [sampleCount](const Harmonics &harmonics) {
        std::vector<double> samples = inverseTransform(harmonics, sampleCount);
        std::ranges::transform(samples, samples.begin(), toCentimetres);
        return samples;
    };
    return {start, rateHz, samplesOf(heave), samplesOf(north), samplesOf(east), {}, sampleCount};
}

void addInterference(Record &record, int burstCount, double amplitudeMetres, RandomEngine &random)
{
    boost::random::uniform_real_distribution<double> level(-amplitudeMetres, amplitudeMetres);
    for (int burst = 0; burst < burstCount; ++burst) {
        const std::size_t length =
            std::min(record.size(), boost::random::uniform_int_distribution<std::size_t>(1, 12)(random));
        const std::size_t first =
            boost::random::uniform_int_distribution<std::size_t>(0, record.size() - length)(random);
        for (std::size_t i = first; i < first + length; ++i)
            record.heaveMetres[i] = toCentimetres(level(random));
    }
}

} // namespace spindrift
