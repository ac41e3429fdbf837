#pragma once

#include "core/extremes/extreme_sample.h"
#include "core/extremes/laws.h"

#include <random>

namespace spindrift {

/// The highest record of each storm. A new storm begins after more than `separationHours` without an exceedance.
[[nodiscard]] std::vector<Peak> stormPeaks(const ExtremeSample &sample, double threshold, double separationHours);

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
