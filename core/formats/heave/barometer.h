#pragma once

#include "core/formats/input/reader.h"

namespace spindrift {

/// Reads a table of times and air pressures, with the zone and date order of `options`. Readings that no air pressure
/// can have are passed over. Throws `DataError`.
[[nodiscard]] Barometer readBarometer(const InputFile &file, const ImportOptions &options);

/// In hectopascals: linear between readings up to 6 hours apart, or else the nearest within an hour, or `noValue`.
[[nodiscard]] double airPressureAt(const Barometer &barometer, double utcSeconds);

[[nodiscard]] inline bool isPlausibleAirPressure(double hectopascals)
{
    return hectopascals >= 500.0 && hectopascals <= 1100.0; // The lowest is that of a mountain lake.
}

} // namespace spindrift
