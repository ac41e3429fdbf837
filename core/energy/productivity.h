#pragma once

#include "core/energy/test_sets.h"
#include "core/energy/wind_table.h"

#include <map>

namespace spindrift {

/// A device's output by sea state. The heights and periods are the centres of its cells, and rise.
struct PowerMatrix
{
    std::vector<double> hsMetres;
    std::vector<double> periodSeconds;
    std::vector<double> outputsKw; ///< Row by row, a row being one height. A blank cell has no value.

    /// The output of the cell that holds the sea state, or one interpolated between the centres around it.
    /// No value for a blank cell, or more than half a step beyond the outer centres.
    [[nodiscard]] double outputKw(double hs, double period, bool interpolate) const;
    [[nodiscard]] double highestKw() const;
};

/// The limits of the cells that have these centres, of which there must be two or more.
[[nodiscard]] std::vector<double> cellEdges(std::span<const double> centres);

struct Device
{
    double widthMetres = 1.0; ///< The length of crest whose power it is measured against.
    double ratedKw = noValue;
};

struct Productivity
{
    double efficiency = noValue;         ///< Mean output over the mean power that meets the device's width.
    double captureWidthMetres = noValue; ///< Mean output over mean power per metre.
    double energyShare = noValue;        ///< Of the site's energy, that which the estimate covers.
    double meanOutputKw = noValue;       ///< Over the whole year.
    double yearlyKwh = noValue;
    double capacityFactor = noValue;
};

/// Yearly energy = capture width x share of energy covered x the site's mean power x 8760 h.
[[nodiscard]] Productivity productivityOf(double captureWidthMetres, double energyShare, double siteKwPerMetre,
                                          const Device &device);

/// From the output for each cell's pick. A cell without an output is not covered: it is not taken as zero.
[[nodiscard]] Productivity productivityOfSet(std::span<const TestSea> seas, const RepresentativeSet &set,
                                             std::span<const double> outputsKw, double siteKwPerMetre,
                                             const Device &device);

/// A matrix applied to every selected record. Outside the matrix the device gives nothing.
struct MatrixYield
{
    Productivity productivity;
    double outsideTimeShare = 0.0;
    double outsideEnergyShare = 0.0;
    std::vector<UtcSeconds> outsideTimes;
};

/// Rows that lack the period are passed over, except calms.
[[nodiscard]] MatrixYield matrixYield(const SeaStateSeries &states, const Selection &selection,
                                      const PowerMatrix &matrix, const QuantityId &period, bool interpolate,
                                      const Device &device);

} // namespace spindrift
