#pragma once

#include "core/support/numbers.h"

#include <cstdint>
#include <vector>

namespace spindrift {

/// Durations in whole hours, of which some are censored: known only to be at least so long.
/// Source: Kaplan and Meier (1958), "Nonparametric estimation from incomplete observations".
class DurationTally
{
public:
    void add(std::size_t hours, bool hasEnded)
    {
        if (hours >= m_byHour.size())
            m_byHour.resize(hours + 1);
        ++(hasEnded ? m_byHour[hours].ended : m_byHour[hours].censored);
        ++m_count;
    }
    void add(const DurationTally &other);

    [[nodiscard]] std::size_t count() const { return m_count; }
    [[nodiscard]] std::size_t censoredCount() const;
    /// For each hour up to the longest duration, the estimated share of durations that are longer.
    [[nodiscard]] std::vector<double> sharesLasting() const;
    /// The least duration by which this share has ended; `noValue` if it never has.
    [[nodiscard]] double hoursReaching(double share) const;

private:
    struct Counts
    {
        std::uint32_t ended = 0;
        std::uint32_t censored = 0;
    };
    std::vector<Counts> m_byHour;
    std::size_t m_count = 0;
};

} // namespace spindrift
