#pragma once

#include <array>
#include <string_view>

namespace spindrift {

/// The limits of a site's quality tests. "Sigmas" are robust standard deviations of the record.
struct QualityLimits
{
    double makerFlagsFailPercent = 1.0;
    double shortestPercent = 90.0;
    double flatSuspectSeconds = 4.0;
    double flatFailSeconds = 10.0;
    double spikeResiduals = 7.0;
    double spikeSmallestSigmas = 0.6;
    double spikeFailPercent = 1.0;
    double excursionSigmas = 8.0;
    double rateFactor = 2.0;
    double accelerationG = 0.5;
    double shiftSuspectSigmas = 0.5;
    double shiftFailSigmas = 1.0;
    double longestPeriodSeconds = 25.0;
    double skewness = 0.6;
    double lowestKurtosis = 2.0;
    double highestKurtosis = 5.0;
    double steepnessOneIn = 7.0;
    double calmMetres = 0.3;
    // Of imported sea states.
    double flatLineHours = 12.0;
    double jumpFactor = 2.0;
    double jumpMetres = 1.5;
    // Of records of pressure.
    double leastResponse = 0.2; ///< The spectrum is cut off where the sensor feels less than this share of a wave.
    double inAirMetres = 0.3;   ///< Above zero, to allow for the sensor's offset and for errors in the air pressure.
};

/// The names under which limits are stored, and by which flags set them.
inline constexpr auto qualityLimitNames = std::to_array<std::pair<std::string_view, double QualityLimits::*>>({
    {"maker-flags", &QualityLimits::makerFlagsFailPercent},
    {"shortest", &QualityLimits::shortestPercent},
    {"flat-suspect", &QualityLimits::flatSuspectSeconds},
    {"flat-fail", &QualityLimits::flatFailSeconds},
    {"spike-residual", &QualityLimits::spikeResiduals},
    {"spike-smallest", &QualityLimits::spikeSmallestSigmas},
    {"spike-fail", &QualityLimits::spikeFailPercent},
    {"excursion", &QualityLimits::excursionSigmas},
    {"rate-factor", &QualityLimits::rateFactor},
    {"acceleration", &QualityLimits::accelerationG},
    {"shift-suspect", &QualityLimits::shiftSuspectSigmas},
    {"shift-fail", &QualityLimits::shiftFailSigmas},
    {"longest-period", &QualityLimits::longestPeriodSeconds},
    {"skewness", &QualityLimits::skewness},
    {"lowest-kurtosis", &QualityLimits::lowestKurtosis},
    {"highest-kurtosis", &QualityLimits::highestKurtosis},
    {"steepness", &QualityLimits::steepnessOneIn},
    {"calm", &QualityLimits::calmMetres},
    {"flat-line", &QualityLimits::flatLineHours},
    {"jump-factor", &QualityLimits::jumpFactor},
    {"jump-height", &QualityLimits::jumpMetres},
    {"least-response", &QualityLimits::leastResponse},
    {"in-air", &QualityLimits::inAirMetres},
});

} // namespace spindrift
