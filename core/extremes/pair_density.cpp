#include "core/extremes/pair_density.h"

#include <algorithm>

namespace spindrift {

PairDensity densityOfPairs(const PairedSample &pairs)
{
    const double highestMetres = std::max(std::ranges::max(pairs.levels), 0.1);
    const double greatestOther = std::max(std::ranges::max(pairs.others), 0.1);
    PairDensity density{.hsStepMetres = roundStep(highestMetres / 30.0), .otherStep = roundStep(greatestOther / 20.0)};
    density.rowCount = classIndex(highestMetres, density.hsStepMetres) + 1;
    density.columnCount = classIndex(greatestOther, density.otherStep) + 1;
    density.counts.resize(density.rowCount * density.columnCount);
    for (std::size_t i = 0; i < pairs.size(); ++i)
        ++density.counts[classIndex(pairs.levels[i], density.hsStepMetres) * density.columnCount +
                         classIndex(pairs.others[i], density.otherStep)];
    return density;
}

} // namespace spindrift
