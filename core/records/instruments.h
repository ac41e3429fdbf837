#pragma once

#include "core/model/deployment.h"
#include "core/model/sea_states.h"
#include "core/model/spectrum.h"

namespace spindrift {

/// Results of Tucker's correction at this zero-crossing period or less cannot be trusted.
inline constexpr double tuckerShortestPeriodSeconds = 3.5;

/// What undoes the high-pass filters of a shipborne recorder, as a factor on amplitude (Bacon 1989, IOS Report 262).
[[nodiscard]] double electronicsFactor(ShipborneElectronics electronics, double frequencyHz);
/// Tucker's allowance for the depth of the pressure sensors, exp(2.5 w^2 d / g), on amplitude.
[[nodiscard]] double tuckerDepthFactor(double sensorDepthMetres, double frequencyHz);
/// Pitt's response of the hull, RH^2, on variance.
[[nodiscard]] double pittHullResponse(double shipLengthMetres, double sensorDepthMetres, double frequencyHz);
/// sin(x)/x with x = pi f 0.5 s: the loss of amplitude in a counter that averages over half a second.
[[nodiscard]] double counterResponse(double frequencyHz);
[[nodiscard]] double countsToMetres(double count);

/// What readings at this time are multiplied by for the change of sensitivity.
[[nodiscard]] double sensitivityFactor(const Deployment &deployment, UtcSeconds time);

/// The factor on the amplitude of one frequency of a spectrum: the gain table, the counter and Pitt's correction.
[[nodiscard]] double spectralFactor(const Deployment &deployment, double frequencyHz);
/// The factor on a height that comes with no spectrum, only a zero-crossing period. Sensitivity is not in it.
[[nodiscard]] double heightFactor(const Deployment &deployment, double tzSeconds);

[[nodiscard]] bool dependsOnFrequency(const Deployment &deployment);

/// All of a deployment's corrections to the density at a frequency, for a sea whose measured Tz is given.
[[nodiscard]] double densityFactor(const Deployment &deployment, UtcSeconds time, double measuredTzSeconds,
                                   double frequencyHz);

[[nodiscard]] Spectrum correctedSpectrum(Spectrum measured, const Deployment &deployment);

/// Makes the sea state suspect if Tucker's correction was applied to it at too short a period.
void markIfUnreliable(SeaState &state, const Deployment &deployment);

/// Corrects the rows that came from tables and charts, and gives them power at their deployment's depth.
/// A row that lacks the Tz which its correction needs is left as it is, and made suspect.
void correctSeaStates(SeaStateSeries &states, std::span<const Deployment> deployments);

} // namespace spindrift
