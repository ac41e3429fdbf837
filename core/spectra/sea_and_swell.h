#pragma once

#include "core/model/spectrum.h"

#include <optional>

namespace spindrift {

enum class SplitMethod {
    Automatic, ///< The watershed with directions and wind; or else the file's own split; or else by steepness.
    Steepness,
    Fixed,
    WaveAge,
    Watershed,
    OfTheFile,
};

struct SplitOptions
{
    SplitMethod method = SplitMethod::Automatic;
    double fixedHz = 0.1;
    std::optional<double> depthMetres;
};

struct WindAtTenMetres
{
    double metresPerSecond = noValue;
    double fromDegrees = noValue;
};

/// A share of a spectrum. One without energy has a height of zero, and no period or direction.
struct PartOfSea
{
    std::vector<double> densityM2PerHz; ///< On the spectrum's bands.
    double hsMetres = 0.0;
    double tpSeconds = noValue;
    double teSeconds = noValue;
    double directionDegrees = noValue; ///< Of the variance-weighted sum of unit vectors.
    double powerShare = 0.0;
};

/// The variances of `sea` and `swell` sum to the whole, and those of `swells` to that of `swell`.
struct SeaAndSwell
{
    SplitMethod method = SplitMethod::Steepness; ///< That which was used.
    double splitHz = noValue;                    ///< Of the methods that split at a frequency.
    PartOfSea sea;
    PartOfSea swell;
    std::vector<PartOfSea> swells; ///< Of the watershed, the highest first.
};

/// NDBC's split: 0.75 times the frequency at which m2/sqrt(m0), both summed from that band upwards, is greatest. With
/// wind it is at least 1.125/U10, and it is never over 0.25 Hz.
[[nodiscard]] double steepnessSplitHz(const Spectrum &spectrum, double windMetresPerSecond);

/// By wave age, sea is where the phase speed is under 1.7 U10 cos(angle to the wind). By the watershed, it is the
/// basins with over a third of their variance there. A method that lacks its wind or its directions gives way to the
/// automatic one.
[[nodiscard]] SeaAndSwell splitSpectrum(const Spectrum &spectrum, WindAtTenMetres wind, const SplitOptions &options);

} // namespace spindrift
