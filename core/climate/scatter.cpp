#include "core/climate/scatter.h"

#include "core/climate/distribution.h"
#include "core/series/joining.h"

#include <algorithm>

namespace spindrift {
namespace {

bool liesInCell(const ScatterPair &pair, Row row)
{
    return !pair.along.isCalmSea(row) && hasValue(pair.y[row] + pair.x[row]);
}

// Shares are of `sums`, or without it of the selection's own.
void fillCells(Scatter &scatter, const SiteData &data, const Selection &selection, std::optional<ScatterCell> sums)
{
    const ScatterPair &pair = scatter.pair;
    const std::span<const double> powers = valuesAtTimesOf(data, pair.along, quantity::power);
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        const ScatterCell share{1, selection.weights[i],
                                hasValue(powers[row]) ? selection.weights[i] * powers[row] : 0.0};
        if (liesInCell(pair, row))
            scatter
                .cells[pair.yClasses.indexOf(pair.y[row]) * scatter.columnCount + pair.xClasses.indexOf(pair.x[row])] +=
                share;
        else if (pair.along.isCalmSea(row))
            scatter.calms += share;
    }

    ScatterCell total = scatter.calms;
    for (const ScatterCell &cell : scatter.cells)
        total += cell;
    scatter.recordCount = total.count;
    total = scatter.sums = sums.value_or(total);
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
    constexpr double mostClasses = 2000.0;

    constexpr double nothing = -std::numeric_limits<double>::infinity();
    double highestY = nothing;
    double highestX = nothing;
    for (const Row row : selection.rows) {
        if (liesInCell(pair, row)) {
            highestY = std::max(highestY, pair.y[row]);
            highestX = std::max(highestX, pair.x[row]);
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
    fillCells(scatter, data, selection, std::nullopt);
    return scatter;
}

Scatter scatterOfPart(const SiteData &data, const Scatter &whole, const Selection &part, ShareBasis basis)
{
    Scatter scatter = whole;
    std::ranges::fill(scatter.cells, ScatterCell{});
    scatter.calms = {};
    fillCells(scatter, data, part, basis == ShareBasis::Whole ? std::optional(whole.sums) : std::nullopt);
    return scatter;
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
