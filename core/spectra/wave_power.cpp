#include "core/spectra/wave_power.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr double weightKnPerMetre3 = seaWaterKgPerMetre3 * gravityMetresPerSecond2 / 1000.0;

} // namespace

constexpr double deepestKd = 20.0; // Past this the difference from deep water is below double precision.

double waveNumberPerMetre(double frequencyHz, std::optional<double> depthMetres)
{
    const double deepNumber = squared(2.0 * pi * frequencyHz) / gravityMetresPerSecond2;
    const double deepKd = deepNumber * depthMetres.value_or(0.0);
    if (!depthMetres || !(deepKd < deepestKd))
        return deepNumber;

    // Eckart's estimate is within 5 %, and three of Newton's steps take that to rounding error.
    double kd = deepKd / std::sqrt(std::tanh(deepKd));
    for (int step = 0; step < 3; ++step) {
        const double tanhKd = std::tanh(kd);
        kd -= (kd * tanhKd - deepKd) / (tanhKd + kd * (1.0 - squared(tanhKd)));
    }
    return kd / *depthMetres;
}

double groupVelocityMetresPerSecond(double frequencyHz, std::optional<double> depthMetres)
{
    const double number = waveNumberPerMetre(frequencyHz, depthMetres);
    const double phaseVelocity = 2.0 * pi * frequencyHz / number;
    const double kd = number * depthMetres.value_or(0.0);
    if (!depthMetres || !(kd < deepestKd))
        return 0.5 * phaseVelocity;
    const double tanhKd = std::tanh(kd);
    return 0.5 * phaseVelocity * (1.0 + kd * (1.0 - squared(tanhKd)) / tanhKd);
}

double spectralPowerKwPerMetre(const Spectrum &spectrum, std::optional<double> depthMetres)
{
    double flux = 0.0;
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        if (spectrum.inBand(band))
            flux += groupVelocityMetresPerSecond(spectrum.frequencyHz[band], depthMetres) *
                    spectrum.densityM2PerHz[band] * spectrum.bandwidthHz[band];
    return weightKnPerMetre3 * flux;
}

double bulkPowerKwPerMetre(double hsMetres, double teSeconds, std::optional<double> depthMetres)
{
    if (!(teSeconds > 0.0))
        return noValue;
    if (!depthMetres)
        return deepWaterPowerFactor * squared(hsMetres) * teSeconds;
    return weightKnPerMetre3 * squared(hsMetres / 4.0) * groupVelocityMetresPerSecond(1.0 / teSeconds, depthMetres);
}

void estimateEnergyPeriods(SeaStateSeries &source)
{
    const bool hasTz = anyValue(source[quantity::tz]);
    if (anyValue(source[quantity::te]) || (!hasTz && !anyValue(source[quantity::tp])))
        return;
    std::ranges::transform(source[hasTz ? quantity::tz : quantity::tp], source.column(quantity::te).begin(),
                           [factor = hasTz ? 1.2 : 0.9](double seconds) { return factor * seconds; });
    std::ranges::fill(source.teRule, hasTz ? TeRule::FromTz : TeRule::FromTp);
}

void fillBulkPower(SeaStateSeries &states, std::optional<double> depthMetres)
{
    // Sources give periods to a few digits, so most rows find theirs here and skip the dispersion relation.
    struct Known
    {
        double teSeconds = noValue;
        double powerAtOneMetre = noValue;
    };
    std::vector<Known> known(4096);
    const std::span<double> powers = states.column(quantity::power);
    const std::span<const double> heightsMetres = states[quantity::hs];
    const std::span<const double> periodsSeconds = states[quantity::te];
    for (std::size_t row = 0; row < states.size(); ++row) {
        double &power = powers[row];
        const double teSeconds = periodsSeconds[row];
        if (hasValue(power))
            continue;
        if (teSeconds > 0.0 && teSeconds < 1e6) {
            Known &entry = known[static_cast<std::size_t>(teSeconds * 200.0) % known.size()];
            if (entry.teSeconds != teSeconds)
                entry = {teSeconds, bulkPowerKwPerMetre(1.0, teSeconds, depthMetres)};
            power = entry.powerAtOneMetre * squared(heightsMetres[row]);
        } else if (states.status[row] == Status::Calm) {
            power = 0.0;
        }
    }
}

} // namespace spindrift
