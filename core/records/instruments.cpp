#include "core/records/instruments.h"

#include "core/records/sea_state_checks.h"
#include "core/spectra/wave_power.h"

#include <algorithm>

namespace spindrift {
namespace {

// Linear between the table's points, and level beyond its ends.
double tabledGain(std::span<const GainPoint> gains, double frequencyHz)
{
    if (gains.empty())
        return 1.0;
    const auto above = std::ranges::lower_bound(gains, frequencyHz, {}, &GainPoint::frequencyHz);
    if (above == gains.begin() || above == gains.end())
        return (above == gains.end() ? gains.back() : gains.front()).gain;
    const GainPoint &below = above[-1];
    return std::lerp(below.gain, above->gain,
                     (frequencyHz - below.frequencyHz) / (above->frequencyHz - below.frequencyHz));
}

double buoyFactor(const Deployment &deployment, double frequencyHz)
{
    return 1.0 / (tabledGain(deployment.gains, frequencyHz) *
                  (deployment.counterAveraging ? counterResponse(frequencyHz) : 1.0));
}

double pittFactor(const Deployment &deployment, double frequencyHz)
{
    return electronicsFactor(deployment.electronics, frequencyHz) /
           std::sqrt(pittHullResponse(deployment.shipLengthMetres, deployment.sensorDepthMetres, frequencyHz));
}

double tuckerFactor(const Deployment &deployment, double tzSeconds)
{
    if (deployment.shipborne != ShipborneMethod::Tucker)
        return 1.0;
    return electronicsFactor(deployment.electronics, 1.0 / tzSeconds) *
           tuckerDepthFactor(deployment.sensorDepthMetres, 1.0 / tzSeconds);
}

void raiseUnreliable(SeaState &state)
{
    state.raisedTests |= testBit(QualityTest::UnreliableCorrection);
    if (state.status == Status::Good)
        state.status = Status::Suspect;
}

} // namespace

double electronicsFactor(ShipborneElectronics electronics, double frequencyHz)
{
    const double omega = 2.0 * pi * frequencyHz;
    if (electronics == ShipborneElectronics::MarkOne)
        return 0.83 * std::pow(1.0 + 1.0 / squared(8.8 * omega), 1.5);
    const auto stage = [omega](double corner, double damping) {
        return std::hypot(squared(corner) - squared(omega), damping * corner * omega) / squared(omega);
    };
    return stage(0.09498, 1.916) * stage(0.10650, 1.241);
}

double tuckerDepthFactor(double sensorDepthMetres, double frequencyHz)
{
    return std::exp(2.5 * squared(2.0 * pi * frequencyHz) * sensorDepthMetres / gravityMetresPerSecond2);
}

double pittHullResponse(double shipLengthMetres, double sensorDepthMetres, double frequencyHz)
{
    const double f = std::sqrt(2.0 * pi / gravityMetresPerSecond2) *
                     std::pow(shipLengthMetres * sensorDepthMetres, 0.25) * frequencyHz;
    return 1.0 + 0.81027 * std::expm1(f * (-0.50723 + f * (8.1996 - 35.790 * f)));
}

double counterResponse(double frequencyHz)
{
    const double x = pi * frequencyHz * 0.5;
    return x == 0.0 ? 1.0 : std::sin(x) / x;
}

double countsToMetres(double count)
{
    return (1984.0 - count) / (1.86 * 64.0);
}

double sensitivityFactor(const Deployment &deployment, UtcSeconds time)
{
    const UtcSeconds onset = deployment.sensitivityFrom.value_or(deployment.from);
    if (time < onset)
        return 1.0;
    const bool grows = deployment.sensitivityIsLinear && deployment.to > onset;
    const double share = grows ? static_cast<double>(time - onset) / static_cast<double>(*deployment.to - onset) : 1.0;
    return 1.0 / (1.0 + share * deployment.sensitivityPercent / 100.0);
}

double spectralFactor(const Deployment &deployment, double frequencyHz)
{
    return buoyFactor(deployment, frequencyHz) *
           (deployment.shipborne == ShipborneMethod::Pitt ? pittFactor(deployment, frequencyHz) : 1.0);
}

double heightFactor(const Deployment &deployment, double tzSeconds)
{
    if (!dependsOnFrequency(deployment))
        return 1.0;
    const double shipFactor = deployment.shipborne == ShipborneMethod::Pitt
                                  ? pittFactor(deployment, 1.0 / (deployment.pittPeriodFactor * tzSeconds)) /
                                        std::sqrt(deployment.pittVarianceFactor)
                                  : tuckerFactor(deployment, tzSeconds);
    return hasValue(tzSeconds) ? shipFactor * buoyFactor(deployment, 1.0 / tzSeconds) : noValue;
}

bool dependsOnFrequency(const Deployment &deployment)
{
    return !deployment.gains.empty() || deployment.counterAveraging || deployment.shipborne != ShipborneMethod::None;
}

double densityFactor(const Deployment &deployment, UtcSeconds time, double measuredTzSeconds, double frequencyHz)
{
    return frequencyHz > 0.0
               ? squared(sensitivityFactor(deployment, time) * tuckerFactor(deployment, measuredTzSeconds) *
                         spectralFactor(deployment, frequencyHz))
               : 1.0;
}

Spectrum correctedSpectrum(Spectrum measured, const Deployment &deployment)
{
    const double tzSeconds = parametersOf(measured).tzSeconds;
    for (std::size_t band = 0; band < measured.size(); ++band)
        measured.densityM2PerHz[band] *=
            densityFactor(deployment, measured.time, tzSeconds, measured.frequencyHz[band]);
    return measured;
}

void markIfUnreliable(SeaState &state, const Deployment &deployment)
{
    if (deployment.shipborne == ShipborneMethod::Tucker && state.tzSeconds <= tuckerShortestPeriodSeconds)
        raiseUnreliable(state);
}

void correctSeaStates(SeaStateSeries &states, std::span<const Deployment> deployments)
{
    std::vector<std::span<double>> furtherHeights;
    for (const Quantity &each : catalogue())
        if (each.isWaveHeight() && !each.isBasic && states.has(each.id))
            furtherHeights.push_back(states.column(each.id));
    for (std::size_t row = 0; row < states.size() && !deployments.empty(); ++row) {
        const Deployment *deployment = deploymentAt(deployments, states.time[row]);
        if (deployment == nullptr || states.origin[row] == Origin::Record || states.status[row] == Status::Calm)
            continue;
        SeaState state = states.at(row);
        markIfUnreliable(state, *deployment);
        if (state.origin != Origin::Spectrum) {
            const double response = heightFactor(*deployment, state.tzSeconds);
            if (!hasValue(response))
                raiseUnreliable(state);
            const double factor = sensitivityFactor(*deployment, state.time) * (hasValue(response) ? response : 1.0);
            state.hsMetres *= factor;
            state.hmaxMetres *= factor;
            for (const std::span<double> heightsMetres : furtherHeights)
                heightsMetres[row] *= factor;
            state.powerKwPerMetre = deployment->depthMetres
                                        ? bulkPowerKwPerMetre(state.hsMetres, state.teSeconds, deployment->depthMetres)
                                        : state.powerKwPerMetre * squared(factor);
        }
        if (!(state.hsMetres <= highestHsMetres)) { // Tucker's factor has no bound at short periods.
            state.status = Status::Failed;
            state.raisedTests |= testBit(QualityTest::OutOfRange);
        }
        states.set(row, state);
    }
}

} // namespace spindrift
