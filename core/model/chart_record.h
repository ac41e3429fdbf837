#pragma once

#include "core/support/numbers.h"
#include "core/support/time.h"

namespace spindrift {

/// What is read off a paper chart. Crests are above the mean line and troughs below it, both positive.
struct ChartRecord
{
    UtcSeconds time = 0;
    double durationSeconds = noValue;
    double zeroCrossingCount = noValue;   ///< Nz; a calm may lack it.
    double highestCrestMetres = noValue;  ///< A
    double secondCrestMetres = noValue;   ///< B
    double deepestTroughMetres = noValue; ///< C
    double secondTroughMetres = noValue;  ///< D
};

} // namespace spindrift
