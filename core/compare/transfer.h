#pragma once

#include "core/support/numbers.h"

#include <array>
#include <cstdint>
#include <vector>

namespace spindrift {

/// The order is stored in projects.
enum class TransferMethod {
    Variance,     ///< mean y + (sd y / sd x)(x - mean x), which keeps the spread of the site's values.
    Quantile,     ///< Straight between the percentiles 1 to 99, and by the ratio at each end beyond them.
    LeastSquares, ///< For comparison only: it narrows the spread, and so loses power.
};

/// One quantity at the reference and at the site, at one time.
struct TransferPair
{
    double reference = 0.0;
    double site = 0.0;
    std::uint8_t sector = 0; ///< Of the reference's direction.
};

/// A map from the reference's values to the site's. A straight one never gives less than the least at the site.
class Transfer
{
public:
    /// No value for under ten pairs, or if the reference never varies.
    [[nodiscard]] static std::optional<Transfer> fitted(TransferMethod method, std::span<const TransferPair> pairs);

    [[nodiscard]] double operator()(double reference) const;

    /// Both are `noValue` for the method of quantiles.
    [[nodiscard]] double slope() const { return m_slope; }
    [[nodiscard]] double intercept() const { return m_intercept; }

private:
    void fitQuantiles(std::span<const TransferPair> pairs);

    double m_slope = noValue;
    double m_intercept = noValue;
    double m_least = noValue;
    std::vector<double> m_referenceQuantiles; ///< Strictly rising.
    std::vector<double> m_siteQuantiles;
};

/// A transfer for each of eight sectors that has enough pairs, and the fit to all pairs for the rest.
class SectorTransfers
{
public:
    static constexpr std::uint8_t sectorCount = 8;
    static constexpr std::uint8_t noSector = sectorCount;
    static constexpr std::size_t fewestPairsOfSector = 200;

    /// Clockwise from that centred on north, each with its upper limit; `noSector` for no direction.
    [[nodiscard]] static std::uint8_t sectorAt(double degrees);

    SectorTransfers(TransferMethod method, std::span<const TransferPair> pairs);

    [[nodiscard]] bool isFitted() const { return m_bySector[noSector].has_value(); }
    [[nodiscard]] bool hasOwnFit(std::uint8_t sector) const { return m_bySector[sector].has_value(); }
    /// Only if `isFitted`.
    [[nodiscard]] const Transfer &of(std::uint8_t sector) const
    {
        return m_bySector[hasOwnFit(sector) ? sector : noSector].value();
    }

private:
    std::array<std::optional<Transfer>, sectorCount + 1> m_bySector;
};

} // namespace spindrift
