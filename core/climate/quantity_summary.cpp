#include "core/climate/quantity_summary.h"

namespace spindrift {

QuantitySummary summarise(const Observations &series, const Selection &selection)
{
    QuantitySummary summary;
    const bool isDirection = series.quantity->isDirection();
    double east = 0.0;
    double north = 0.0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        const double value = series.values[row];
        if (!hasValue(value))
            continue;
        ++summary.count;
        summary.span = {summary.span ? summary.span->from : series.times[row], series.times[row]};
        if (isDirection) {
            east += selection.weights[i] * std::sin(value * radiansPerDegree);
            north += selection.weights[i] * std::cos(value * radiansPerDegree);
        } else {
            summary.lowest = value >= summary.lowest ? summary.lowest : value;
            summary.highest = value <= summary.highest ? summary.highest : value;
        }
    }
    constexpr double shortestTellingVector = 0.05; // A tidal stream that runs both ways has no mean direction.
    if (!isDirection)
        summary.mean = weightedMean(series.values, selection);
    else if (std::hypot(east, north) >= shortestTellingVector)
        summary.mean = wrappedDegrees(std::round(1e6 * std::atan2(east, north) / radiansPerDegree) / 1e6);
    return summary;
}

} // namespace spindrift
