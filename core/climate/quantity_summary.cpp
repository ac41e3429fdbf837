#include "core/climate/quantity_summary.h"

#include <algorithm>
#include <array>

namespace spindrift {

namespace {

struct UnitVector
{
    double east = 0.0;
    double north = 0.0;
};

// Most sources give whole degrees, whose sines are worked out once.
UnitVector unitVectorOf(double degrees)
{
    const auto exactly = [](double angle) {
        return UnitVector{std::sin(angle * radiansPerDegree), std::cos(angle * radiansPerDegree)};
    };
    static const auto ofWholeDegrees = [&exactly] {
        std::array<UnitVector, 361> vectors;
        for (std::size_t i = 0; i < vectors.size(); ++i)
            vectors[i] = exactly(static_cast<double>(i));
        return vectors;
    }();
    const auto whole = static_cast<std::size_t>(std::clamp(degrees, 0.0, 360.0));
    return static_cast<double>(whole) == degrees ? ofWholeDegrees[whole] : exactly(degrees);
}

} // namespace

QuantitySummary summarise(const Observations &series, const Selection &selection)
{
    QuantitySummary summary;
    const bool isDirection = series.quantity->isDirection();
    double east = 0.0;
    double north = 0.0;
    double sum = 0.0;
    double weight = 0.0;
    Row firstRow = 0;
    Row lastRow = 0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const Row row = selection.rows[i];
        const double value = series.values[row];
        if (!hasValue(value))
            continue;
        firstRow = summary.count++ == 0 ? row : firstRow;
        lastRow = row;
        if (isDirection) {
            const UnitVector unit = unitVectorOf(value);
            east += selection.weights[i] * unit.east;
            north += selection.weights[i] * unit.north;
        } else {
            sum += selection.weights[i] * value;
            weight += selection.weights[i];
            summary.lowest = value >= summary.lowest ? summary.lowest : value;
            if (!(value <= summary.highest)) {
                summary.highest = value;
                summary.rowOfHighest = row;
            }
        }
    }
    if (summary.count == 0)
        return summary;
    summary.span = {series.times[firstRow], series.times[lastRow]};
    constexpr double shortestTellingVector = 0.05; // A tidal stream that runs both ways has no mean direction.
    if (!isDirection)
        summary.mean = sum / weight;
    else if (std::hypot(east, north) >= shortestTellingVector)
        summary.mean = wrappedDegrees(std::round(1e6 * std::atan2(east, north) / radiansPerDegree) / 1e6);
    return summary;
}

} // namespace spindrift
