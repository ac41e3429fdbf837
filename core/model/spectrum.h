#pragma once

#include "core/support/numbers.h"
#include "core/support/time.h"

#include <array>
#include <limits>
#include <span>
#include <vector>

namespace spindrift {

/// A one-sided variance spectrum in bands that need not be even.
struct Spectrum
{
    UtcSeconds time = 0;
    std::vector<double> frequencyHz;
    std::vector<double> bandwidthHz;
    std::vector<double> densityM2PerHz;

    /// Normalised Fourier coefficients of each band's spreading: a1 is the mean of cos(d), b1 of sin(d), a2 of cos(2d)
    /// and b2 of sin(2d), where d is the direction waves come from, clockwise from north.
    /// All four are empty without directions; single bands may be `noValue`.
    std::vector<double> a1, b1, a2, b2;

    /// Of a full two-dimensional spectrum, as models give; otherwise both are empty. The directions are those that
    /// waves come from, rising from 0 to under 360 in even steps, and may cover only a sector. The shares run band by
    /// band, and those of a band with energy sum to 1.
    std::vector<double> directionsDegrees;
    std::vector<double> directionShares;

    double splitHz = noValue; ///< Between swell and wind sea, if the file gives it.

    /// Bands centred outside these limits are kept for display and enter no statistic.
    double lowestHz = 0.0;
    double highestHz = std::numeric_limits<double>::max();
    double degreesOfFreedom = noValue;

    [[nodiscard]] std::size_t size() const { return frequencyHz.size(); }
    [[nodiscard]] bool hasDirections() const { return !a1.empty(); }
    [[nodiscard]] bool isTwoDimensional() const { return !directionsDegrees.empty(); }
    [[nodiscard]] bool inBand(std::size_t band) const
    {
        return frequencyHz[band] > 0.0 && frequencyHz[band] >= lowestHz && frequencyHz[band] <= highestHz;
    }
};

/// The moments m(-2) to m(4): sums of f^n S df, in m2 Hz^n.
class Moments
{
public:
    void add(double frequencyHz, double varianceM2);
    [[nodiscard]] double operator()(int order) const { return m_sums.at(static_cast<std::size_t>(order) + 2); }

private:
    std::array<double, 7> m_sums{};
};

struct SpectralParameters
{
    Moments moments;
    double hsMetres = noValue;   ///< 4 sqrt(m0)
    double tzSeconds = noValue;  ///< sqrt(m0 / m2)
    double teSeconds = noValue;  ///< m(-1) / m0
    double t1Seconds = noValue;  ///< m0 / m1
    double tpSeconds = noValue;  ///< 1 / f of the densest band
    double peakedness = noValue; ///< Goda's Qp: (2 / m0^2) sum f S^2 df
    double steepness = noValue;
    double peakDirectionDegrees = noValue;
};

[[nodiscard]] Moments momentsOf(const Spectrum &spectrum);

/// Heights and mean periods come from `moments`; the peak and the peakedness come from the bands of `spectrum`.
/// A spectrum with a missing density gives no values, and one without energy gives no periods.
[[nodiscard]] SpectralParameters parametersOf(const Spectrum &spectrum, const Moments &moments);
[[nodiscard]] SpectralParameters parametersOf(const Spectrum &spectrum);

/// 2 pi Hs / (g Tz^2).
[[nodiscard]] double significantSteepness(double hsMetres, double tzSeconds);

/// Widths for a file that gives none: half the distance between a band's neighbours, or all of it at either end.
[[nodiscard]] std::vector<double> bandwidthsFromCentres(std::span<const double> frequencyHz);

} // namespace spindrift
