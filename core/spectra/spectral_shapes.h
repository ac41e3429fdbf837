#pragma once

#include "core/model/spectrum.h"

namespace spindrift {

// The standard shapes of spectra. Fits are by least squares on sqrt(S), weighted by band width, over the bands in use.
// A spectrum without energy, or with under eight such bands, gives no values.

/// A shape on the bands of a measured spectrum.
struct FittedShape
{
    std::vector<double> densityM2PerHz;
    double misfit = noValue; ///< sum |S - fit| df / (2 m0): the share of the variance that lies in the wrong place.
};

struct JonswapFit : FittedShape
{
    double tpSeconds = noValue;
    double gamma = noValue; ///< From 1 to 10.
};

/// x^-5 exp(-1.25 x^-4) gamma^exp(-(x - 1)^2 / (2 s^2)), with x = f Tp and s 0.07 up to the peak and 0.09 above it,
/// scaled to the measured variance.
[[nodiscard]] JonswapFit fitJonswap(const Spectrum &spectrum);

struct OchiHubblePeak
{
    double hsMetres = noValue;
    double tpSeconds = noValue;
    double peakedness = noValue; ///< L, from 0.5 to 20.
};

struct OchiHubbleFit : FittedShape
{
    std::array<OchiHubblePeak, 2> peaks; ///< The longer first. They may share a peak, and are not sea and swell.
};

/// Two of Hs^2 z^L exp(-z) / (4 f Gamma(L)), with z = (L + 0.25) / x^4.
[[nodiscard]] OchiHubbleFit fitOchiHubble(const Spectrum &spectrum);

/// Torsethaugen's spectrum of two peaks, which follows from Hs and Tp alone.
[[nodiscard]] double torsethaugenM2PerHz(double hsMetres, double tpSeconds, double frequencyHz);
[[nodiscard]] FittedShape torsethaugenFor(const Spectrum &spectrum);

} // namespace spindrift
