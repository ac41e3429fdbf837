#include "core/compare/transfer.h"

#include "core/compare/pairing.h"

#include <algorithm>

namespace spindrift {

std::optional<Transfer> Transfer::fitted(TransferMethod method, std::span<const TransferPair> pairs)
{
    constexpr std::size_t fewestPairs = 10;
    PairSums sums;
    for (const TransferPair &pair : pairs)
        sums.add(pair.reference, pair.site);
    if (pairs.size() < fewestPairs || !hasValue(sums.slope()))
        return std::nullopt;

    Transfer transfer;
    if (method == TransferMethod::Quantile) {
        transfer.fitQuantiles(pairs);
        return transfer;
    }
    const double siteSpread = std::max(0.0, sums.yy - squared(sums.y) / sums.count);
    const double referenceSpread = sums.xx - squared(sums.x) / sums.count;
    transfer.m_slope = method == TransferMethod::Variance ? std::sqrt(siteSpread / referenceSpread) : sums.slope();
    transfer.m_intercept = (sums.y - transfer.m_slope * sums.x) / sums.count;
    transfer.m_least = std::ranges::min(pairs, {}, &TransferPair::site).site;
    return transfer;
}

void Transfer::fitQuantiles(std::span<const TransferPair> pairs)
{
    const auto percentilesOf = [pairs](double TransferPair::*side) {
        std::vector<double> values(pairs.size());
        std::ranges::transform(pairs, values.begin(), side);
        std::ranges::sort(values);
        std::vector<double> percentiles;
        for (int percent = 1; percent <= 99; ++percent) {
            const double rank = percent / 100.0 * static_cast<double>(values.size() - 1);
            const auto below = static_cast<std::size_t>(rank);
            percentiles.push_back(std::lerp(values[below], values[below + 1], rank - std::floor(rank)));
        }
        return percentiles;
    };
    const std::vector<double> references = percentilesOf(&TransferPair::reference);
    const std::vector<double> sites = percentilesOf(&TransferPair::site);
    // A reference that is given to few digits has equal percentiles, which take the mean of the site's.
    for (std::size_t first = 0, end = 0; first < references.size(); first = end) {
        double sum = 0.0;
        for (; end < references.size() && references[end] - references[first] < 1e-9; ++end)
            sum += sites[end];
        m_referenceQuantiles.push_back(references[first]);
        m_siteQuantiles.push_back(sum / static_cast<double>(end - first));
    }
}

double Transfer::operator()(double reference) const
{
    if (!hasValue(reference))
        return noValue;
    if (m_referenceQuantiles.empty())
        return std::max(m_least, m_intercept + m_slope * reference);
    const auto above = static_cast<std::size_t>(std::ranges::upper_bound(m_referenceQuantiles, reference) -
                                                m_referenceQuantiles.begin());
    if (above == 0)
        return reference * m_siteQuantiles.front() / m_referenceQuantiles.front();
    if (above == m_referenceQuantiles.size())
        return reference * m_siteQuantiles.back() / m_referenceQuantiles.back();
    const double share =
        (reference - m_referenceQuantiles[above - 1]) / (m_referenceQuantiles[above] - m_referenceQuantiles[above - 1]);
    return m_siteQuantiles[above - 1] + share * (m_siteQuantiles[above] - m_siteQuantiles[above - 1]);
}

std::uint8_t SectorTransfers::sectorAt(double degrees)
{
    constexpr double widthDegrees = 360.0 / sectorCount;
    if (!hasValue(degrees))
        return noSector;
    return static_cast<std::uint8_t>(classIndex(degrees + widthDegrees / 2.0, widthDegrees) % sectorCount);
}

SectorTransfers::SectorTransfers(TransferMethod method, std::span<const TransferPair> pairs)
{
    m_bySector[noSector] = Transfer::fitted(method, pairs);
    std::array<std::vector<TransferPair>, sectorCount + 1> bySector;
    for (const TransferPair &pair : pairs)
        bySector[pair.sector].push_back(pair);
    for (std::uint8_t sector = 0; sector < sectorCount; ++sector)
        if (bySector[sector].size() >= fewestPairsOfSector)
            m_bySector[sector] = Transfer::fitted(method, bySector[sector]);
}

} // namespace spindrift
