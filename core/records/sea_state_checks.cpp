#include "core/records/sea_state_checks.h"

namespace spindrift {

void checkSeaStateValues(SeaStateSeries &source)
{
    constexpr double highestHsMetres = 30.0; // The highest measured is 19 m.
    constexpr double longestPeriodSeconds = 60.0;
    for (std::size_t row = 0; row < source.size(); ++row) {
        const double hsMetres = source.hsMetres[row];
        const bool isZero = hsMetres == 0.0 && source.status[row] != Status::Calm;
        if (isZero || !(hsMetres >= 0.0 && hsMetres <= highestHsMetres)) {
            source.status[row] = Status::Failed;
            source.raisedTests[row] |= testBit(isZero ? QualityTest::ZeroHeight : QualityTest::OutOfRange);
        }
        for (const SeaStateColumn period :
             {&SeaStateSeries::tzSeconds, &SeaStateSeries::teSeconds, &SeaStateSeries::tpSeconds})
            if (double &seconds = (source.*period)[row]; seconds <= 0.0 || seconds > longestPeriodSeconds)
                seconds = noValue;
        if (double &degrees = source.directionDegrees[row]; degrees < 0.0 || degrees > 360.0)
            degrees = noValue;
    }
}

} // namespace spindrift
