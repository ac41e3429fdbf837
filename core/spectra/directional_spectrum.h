#pragma once

#include "core/model/spectrum.h"

#include <optional>

namespace spindrift {

inline constexpr std::size_t directionBinCount = 72;
inline constexpr double directionBinDegrees = 360.0 / directionBinCount;

/// Shares of something in bins of the direction that waves come from. The first bin is centred on north.
using Spreading = std::array<double, directionBinCount>;

/// The spreading of greatest entropy that has these Fourier coefficients (Lygre and Krogstad, 1986), integrated exactly
/// over each bin, so that however sharp its peaks the shares sum to 1.
/// Second coefficients that no spreading can have, as rounding in files gives, are drawn in until one can; the first
/// are kept. Without second coefficients only the first are used, and without those the spreading is even.
[[nodiscard]] Spreading maximumEntropySpreading(double a1, double b1, double a2, double b2);

/// For each band, variance density in m2/Hz/degree. Empty for a spectrum without directions.
[[nodiscard]] std::vector<Spreading> directionalDensities(const Spectrum &spectrum);

/// Power density in kW/m/Hz, band by band; zero outside the bands in use.
[[nodiscard]] std::vector<double> powerDensities(const Spectrum &spectrum, std::optional<double> depthMetres);

/// How a sea's power is spread. What a spectrum cannot give has no value.
struct SpectrumShape
{
    double lowHz = noValue; ///< 10 % of the power lies below this frequency.
    double fwHz = noValue;  ///< FW: the width of the band that holds the middle 80 % of the power.
    double arcFromDegrees = noValue;
    double dwDegrees = noValue; ///< DW: the arc, clockwise from its start, with the middle 80 % of that band's power.
    double dpDegrees = noValue; ///< DP: the mean direction of the most powerful frequency.
    double meanDirectionDegrees = noValue; ///< Of the power in the band FW.
};

[[nodiscard]] SpectrumShape shapeOf(const Spectrum &spectrum, std::optional<double> depthMetres);

/// The power within the band FW, in kW/m, by direction. Bands without a direction take no part.
[[nodiscard]] Spreading powerByDirection(const Spectrum &spectrum, std::optional<double> depthMetres);

} // namespace spindrift
