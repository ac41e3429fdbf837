#include "core/simulate/heave_simulator.h"

#include "core/records/fourier.h"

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

Record simulateRecord(std::span<const WaveSystem> systems, UtcSeconds start, double rateHz, std::size_t sampleCount,
                      RandomEngine &random)
{
    std::normal_distribution<double> normal;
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
    std::uniform_real_distribution<double> level(-amplitudeMetres, amplitudeMetres);
    for (int burst = 0; burst < burstCount; ++burst) {
        const std::size_t length = std::min(record.size(), std::uniform_int_distribution<std::size_t>(1, 12)(random));
        const std::size_t first = std::uniform_int_distribution<std::size_t>(0, record.size() - length)(random);
        for (std::size_t i = first; i < first + length; ++i)
            record.heaveMetres[i] = toCentimetres(level(random));
    }
}

} // namespace spindrift
