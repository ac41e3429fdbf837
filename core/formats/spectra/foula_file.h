#pragma once

#include "core/formats/input/reader.h"

namespace spindrift {

/// The moments m(-2) to m(4), in m2 Hz^n.
using SevenMoments = std::array<double, 7>;

/// The text of one file. The spectrum is moved to the format's bands, 0.01 Hz wide from 0.0255 Hz, keeping its
/// variance. The time loses its seconds, and a wind that is missing leaves its line blank.
[[nodiscard]] std::string foulaFileText(std::size_t serial, const SeaState &state, const SevenMoments &moments,
                                        const Spectrum &spectrum);

/// Reads a number as Fortran prints it, such as "0.15130E 02", ".1513D+02" or "0.1513-102".
[[nodiscard]] std::optional<double> parseFortranNumber(std::string_view text);

} // namespace spindrift
