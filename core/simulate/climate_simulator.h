#pragma once

#include "core/model/sea_states.h"
#include "core/simulate/heave_simulator.h"

#include <vector>

namespace spindrift {

/// An hour of made-up weather on an exposed north-east Atlantic coast.
struct SimulatedHour
{
    UtcSeconds time = 0;
    WaveSystem windSea;
    WaveSystem swell;
    double windMetresPerSecond = 0.0;
    double windDirectionDegrees = 0.0;
};

/// Hourly wind, wind sea and swell. Storms last a day or two and, if `seasonal`, are stronger in northern winter.
[[nodiscard]] std::vector<SimulatedHour> simulateWeather(UtcSeconds start, std::size_t hourCount, bool seasonal,
                                                         RandomEngine &random);

/// What a buoy would report of that hour, with sampling scatter, to the centimetre and hundredth of a second.
[[nodiscard]] SeaState observeSeaState(const SimulatedHour &hour, RandomEngine &random);

} // namespace spindrift
