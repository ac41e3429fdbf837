#include "core/spectra/two_dimensional.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spindrift {

void setDirectionalDensities(Spectrum &spectrum, std::span<const double> fromDegrees, double stepDegrees,
                             std::span<const double> m2PerHzDegree)
{
    const std::size_t count = fromDegrees.size();
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return wrappedDegrees(fromDegrees[i]); });
    spectrum.directionsDegrees.clear();
    std::vector<std::array<double, 4>> harmonics;
    for (const std::size_t i : order) {
        spectrum.directionsDegrees.push_back(wrappedDegrees(fromDegrees[i]));
        const double radians = fromDegrees[i] * pi / 180.0;
        harmonics.push_back({std::cos(radians), std::sin(radians), std::cos(2.0 * radians), std::sin(2.0 * radians)});
    }

    const std::array coefficients{&spectrum.a1, &spectrum.b1, &spectrum.a2, &spectrum.b2};
    for (std::vector<double> *column : coefficients)
        column->assign(spectrum.size(), noValue);
    spectrum.densityM2PerHz.assign(spectrum.size(), 0.0);
    spectrum.directionShares.assign(spectrum.size() * count, 0.0);
    for (std::size_t band = 0; band < spectrum.size(); ++band) {
        const std::span<const double> row = m2PerHzDegree.subspan(band * count, count);
        const double sum = std::accumulate(row.begin(), row.end(), 0.0);
        spectrum.densityM2PerHz[band] = sum * stepDegrees;
        if (!(sum > 0.0))
            continue;
        std::array<double, 4> means{};
        for (std::size_t i = 0; i < count; ++i) {
            const double share = spectrum.directionShares[band * count + i] = row[order[i]] / sum;
            for (std::size_t k = 0; k < means.size(); ++k)
                means[k] += share * harmonics[i][k];
        }
        for (std::size_t k = 0; k < means.size(); ++k)
            (*coefficients[k])[band] = means[k];
    }
}

double directionStepDegrees(const Spectrum &spectrum)
{
    // The widest space between neighbours is the part of the circle that a sector leaves out, or else one more step.
    const std::vector<double> &degrees = spectrum.directionsDegrees;
    double widest = degrees.front() + 360.0 - degrees.back();
    for (std::size_t i = 1; i < degrees.size(); ++i)
        widest = std::max(widest, degrees[i] - degrees[i - 1]);
    return degrees.size() > 1 ? (360.0 - widest) / static_cast<double>(degrees.size() - 1) : 360.0;
}

} // namespace spindrift
