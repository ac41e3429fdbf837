#pragma once

#include "core/model/record.h"
#include "core/model/spectrum.h"

#include <functional>
#include <optional>
#include <string_view>

namespace spindrift {

enum class SpectrumPreset { Scilly, Foula, Welch };

[[nodiscard]] std::string_view presetId(SpectrumPreset preset);
[[nodiscard]] std::optional<SpectrumPreset> presetFromId(std::string_view id);

/// A preset, and the values of it that the user has replaced. `noValue` leaves the preset's own.
struct SpectrumSettings
{
    SpectrumPreset preset = SpectrumPreset::Scilly;
    double lowestHz = noValue;
    double highestHz = noValue;
    double taperPercent = noValue;      ///< At each end; Scilly and Foula.
    double harmonicsPerBlock = noValue; ///< Scilly and Foula.
    double segmentSamples = noValue;    ///< Welch.
};

/// The names under which the replaceable values are stored, and by which flags set them.
inline constexpr auto spectrumSettingNames = std::to_array<std::pair<std::string_view, double SpectrumSettings::*>>({
    {"lowest", &SpectrumSettings::lowestHz},
    {"highest", &SpectrumSettings::highestHz},
    {"taper", &SpectrumSettings::taperPercent},
    {"block", &SpectrumSettings::harmonicsPerBlock},
    {"segment", &SpectrumSettings::segmentSamples},
});

/// The factor by which the density at a frequency in Hz is multiplied to undo an instrument's response.
using DensityCorrection = std::function<double(double frequencyHz)>;

struct SpectralEstimate
{
    Spectrum spectrum; ///< Smoothed; with directions if the record has three axes.
    SpectralParameters parameters;
};

/// The spectrum of a record. Gives an empty estimate if a sample is missing or there are under 32.
[[nodiscard]] SpectralEstimate estimateSpectrum(const Record &record, const SpectrumSettings &settings,
                                                const DensityCorrection &correction = {});

/// The time that one transform covers. Presets count samples, so at a high rate it may be too short for sea waves.
[[nodiscard]] double transformSeconds(const Record &record, const SpectrumSettings &settings);

struct ConfidenceFactors
{
    double lower = noValue;
    double upper = noValue;
};

/// What a density is multiplied by to give its chi-squared confidence limits.
[[nodiscard]] ConfidenceFactors confidenceFactors(double degreesOfFreedom, double confidence);

} // namespace spindrift
