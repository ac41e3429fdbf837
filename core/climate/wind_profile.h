#pragma once

#include <cmath>

namespace spindrift {

inline constexpr double standardWindHeightMetres = 10.0;
inline constexpr double standardWindAveragingSeconds = 600.0;

/// The factor that takes a mean wind over the sea from one height to another: speed is in proportion to
/// ln(z / 0.0002 m). Both heights are well above that roughness.
[[nodiscard]] inline double windHeightFactor(double fromMetres, double toMetres)
{
    constexpr double roughnessMetres = 0.0002;
    return std::log(toMetres / roughnessMetres) / std::log(fromMetres / roughnessMetres);
}

/// The extreme wind averaged over this time, over the 10-minute mean, at 10 m: 1 - 0.047 ln(t / 600 s).
/// Source: DNV-RP-C205, section 2.3.2.
[[nodiscard]] inline double windAveragingFactor(double seconds)
{
    return 1.0 - 0.047 * std::log(seconds / standardWindAveragingSeconds);
}

} // namespace spindrift
