#include "core/energy/productivity.h"

#include "core/energy/power_resource.h"
#include "core/formats/lines.h"
#include "core/model/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

/// Where a value lies among rising centres.
struct PlaceAmongCentres
{
    std::size_t nearest = 0;
    std::size_t below = 0;
    double fraction = 0.0; ///< Of the way from that centre to the next, held at the outer centres.
};

std::optional<PlaceAmongCentres> placeAmong(const std::vector<double> &centres, double value)
{
    const auto above = std::lower_bound(centres.begin() + 1, centres.end() - 1, value);
    const auto below = static_cast<std::size_t>(above - centres.begin() - 1);
    const double fraction = (value - centres[below]) / (*above - centres[below]);
    // A cell includes its upper limit, and a rounding error beyond.
    constexpr double half = 0.5 + 1e-5;
    if (!(fraction > half - 1.0 && fraction <= 1.0 + half))
        return std::nullopt;
    return PlaceAmongCentres{below + (fraction > half ? 1 : 0), below, std::clamp(fraction, 0.0, 1.0)};
}

double numberInGrid(const NamedGrid &grid, std::size_t row, std::size_t column, bool mayBeBlank)
{
    const std::string_view text = column < grid.rows[row].size() ? trimmed(grid.rows[row][column]) : std::string_view();
    const auto number = parseNumber(text);
    if (!number && !(mayBeBlank && (text.empty() || text == "-")))
        throw DataError(grid.name, Words::tr("row %1, column %2: expected a number but found \"%3\".")
                                       .with(row + 1, column + 1, excerpt(text)));
    return number.value_or(noValue);
}

std::size_t filledLength(const std::vector<std::string> &row)
{
    std::size_t length = row.size();
    while (length > 0 && trimmed(row[length - 1]).empty())
        --length;
    return length;
}

} // namespace

double PowerMatrix::outputKw(double hs, double period, bool interpolate) const
{
    const auto row = placeAmong(hsMetres, hs);
    const auto column = placeAmong(periodSeconds, period);
    if (!row || !column)
        return noValue;
    const auto at = [this](std::size_t r, std::size_t c) { return outputsKw[r * periodSeconds.size() + c]; };
    const auto along = [&](std::size_t r) {
        return at(r, column->below) + column->fraction * (at(r, column->below + 1) - at(r, column->below));
    };
    const double between =
        interpolate ? along(row->below) + row->fraction * (along(row->below + 1) - along(row->below)) : noValue;
    return hasValue(between) ? between : at(row->nearest, column->nearest);
}

double PowerMatrix::highestKw() const
{
    double highest = noValue;
    for (const double output : outputsKw)
        highest = std::fmax(highest, output);
    return highest;
}

std::vector<double> cellEdges(std::span<const double> centres)
{
    std::vector<double> edges{1.5 * centres[0] - 0.5 * centres[1]};
    for (std::size_t i = 1; i < centres.size(); ++i)
        edges.push_back((centres[i - 1] + centres[i]) / 2.0);
    edges.push_back(2.0 * centres.back() - edges.back());
    return edges;
}

PowerMatrix powerMatrixOf(const NamedGrid &grid)
{
    const auto isTitle = [](const std::vector<std::string> &cells) {
        return std::ranges::count_if(
                   cells, [](const std::string &cell) { return parseNumber(trimmed(cell)).has_value(); }) < 2;
    };
    const auto top = static_cast<std::size_t>(std::ranges::find_if_not(grid.rows, isTitle) - grid.rows.begin());
    const std::size_t width = top < grid.rows.size() ? filledLength(grid.rows[top]) : 0;
    // Under a title, a row that is all numbers may be the first of outputs, with the periods written in words above.
    if (grid.rows.size() < top + 3 || width < 3 ||
        (top > 0 && parseNumber(trimmed(grid.rows[top][0])).value_or(0.0) != 0.0))
        throw DataError(grid.name, Words::tr("a power matrix needs two or more periods across the top, after a corner "
                                             "cell, and two or more heights down the side."));
    std::map<double, std::size_t> columns;
    std::map<double, std::size_t> rows;
    const auto addHeading = [&grid](std::map<double, std::size_t> &headings, std::size_t row, std::size_t column) {
        const double value = numberInGrid(grid, row, column, false);
        if (value < 0.0 || !headings.emplace(value, column == 0 ? row : column).second)
            throw DataError(grid.name, Words::tr("row %1, column %2: the heading %3 is negative or comes twice.")
                                           .with(row + 1, column + 1, value));
    };
    for (std::size_t column = 1; column < width; ++column)
        addHeading(columns, top, column);
    for (std::size_t row = top + 1; row < grid.rows.size(); ++row) {
        addHeading(rows, row, 0);
        if (filledLength(grid.rows[row]) > width)
            throw DataError(grid.name,
                            Words::tr("row %1 is longer than the row of periods, which must begin with a corner cell.")
                                .with(row + 1));
    }
    PowerMatrix matrix;
    for (const auto &[seconds, column] : columns)
        matrix.periodSeconds.push_back(seconds);
    for (const auto &[metres, row] : rows) {
        matrix.hsMetres.push_back(metres);
        for (const auto &[seconds, column] : columns)
            matrix.outputsKw.push_back(numberInGrid(grid, row, column, true));
    }
    if (!(matrix.highestKw() > 0.0))
        throw DataError(grid.name, Words::tr("the power matrix holds no output above zero."));
    return matrix;
}

