#include "core/extremes/direct_contour.h"

#include "core/extremes/storm_peaks.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {
namespace {

constexpr std::size_t contourAngleCount = 72;

struct PlanePoint
{
    double x = 0.0;
    double y = 0.0;
};

PlanePoint normalAt(std::size_t angle)
{
    const double radians = 2.0 * pi * static_cast<double>(angle) / contourAngleCount;
    return {std::cos(radians), std::sin(radians)};
}

double standardDeviationOf(std::span<const double> values)
{
    const auto count = static_cast<double>(values.size());
    const double mean = std::reduce(values.begin(), values.end()) / count;
    return std::sqrt(std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(),
                                           [mean](double value) { return squared(value - mean); }) /
                     count);
}

// The part of a convex polygon that lies no further than `limit` along the normal.
std::vector<PlanePoint> clippedPolygon(const std::vector<PlanePoint> &polygon, PlanePoint normal, double limit)
{
    const auto beyond = [&](PlanePoint point) { return point.x * normal.x + point.y * normal.y - limit; };
    std::vector<PlanePoint> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const PlanePoint a = polygon[i];
        const PlanePoint b = polygon[(i + 1) % polygon.size()];
        if (beyond(a) <= 0.0)
            kept.push_back(a);
        if ((beyond(a) <= 0.0) != (beyond(b) <= 0.0)) {
            const double share = beyond(a) / (beyond(a) - beyond(b));
            kept.push_back({std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)});
        }
    }
    return kept;
}

} // namespace

DirectContours::DirectContours(const PairedSample &sample, double separationHours, const JobControl &control)
{
    std::vector<double> squares(sample.size());
    std::ranges::transform(sample.others, squares.begin(), squared);
    m_xDeviation = standardDeviationOf(sample.levels);
    m_yDeviation = standardDeviationOf(squares);
    if (!(m_xDeviation > 0.0 && m_yDeviation > 0.0))
        return;
    m_curves.resize(contourAngleCount);
    constexpr std::size_t anglesInJob = 9; // They share one buffer.
    parallelFor(contourAngleCount / anglesInJob, [&](std::size_t job) {
        std::vector<double> along(sample.size());
        for (std::size_t angle = job * anglesInJob; angle < (job + 1) * anglesInJob; ++angle) {
            control.throwIfCancelled();
            const double xFactor = normalAt(angle).x / m_xDeviation;
            const double yFactor = normalAt(angle).y / m_yDeviation;
            for (std::size_t i = 0; i < along.size(); ++i)
                along[i] = xFactor * sample.levels[i] + yFactor * squares[i];
            m_curves[angle] = fitStormsWithHeldShape(along, sample.times, 0.99, separationHours, sample.observedYears);
        }
    });
}

Contour DirectContours::at(double years) const
{
    constexpr double farAway = 1e4; // Standard deviations.
    constexpr double longestStep = 0.2;
    std::vector<PlanePoint> polygon{{0.0, 0.0}, {farAway, 0.0}, {farAway, farAway}, {0.0, farAway}};
    for (std::size_t angle = 0; angle < m_curves.size(); ++angle)
        if (const double limit = m_curves[angle].level(years); hasValue(limit))
            polygon = clippedPolygon(polygon, normalAt(angle), limit);
    Contour contour{years};
    if (polygon.size() < 3 ||
        std::ranges::any_of(polygon, [](PlanePoint point) { return std::max(point.x, point.y) > farAway / 10.0; }))
        return contour;
    // A straight edge becomes a curve when the root is taken, most sharply near zero.
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const PlanePoint a = polygon[i];
        const PlanePoint b = polygon[(i + 1) % polygon.size()];
        const double length =
            std::hypot(b.x - a.x, 10.0 * (std::sqrt(std::max(b.y, 0.0)) - std::sqrt(std::max(a.y, 0.0))));
        const int stepCount = std::max(1, static_cast<int>(std::ceil(length / longestStep)));
        for (int step = 0; step < stepCount; ++step) {
            const double share = static_cast<double>(step) / stepCount;
            contour.points.push_back({std::max(std::lerp(a.x, b.x, share), 0.0) * m_xDeviation,
                                      std::sqrt(std::max(std::lerp(a.y, b.y, share), 0.0) * m_yDeviation)});
        }
    }
    return contour;
}

} // namespace spindrift
