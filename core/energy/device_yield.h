#pragma once

#include "core/energy/productivity.h"

namespace spindrift {

/// A device tried in the seas of a test set.
struct DeviceYield
{
    Device device;                 ///< Without a rated power of its own, it is given its highest output.
    std::vector<double> outputsKw; ///< For each cell's pick.
    std::size_t outsideCount = 0;  ///< Picks outside the power matrix, which are taken to give nothing.
    Productivity ofSet;            ///< Over the seas that the set covers.
    Productivity ofSetAllYear;     ///< If it does as well in the seas left out.
};

/// A test set, and the site that it stands for.
struct TestedSeas
{
    std::span<const TestSea> seas;
    const RepresentativeSet &set;
    double siteKwPerMetre = noValue;
};

/// `periodsSeconds` holds, for each of the seas, the period that the matrix is in.
[[nodiscard]] DeviceYield yieldFromMatrix(const TestedSeas &tested, std::span<const double> periodsSeconds,
                                          const PowerMatrix &matrix, bool interpolate, const Device &device);

/// From outputs by the time of their sea. A pick without one is not covered.
[[nodiscard]] DeviceYield yieldFromOutputs(const TestedSeas &tested, const std::map<UtcSeconds, double> &outputsKw,
                                           const Device &device);

} // namespace spindrift
