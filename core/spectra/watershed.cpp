#include "core/spectra/watershed.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>
#include <utility>

namespace spindrift {
namespace {

/// Densities on a grid, with the neighbours of each cell.
struct Relief
{
    std::vector<double> heights;
    std::size_t width = 0;
    std::vector<bool> touchesNext; ///< By direction: false at the edge of a sector.

    [[nodiscard]] std::size_t clockwiseOf(std::size_t cell) const
    {
        const std::size_t column = cell % width;
        return touchesNext[column] ? cell - column + (column + 1) % width : cell;
    }
    [[nodiscard]] std::size_t anticlockwiseOf(std::size_t cell) const
    {
        const std::size_t column = cell % width;
        const std::size_t previous = (column + width - 1) % width;
        return touchesNext[previous] ? cell - column + previous : cell;
    }
    [[nodiscard]] std::size_t bandBelow(std::size_t cell) const { return cell >= width ? cell - width : cell; }
    [[nodiscard]] std::size_t bandAbove(std::size_t cell) const
    {
        return cell + width < heights.size() ? cell + width : cell;
    }

    /// With the cell itself. At an edge some repeat.
    [[nodiscard]] std::array<std::size_t, 9> around(std::size_t cell) const
    {
        const std::size_t left = anticlockwiseOf(cell);
        const std::size_t right = clockwiseOf(cell);
        return {bandBelow(left), bandBelow(cell), bandBelow(right), left, cell, right,
                bandAbove(left), bandAbove(cell), bandAbove(right)};
    }
};

Relief reliefOf(const Spectrum &spectrum, const SpectralGrid &grid)
{
    Relief relief{.heights = grid.varianceM2, .width = grid.directionCount()};
    for (std::size_t cell = 0; cell < relief.heights.size(); ++cell)
        relief.heights[cell] /= spectrum.bandwidthHz[cell / relief.width];
    for (std::size_t i = 0; i < relief.width; ++i)
        relief.touchesNext.push_back(wrappedDegrees(grid.directionsDegrees[(i + 1) % relief.width] -
                                                    grid.directionsDegrees[i]) < 1.5 * grid.stepDegrees);
    return relief;
}

void smoothBothWays(Relief &relief)
{
    std::vector<double> across(relief.heights.size());
    for (std::size_t cell = 0; cell < across.size(); ++cell)
        across[cell] = (relief.heights[relief.anticlockwiseOf(cell)] + 2.0 * relief.heights[cell] +
                        relief.heights[relief.clockwiseOf(cell)]) /
                       4.0;
    for (std::size_t cell = 0; cell < across.size(); ++cell)
        relief.heights[cell] =
            (across[relief.bandBelow(cell)] + 2.0 * across[cell] + across[relief.bandAbove(cell)]) / 4.0;
}

Basins basinsOf(const Relief &relief)
{
    const std::vector<double> &heights = relief.heights;
    std::vector<std::size_t> uphill(heights.size());
    Basins basins{.ofCell = std::vector<std::size_t>(heights.size())};
    for (std::size_t cell = 0; cell < heights.size(); ++cell) {
        std::size_t best = cell;
        for (const std::size_t other : relief.around(cell))
            if (heights[other] > heights[best] || (heights[other] == heights[best] && other < best))
                best = other;
        uphill[cell] = best;
        if (best == cell)
            basins.ofCell[cell] = basins.count++;
    }
    for (std::size_t cell = 0; cell < heights.size(); ++cell) {
        std::size_t peak = cell;
        while (uphill[peak] != peak)
            peak = uphill[peak];
        uphill[cell] = peak;
        basins.ofCell[cell] = basins.ofCell[peak];
    }
    return basins;
}

class BasinJoiner
{
public:
    BasinJoiner(const Relief &relief, const SpectralGrid &grid)
        : m_basins(basinsOf(relief)), m_peaks(m_basins.count), m_variancesM2(m_basins.count), m_joinedTo(m_basins.count)
    {
        std::iota(m_joinedTo.begin(), m_joinedTo.end(), 0);
        for (std::size_t cell = 0; cell < relief.heights.size(); ++cell) {
            const std::size_t basin = m_basins.ofCell[cell];
            m_peaks[basin] = std::max(m_peaks[basin], relief.heights[cell]);
            m_variancesM2[basin] += grid.varianceM2[cell];
            for (const std::size_t other : relief.around(cell))
                if (m_basins.ofCell[other] > basin)
                    raiseSaddle(basin, m_basins.ofCell[other], std::min(relief.heights[cell], relief.heights[other]));
        }
    }

    Basins joined()
    {
        constexpr double leastSaddleRatio = 0.7;
        constexpr double leastVarianceShare = 0.02;
        const auto ratioOf = [this](const auto &saddle) {
            return saddle.second > 0.0
                       ? saddle.second / std::min(m_peaks[saddle.first.first], m_peaks[saddle.first.second])
                       : 0.0;
        };
        while (!m_saddles.empty()) {
            const auto best = std::ranges::max_element(m_saddles, {}, ratioOf);
            if (ratioOf(*best) < leastSaddleRatio)
                break;
            join(best->first);
        }
        // The smallest basin comes first, and of its saddles the highest.
        const auto rankOf = [this](const auto &saddle) {
            return std::pair(std::min(m_variancesM2[saddle.first.first], m_variancesM2[saddle.first.second]),
                             -saddle.second);
        };
        const double totalM2 = std::accumulate(m_variancesM2.begin(), m_variancesM2.end(), 0.0);
        while (!m_saddles.empty()) {
            const auto best = std::ranges::min_element(m_saddles, {}, rankOf);
            if (rankOf(*best).first >= leastVarianceShare * totalM2)
                break;
            join(best->first);
        }
        for (std::size_t &basin : m_basins.ofCell)
            basin = m_joinedTo[basin];
        return m_basins;
    }

private:
    using Pair = std::pair<std::size_t, std::size_t>; ///< The lower first.

    void raiseSaddle(std::size_t one, std::size_t other, double height)
    {
        double &saddle = m_saddles[{std::min(one, other), std::max(one, other)}];
        saddle = std::max(saddle, height);
    }

    void join(Pair pair)
    {
        const auto [kept, lost] = pair;
        m_peaks[kept] = std::max(m_peaks[kept], m_peaks[lost]);
        m_variancesM2[kept] += std::exchange(m_variancesM2[lost], 0.0);
        std::ranges::replace(m_joinedTo, lost, kept);
        for (const auto &[between, height] : std::exchange(m_saddles, {}))
            if (m_joinedTo[between.first] != m_joinedTo[between.second])
                raiseSaddle(m_joinedTo[between.first], m_joinedTo[between.second], height);
    }

    Basins m_basins;
    std::vector<double> m_peaks; ///< By basin, like the next two.
    std::vector<double> m_variancesM2;
    std::vector<std::size_t> m_joinedTo;
    std::map<Pair, double> m_saddles;
};

} // namespace

Basins watershedBasins(const Spectrum &spectrum, const SpectralGrid &grid)
{
    return basinsOf(reliefOf(spectrum, grid));
}

Basins smoothedWatershedBasins(const Spectrum &spectrum, const SpectralGrid &grid)
{
    Relief relief = reliefOf(spectrum, grid);
    smoothBothWays(relief);
    smoothBothWays(relief);
    return BasinJoiner(relief, grid).joined();
}

} // namespace spindrift
