#include "core/climate/scatter.h"

#include <algorithm>

namespace spindrift {

ScatterCell &ScatterCell::operator+=(const ScatterCell &other)
{
    count += other.count;
    timePpt += other.timePpt;
    energyPpt += other.energyPpt;
    return *this;
}

std::vector<ScatterCell> Scatter::hsMargin() const
{
    std::vector<ScatterCell> margin(std::max<std::size_t>(hsClassCount, calms.count > 0 ? 1 : 0));
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        margin[cell / periodClassCount] += cells[cell];
    if (calms.count > 0)
        margin.front() += calms;
    return margin;
}

std::vector<ScatterCell> Scatter::periodMargin() const
{
    std::vector<ScatterCell> margin(periodClassCount);
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        margin[cell % periodClassCount] += cells[cell];
    return margin;
}

std::optional<std::size_t> Scatter::modalCell() const
{
    if (cells.empty())
        return std::nullopt;
    return std::ranges::max_element(cells, {}, &ScatterCell::timePpt) - cells.begin();
}

Scatter scatterDiagram(const SeaStateSeries &states, const Selection &selection, const ScatterOptions &options)
{
    const std::vector<double> &periodSeconds = states.*options.period;
    const auto liesInCell = [&](Row row) { return states.status[row] != Status::Calm && hasValue(periodSeconds[row]); };
    double highestMetres = -1.0;
    double longestSeconds = -1.0;
    for (const Row row : selection.rows) {
        if (liesInCell(row)) {
            highestMetres = std::max(highestMetres, states.hsMetres[row]);
            longestSeconds = std::max(longestSeconds, periodSeconds[row]);
        }
    }
    Scatter scatter{.options = options};
    if (highestMetres >= 0.0) {
        scatter.hsClassCount = classIndex(highestMetres, options.hsClassMetres) + 1;
        scatter.periodClassCount = classIndex(longestSeconds, options.periodClassSeconds) + 1;
        scatter.cells.resize(scatter.hsClassCount * scatter.periodClassCount);
    }

    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        const double power = states.powerKwPerMetre[row];
        const ScatterCell share{1, selection.weights[i], hasValue(power) ? selection.weights[i] * power : 0.0};
        if (liesInCell(row))
            scatter.cells[classIndex(states.hsMetres[row], options.hsClassMetres) * scatter.periodClassCount +
                          classIndex(periodSeconds[row], options.periodClassSeconds)] += share;
        else if (states.status[row] == Status::Calm)
            scatter.calms += share;
    }

    ScatterCell total = scatter.calms;
    for (const ScatterCell &cell : scatter.cells)
        total += cell;
    const auto toPartsPerThousand = [&total](ScatterCell &cell) {
        cell.timePpt = total.timePpt > 0.0 ? 1000.0 * cell.timePpt / total.timePpt : 0.0;
        cell.energyPpt = total.energyPpt > 0.0 ? 1000.0 * cell.energyPpt / total.energyPpt : noValue;
    };
    std::ranges::for_each(scatter.cells, toPartsPerThousand);
    toPartsPerThousand(scatter.calms);
    scatter.recordCount = total.count;
    return scatter;
}

std::vector<UtcSeconds> timesInCell(const SeaStateSeries &states, const Selection &selection,
                                    const ScatterOptions &options, std::size_t hsClass, std::size_t periodClass)
{
    std::vector<UtcSeconds> times;
    for (const Row row : selection.rows) {
        const double periodSeconds = (states.*options.period)[row];
        if (states.status[row] != Status::Calm && hasValue(periodSeconds) &&
            classIndex(states.hsMetres[row], options.hsClassMetres) == hsClass &&
            classIndex(periodSeconds, options.periodClassSeconds) == periodClass)
            times.push_back(states.time[row]);
    }
    return times;
}

} // namespace spindrift
