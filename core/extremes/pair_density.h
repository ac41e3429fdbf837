#pragma once

#include "core/extremes/paired_sample.h"

namespace spindrift {

/// How many of a sample's pairs lie in each cell of a grid from zero.
struct PairDensity
{
    double hsStepMetres = 0.0;
    double otherStep = 0.0;
    std::size_t rowCount = 0; ///< Along Hs.
    std::size_t columnCount = 0;
    std::vector<double> counts; ///< Row by row.
};

/// With round steps that give some tens of cells each way. The sample is not empty.
[[nodiscard]] PairDensity densityOfPairs(const PairedSample &pairs);

} // namespace spindrift
