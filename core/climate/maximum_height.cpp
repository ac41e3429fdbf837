#include "core/climate/maximum_height.h"

#include "core/model/numbers.h"

namespace spindrift {

double expectedMaximumHeightMetres(double hsMetres, double tzSeconds, double durationSeconds)
{
    if (!(tzSeconds > 0.0 && durationSeconds >= 3.0 * tzSeconds))
        return noValue;
    const double logWaveCount = std::log(durationSeconds / tzSeconds);
    double psi = logWaveCount;
    for (double before = 0.0; std::abs(psi - before) > 1e-10;) {
        before = psi;
        psi = logWaveCount - std::log1p(std::expm1(-psi) / (2.0 * psi));
    }
    return hsMetres * std::sqrt(psi / 2.0);
}

} // namespace spindrift
