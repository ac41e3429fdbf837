#include "core/extremes/contour.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

/// Tells whether points lie inside a polygon. Its edges are listed by bands of Hs, so that a point meets only a few.
class ContourInterior
{
public:
    explicit ContourInterior(const Contour &contour)
        : m_points(contour.points), m_bandsPerMetre(bandCount / contour.top().hsMetres), m_edgesByBand(bandCount + 1)
    {
        for (std::size_t i = 0; i < m_points.size(); ++i) {
            const auto [low, high] = std::minmax(m_points[i].hsMetres, endOf(i).hsMetres);
            for (std::size_t band = bandOf(low); band <= bandOf(high); ++band)
                m_edgesByBand[band].push_back(i);
        }
    }

    [[nodiscard]] bool holds(double hsMetres, double other) const
    {
        bool isInside = false;
        for (const std::size_t edge : m_edgesByBand[bandOf(hsMetres)]) {
            const ContourPoint &a = m_points[edge];
            const ContourPoint &b = endOf(edge);
            if ((a.hsMetres > hsMetres) != (b.hsMetres > hsMetres) &&
                other < a.other + (b.other - a.other) * (hsMetres - a.hsMetres) / (b.hsMetres - a.hsMetres))
                isInside = !isInside;
        }
        return isInside;
    }

private:
    static constexpr std::size_t bandCount = 500;

    [[nodiscard]] const ContourPoint &endOf(std::size_t edge) const
    {
        return m_points[edge + 1 == m_points.size() ? 0 : edge + 1];
    }
    [[nodiscard]] std::size_t bandOf(double hsMetres) const
    {
        return static_cast<std::size_t>(std::clamp<double>(hsMetres * m_bandsPerMetre, 0.0, bandCount));
    }

    const std::vector<ContourPoint> &m_points;
    double m_bandsPerMetre;
    std::vector<std::vector<std::size_t>> m_edgesByBand;
};

} // namespace

ContourPoint Contour::top() const
{
    // A direct contour may be level along its top, whose middle is then meant.
    const double topMetres = std::ranges::max(points, {}, &ContourPoint::hsMetres).hsMetres;
    double least = noValue;
    double greatest = noValue;
    for (const ContourPoint &point : points) {
        if (point.hsMetres >= topMetres * (1.0 - 1e-9)) {
            least = std::fmin(least, point.other);
            greatest = std::fmax(greatest, point.other);
        }
    }
    return {topMetres, (least + greatest) / 2.0};
}

ContourPoint Contour::farthest() const
{
    const double other = std::ranges::max(points, {}, &ContourPoint::other).other;
    return {hsAt(other * (1.0 - 1e-9)), other};
}

double Contour::hsAt(double other) const
{
    double hsMetres = noValue;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const ContourPoint &a = points[i];
        const ContourPoint &b = points[(i + 1) % points.size()];
        if (other >= std::min(a.other, b.other) && other <= std::max(a.other, b.other) && a.other != b.other)
            hsMetres = std::fmax(hsMetres, std::lerp(a.hsMetres, b.hsMetres, (other - a.other) / (b.other - a.other)));
    }
    return hsMetres;
}

Contour anchored(Contour contour, double topMetres, bool isAgainstPeriod)
{
    if (contour.points.empty() || !hasValue(topMetres))
        return contour;
    const double factor = topMetres / contour.top().hsMetres;
    for (ContourPoint &point : contour.points) {
        point.hsMetres *= factor;
        point.other *= isAgainstPeriod ? std::sqrt(factor) : 1.0;
    }
    return contour;
}

RecordsOutside recordsOutside(const Contour &contour, const PairedSample &sample, double separationHours)
{
    RecordsOutside outside;
    if (contour.points.empty())
        return outside;
    const ContourInterior interior(contour);
    UtcSeconds lastTime = 0;
    for (std::size_t i = 0; i < sample.size(); ++i) {
        // A calm of exactly zero lies on the contour's edge, and is no rare sea.
        if (interior.holds(std::max(sample.levels[i], 1e-6), std::max(sample.others[i], 1e-6)))
            continue;
        if (outside.recordCount++ == 0 ||
            static_cast<double>(sample.times[i] - lastTime) > separationHours * secondsPerHour)
            outside.storms.push_back(i);
        else if (sample.levels[i] > sample.levels[outside.storms.back()])
            outside.storms.back() = i;
        lastTime = sample.times[i];
    }
    return outside;
}

std::vector<ContourPoint> seaStatesAlong(const Contour &contour, std::size_t count)
{
    if (contour.points.empty())
        return {};
    const auto [least, greatest] = std::ranges::minmax(contour.points, {}, &ContourPoint::other);
    const double step = roundStep(2.0 * (greatest.other - least.other) / static_cast<double>(count));
    std::vector<ContourPoint> states{contour.top(), contour.farthest()};
    for (auto index = std::llround(std::floor(least.other / step)) + 1;
         static_cast<double>(index) * step < greatest.other; ++index)
        states.push_back({contour.hsAt(static_cast<double>(index) * step), static_cast<double>(index) * step});
    std::ranges::sort(states, {}, &ContourPoint::other);
    return states;
}

} // namespace spindrift
