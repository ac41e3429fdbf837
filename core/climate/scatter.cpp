#include "core/climate/scatter.h"

#include "core/climate/distribution.h"
#include "core/series/joining.h"

#include "core/support/parallel.h"
#include <algorithm>

namespace spindrift {
namespace {

bool liesInCell(const ScatterPair &pair, Row row)
{
    return !pair.along.isCalmSea(row) && hasValue(pair.y[row] + pair.x[row]);
}

/// Some of the rows of a selection, with their weights.
struct WeightedRows
{
    std::span<const Row> rows;
    std::span<const double> weights;
};

// A diagram that has a cell for each of the rows, and nothing in them.
Scatter emptyDiagram(const ScatterPair &pair, std::span<const WeightedRows> parts)
{
    constexpr double mostClasses = 2000.0;
    constexpr double nothing = -std::numeric_limits<double>::infinity();
    double highestY = nothing;
    double highestX = nothing;
    for (const WeightedRows &part : parts) {
        for (const Row row : part.rows) {
            // Seldom true, so this order is the quickest.
            if ((pair.y[row] > highestY || pair.x[row] > highestX) && liesInCell(pair, row)) {
                highestY = std::max(highestY, pair.y[row]);
                highestX = std::max(highestX, pair.x[row]);
            }
        }
    }
    Scatter scatter{.pair = pair,
                    .calmsAreLowest = pair.y.data() == pair.along.values.data() && pair.along.quantity->isWaveHeight()};
    if (highestY > nothing) {
        checkClassCount(highestY, pair.yClasses, mostClasses);
        checkClassCount(highestX, pair.xClasses, mostClasses);
        scatter.rowCount = pair.yClasses.indexOf(highestY) + 1;
        scatter.columnCount = pair.xClasses.indexOf(highestX) + 1;
        scatter.cells.resize(scatter.rowCount * scatter.columnCount);
    }
    return scatter;
}

// The cells then hold sums of weights, which are not yet shares.
void addToCells(Scatter &scatter, const WeightedRows &part, std::span<const double> powers)
{
    // Copies, which the compiler knows that no write to a cell can change.
    const ScatterPair pair = scatter.pair;
    const std::size_t columnCount = scatter.columnCount;
    for (std::size_t i = 0; i < part.rows.size(); ++i) {
        const Row row = part.rows[i];
        const ScatterCell share{1, part.weights[i], hasValue(powers[row]) ? part.weights[i] * powers[row] : 0.0};
        if (liesInCell(pair, row))
            scatter.cells[pair.yClasses.indexOf(pair.y[row]) * columnCount + pair.xClasses.indexOf(pair.x[row])] +=
                share;
        else if (pair.along.isCalmSea(row))
            scatter.calms += share;
    }
}

ScatterInParts summedWeights(const SiteData &data, const ScatterPair &pair, std::span<const WeightedRows> parts)
{
    const std::span<const double> powers = valuesAtTimesOf(data, pair.along, quantity::power);
    ScatterInParts sums{.whole = emptyDiagram(pair, parts)};
    sums.parts.resize(parts.size(), sums.whole);
    parallelFor(parts.size(), [&](std::size_t i) { addToCells(sums.parts[i], parts[i], powers); });
    for (const Scatter &part : sums.parts) {
        sums.whole.calms += part.calms;
        for (std::size_t cell = 0; cell < part.cells.size(); ++cell)
            sums.whole.cells[cell] += part.cells[cell];
    }
    return sums;
}

ScatterCell totalOf(const Scatter &scatter)
{
    ScatterCell total = scatter.calms;
    for (const ScatterCell &cell : scatter.cells)
        total += cell;
    return total;
}

void turnIntoShares(Scatter &scatter, const ScatterCell &total)
{
    scatter.recordCount = totalOf(scatter).count;
    const auto toPartsPerThousand = [&total](ScatterCell &cell) {
        cell.timePpt = total.timePpt > 0.0 ? 1000.0 * cell.timePpt / total.timePpt : 0.0;
        cell.energyPpt = total.energyPpt > 0.0 ? 1000.0 * cell.energyPpt / total.energyPpt : noValue;
    };
    std::ranges::for_each(scatter.cells, toPartsPerThousand);
    toPartsPerThousand(scatter.calms);
}

} // namespace

ScatterCell &ScatterCell::operator+=(const ScatterCell &other)
{
    count += other.count;
    timePpt += other.timePpt;
    energyPpt += other.energyPpt;
    return *this;
}

std::vector<ScatterCell> Scatter::yMargin() const
{
    const bool hasLowCalms = calmsAreLowest && calms.count > 0;
    std::vector<ScatterCell> margin(std::max<std::size_t>(rowCount, hasLowCalms ? 1 : 0));
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        margin[cell / columnCount] += cells[cell];
    if (hasLowCalms)
        margin.front() += calms;
    return margin;
}

std::vector<ScatterCell> Scatter::xMargin() const
{
    std::vector<ScatterCell> margin(columnCount);
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        margin[cell % columnCount] += cells[cell];
    return margin;
}

std::optional<std::size_t> Scatter::modalCell() const
{
    if (cells.empty())
        return std::nullopt;
    return std::ranges::max_element(cells, {}, &ScatterCell::timePpt) - cells.begin();
}

std::size_t Scatter::firstFilledColumn() const
{
    const std::vector<ScatterCell> margin = xMargin();
    return std::ranges::find_if(margin, [](const ScatterCell &cell) { return cell.count > 0; }) - margin.begin();
}

Selection ScatterPair::select(const SiteData &data, const Filter &filter) const
{
    return selectPairs(data, filter, along, joined);
}

ScatterPair scatterPair(const SiteData &data, const QuantityId &y, const QuantityId &x, double yWidth, double xWidth)
{
    const bool alongX = data.quantity(x).isOfWaves() && !data.quantity(y).isOfWaves();
    const Observations along = observationsOf(data, alongX ? x : y);
    return {.along = along,
            .joined = alongX ? y : x,
            .y = valuesAtTimesOf(data, along, y),
            .x = valuesAtTimesOf(data, along, x),
            .yClasses = data.quantity(y).classes(yWidth),
            .xClasses = data.quantity(x).classes(xWidth)};
}

Scatter scatterDiagram(const SiteData &data, const ScatterPair &pair, const Selection &selection)
{
    // The number of slices is fixed, so that the sums do not depend on the machine.
    constexpr std::size_t fewestRowsWorthSlices = 200'000;
    std::vector<WeightedRows> slices(selection.size() < fewestRowsWorthSlices ? 1 : 4);
    for (std::size_t i = 0; i < slices.size(); ++i) {
        const std::size_t first = i * selection.size() / slices.size();
        const std::size_t count = (i + 1) * selection.size() / slices.size() - first;
        slices[i] = {std::span(selection.rows).subspan(first, count),
                     std::span(selection.weights).subspan(first, count)};
    }
    Scatter scatter = summedWeights(data, pair, slices).whole;
    turnIntoShares(scatter, totalOf(scatter));
    return scatter;
}

ScatterInParts scatterInParts(const SiteData &data, const ScatterPair &pair, std::span<const Selection> parts,
                              ShareBasis basis)
{
    std::vector<WeightedRows> rows(parts.size());
    std::ranges::transform(parts, rows.begin(),
                           [](const Selection &part) { return WeightedRows{part.rows, part.weights}; });
    ScatterInParts result = summedWeights(data, pair, rows);
    const ScatterCell total = totalOf(result.whole);
    turnIntoShares(result.whole, total);
    for (Scatter &part : result.parts)
        turnIntoShares(part, basis == ShareBasis::Whole ? total : totalOf(part));
    return result;
}

std::vector<UtcSeconds> timesInCell(const ScatterPair &pair, const Selection &selection, std::size_t row,
                                    std::size_t column)
{
    std::vector<UtcSeconds> times;
    for (const Row each : selection.rows)
        if (liesInCell(pair, each) && pair.yClasses.indexOf(pair.y[each]) == row &&
            pair.xClasses.indexOf(pair.x[each]) == column)
            times.push_back(pair.along.times[each]);
    return times;
}

} // namespace spindrift
