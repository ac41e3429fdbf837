#include "core/operations/duration_tally.h"

#include <algorithm>

namespace spindrift {

void DurationTally::add(const DurationTally &other)
{
    m_byHour.resize(std::max(m_byHour.size(), other.m_byHour.size()));
    for (std::size_t hour = 0; hour < other.m_byHour.size(); ++hour) {
        m_byHour[hour].ended += other.m_byHour[hour].ended;
        m_byHour[hour].censored += other.m_byHour[hour].censored;
    }
    m_count += other.m_count;
}

std::size_t DurationTally::censoredCount() const
{
    std::size_t count = 0;
    for (const Counts &counts : m_byHour)
        count += counts.censored;
    return count;
}

std::vector<double> DurationTally::sharesLasting() const
{
    std::vector<double> shares;
    shares.reserve(m_byHour.size());
    double lasting = 1.0;
    std::size_t atRisk = m_count;
    for (const Counts &counts : m_byHour) {
        lasting *= 1.0 - static_cast<double>(counts.ended) / static_cast<double>(atRisk);
        atRisk -= counts.ended + counts.censored;
        shares.push_back(lasting);
    }
    return shares;
}

double DurationTally::hoursReaching(double share) const
{
    const std::vector<double> shares = sharesLasting();
    const auto reached =
        std::ranges::find_if(shares, [share](double lasting) { return 1.0 - lasting >= share - 1e-9; });
    return reached == shares.end() ? noValue : static_cast<double>(reached - shares.begin());
}

} // namespace spindrift
