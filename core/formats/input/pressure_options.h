#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace spindrift {

/// Air pressure against time.
struct Barometer
{
    std::string fileName;
    std::vector<double> utcSeconds; ///< Rising.
    std::vector<double> hectopascals;
};

/// What the user says of records of bottom pressure.
struct PressureOptions
{
    std::optional<double> sensorHeightMetres; ///< Above the bed.
    std::optional<double> airHectopascals;    ///< Zero for a gauge pressure, which has the air removed already.
    std::optional<Barometer> barometer;       ///< In place of that constant.
    std::optional<double> offsetHectopascals; ///< By how much the sensor reads too high.
    std::optional<std::size_t> burstSamples;  ///< Of a file without times.
    std::optional<double> burstIntervalMinutes;
};

} // namespace spindrift
