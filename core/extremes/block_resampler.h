#pragma once

#include "core/extremes/level_sums.h"

#include <random>

namespace spindrift {

/// Draws whole years of a sample with replacement, or whole months if it has under five years.
/// Single records would not do: one storm gives many.
class BlockResampler
{
public:
    BlockResampler(const ExtremeSample &sample, int firstMonth);

    /// The number of blocks, in which a part of a year counts for less than a whole one.
    [[nodiscard]] double effectiveBlockCount() const { return m_effectiveBlockCount; }

    /// The sums of one resample. Drawn years are weighed by calendar month as the sample was.
    [[nodiscard]] LevelSums draw(const LevelSummary &summary, std::mt19937_64 &random) const;

    /// The share of resampled values to leave beyond each limit of an interval. It is less than the nominal share,
    /// since resamples of n blocks have (n - 1)/n of the true variance, and that is known only as in Student's t.
    [[nodiscard]] double tailShare(double confidence) const;

private:
    const ExtremeSample &m_sample;
    std::vector<std::size_t> m_blockOfMonth;
    std::size_t m_blockCount = 0;
    double m_effectiveBlockCount = 0.0;
    bool m_reweighs = false;
};

} // namespace spindrift
