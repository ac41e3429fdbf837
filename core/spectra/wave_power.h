#pragma once

#include "core/model/sea_states.h"
#include "core/model/spectrum.h"

#include <optional>

namespace spindrift {

/// rho g^2 / (64 pi), about 0.4906: deep-water power in kW/m is this times Hs^2 Te.
inline constexpr double deepWaterPowerFactor =
    seaWaterKgPerMetre3 * squared(gravityMetresPerSecond2) / (64.0 * pi) / 1000.0;

/// The k of the linear dispersion relation w^2 = g k tanh(k d). Without a depth, deep water.
[[nodiscard]] double waveNumberPerMetre(double frequencyHz, std::optional<double> depthMetres);

/// From the same relation.
[[nodiscard]] double groupVelocityMetresPerSecond(double frequencyHz, std::optional<double> depthMetres);

/// Power per metre of crest: rho g sum(cg S df) over the bands in use.
[[nodiscard]] double spectralPowerKwPerMetre(const Spectrum &spectrum, std::optional<double> depthMetres);

/// Power per metre of crest without a spectrum: all the energy travels at the group velocity of period Te.
[[nodiscard]] double bulkPowerKwPerMetre(double hsMetres, double teSeconds, std::optional<double> depthMetres);

/// Gives a source that has no Te at all 1.2 Tz, or 0.9 Tp if it has no Tz either. One rule serves all its rows.
void estimateEnergyPeriods(SeaStateSeries &source);

/// Fills in the power of each row that did not get one from a spectrum. A calm has none to give, so zero.
void fillBulkPower(SeaStateSeries &states, std::optional<double> depthMetres);

} // namespace spindrift
