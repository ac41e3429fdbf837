#pragma once

#include "core/extremes/extreme_sample.h"
#include "core/extremes/laws.h"

#include <random>

namespace spindrift {

/// With fewer, no law is fitted to storm peaks.
inline constexpr std::size_t fewestStorms = 10;

/// The highest record of each storm. A new storm begins after more than `separationHours` without an exceedance.
[[nodiscard]] std::vector<Peak> stormPeaks(const ExtremeSample &sample, double threshold, double separationHours);

/// The same for any levels in time order.
[[nodiscard]] std::vector<Peak> stormPeaks(std::span<const double> levels, std::span<const UtcSeconds> times,
                                           double threshold, double separationHours);

/// The law of the peaks above a quantile of the levels, with its shape held within -0.2 to 0.2, as for a part of the
/// data or a mixture of two quantities. It has no law if there are too few storms; `eventsPerYear` is given even then.
[[nodiscard]] ReturnCurve fitStormsWithHeldShape(std::span<const double> levels, std::span<const UtcSeconds> times,
                                                 double fraction, double separationHours, double observedYears);

/// The likelihood of the generalised Pareto law for peaks over a threshold.
///
/// With x the excesses, q = C/B and G = sum of ln(1 + q x)/q, it is B^-n exp(-G/B - q G). For a given q it is
/// greatest at B = G/n, and 1/B has a gamma distribution, so both the fit and draws from it are searches along q.
class ParetoLikelihood
{
public:
    /// Needs at least two peaks.
    ParetoLikelihood(std::span<const Peak> peaks, double threshold);

    /// Not valid if the likelihood has no maximum with a shape above -1.
    [[nodiscard]] Law mostLikely() const;
    /// The most likely of those whose shape is no further than this from zero.
    [[nodiscard]] Law mostLikelyWithin(double greatestShape) const;

    /// Laws drawn in proportion to their likelihood, with even prior weight on C above -1 and on ln B.
    [[nodiscard]] std::vector<Law> draw(std::size_t count, std::mt19937_64 &random) const;

private:
    /// A position is ln(1 + q max(x)), which takes every real value.
    [[nodiscard]] double ratioAt(double position) const { return std::expm1(position) / m_greatest; }
    [[nodiscard]] double sumFor(double ratio) const;

    double m_threshold;
    std::vector<double> m_excesses;
    double m_greatest = 0.0;
};

} // namespace spindrift
