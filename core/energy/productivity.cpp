#include "core/energy/productivity.h"

#include "core/energy/power_resource.h"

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
                        const QuantityId &period, bool interpolate, const Device &device)
{
    MatrixYield yield;
    double time = 0.0;
    double output = 0.0;
    double power = 0.0;
    const auto heights = states[quantity::hs];
    const auto periods = states[period];
    const auto powers = states[quantity::power];
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        if (!hasValue(powers[row]) || (!hasValue(periods[row]) && states.status[row] != Status::Calm))
            continue;
        const double weight = selection.weights[i];
        time += weight;
        power += weight * powers[row];
        if (const double kw = matrix.outputKw(heights[row], periods[row], interpolate); hasValue(kw)) {
            output += weight * kw;
        } else {
            yield.outsideTimeShare += weight;
            yield.outsideEnergyShare += weight * powers[row];
            yield.outsideTimes.push_back(states.time[row]);
        }
    }
    yield.productivity = productivityOf(output / power, 1.0, power / time, device);
    yield.outsideTimeShare /= time;
    yield.outsideEnergyShare /= power;
    return yield;
}

} // namespace spindrift