std::map<UtcSeconds, double> outputsOf(const NamedGrid &grid)
{
    const auto columnNamed = [&grid](std::string_view name) {
        for (std::size_t column = 0; !grid.rows.empty() && column < grid.rows.front().size(); ++column)
            if (lowerCase(trimmed(grid.rows.front()[column])).starts_with(name))
                return column;
        throw DataError(grid.name, Words::tr("a table of outputs needs the columns \"time\" and \"output\", in kW."));
    };
    const std::size_t timeColumn = columnNamed("time");
    const std::size_t outputColumn = columnNamed("output");
    std::map<UtcSeconds, double> outputs;
    for (std::size_t row = 1; row < grid.rows.size(); ++row) {
        const double outputKw = numberInGrid(grid, row, outputColumn, true);
        if (!hasValue(outputKw))
            continue;
        const std::string text = timeColumn < grid.rows[row].size() ? grid.rows[row][timeColumn] : std::string();
        const auto time = parseIsoSpan(trimmed(text));
        if (!time || !outputs.emplace(time->from, outputKw).second)
            throw DataError(grid.name,
                            Words::tr("row %1: \"%2\" is not a time such as 2005-07-01T00:30Z, or comes twice.")
                                .with(row + 1, excerpt(text)));
    }
    return outputs;
}

Productivity productivityOf(double captureWidthMetres, double energyShare, double siteKwPerMetre, const Device &device)
{
    const double meanKw = captureWidthMetres * energyShare * siteKwPerMetre;
    return {captureWidthMetres / device.widthMetres,
            captureWidthMetres,
            energyShare,
            meanKw,
            meanKw * hoursPerEnergyYear,
            meanKw / device.ratedKw};
}

Productivity productivityOfSet(std::span<const TestSea> seas, const RepresentativeSet &set,
                               std::span<const double> outputsKw, double siteKwPerMetre, const Device &device)
{
    double output = 0.0;
    double power = 0.0;
    double coveredEnergy = 0.0;
    double allEnergy = 0.0;
    for (std::size_t i = 0; i < set.cells.size(); ++i) {
        const TestCell &cell = set.cells[i];
        const auto weight = static_cast<double>(cell.members.size());
        allEnergy += weight * cell.meanKwPerMetre;
        if (hasValue(outputsKw[i])) {
            output += weight * outputsKw[i];
            power += weight * seas[cell.pick].powerKwPerMetre;
            coveredEnergy += weight * cell.meanKwPerMetre;
        }
    }
    if (!(power > 0.0))
        return {};
    return productivityOf(output / power, set.coveredEnergyShare * coveredEnergy / allEnergy, siteKwPerMetre, device);
}

MatrixYield matrixYield(const SeaStateSeries &states, const Selection &selection, const PowerMatrix &matrix,
                        SeaStateColumn period, bool interpolate, const Device &device)
{
    MatrixYield yield;
    double time = 0.0;
    double output = 0.0;
    double power = 0.0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        if (!hasValue(states.powerKwPerMetre[row]) ||
            (!hasValue((states.*period)[row]) && states.status[row] != Status::Calm))
            continue;
        const double weight = selection.weights[i];
        time += weight;
        power += weight * states.powerKwPerMetre[row];
        if (const double kw = matrix.outputKw(states.hsMetres[row], (states.*period)[row], interpolate); hasValue(kw)) {
            output += weight * kw;
        } else {
            yield.outsideTimeShare += weight;
            yield.outsideEnergyShare += weight * states.powerKwPerMetre[row];
            yield.outsideTimes.push_back(states.time[row]);
        }
    }
    yield.productivity = productivityOf(output / power, 1.0, power / time, device);
    yield.outsideTimeShare /= time;
    yield.outsideEnergyShare /= power;
    return yield;
}

} // namespace spindrift
