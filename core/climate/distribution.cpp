#include "core/climate/distribution.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

bool isAboveLimit(double value, double limit)
{
    return limit > 0.0 ? classIndex(value, limit) > 0 : value >= 0.0;
}

} // namespace

std::optional<std::size_t> Histogram::modalClass() const
{
    return shares.empty() ? std::nullopt
                          : std::optional<std::size_t>(std::ranges::max_element(shares) - shares.begin());
}

std::vector<double> Histogram::sharesAbove() const
{
    // Summed from the top, so that the small shares of the tail keep their digits.
    std::vector<double> above(size());
    std::exclusive_scan(shares.rbegin(), shares.rend(), above.rbegin(), 0.0);
    return above;
}

double Histogram::levelExceeded(double share) const
{
    const std::vector<double> above = sharesAbove();
    const auto found = std::ranges::find_if(above, [share](double each) { return each <= share * (1.0 + 1e-9); });
    return found == above.end() ? noValue : upperLimit(found - above.begin());
}

Histogram histogramOf(std::span<const double> column, const Selection &selection, double width)
{
    Histogram histogram{.width = width};
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const double value = column[selection.rows[i]];
        if (!hasValue(value))
            continue;
        const std::size_t index = classIndex(value, width);
        if (index >= histogram.size()) {
            histogram.counts.resize(index + 1);
            histogram.shares.resize(index + 1);
        }
        ++histogram.counts[index];
        histogram.shares[index] += selection.weights[i];
    }
    histogram.recordCount = std::accumulate(histogram.counts.begin(), histogram.counts.end(), std::size_t{0});
    const double total = std::accumulate(histogram.shares.begin(), histogram.shares.end(), 0.0);
    for (double &share : histogram.shares)
        share /= total;
    return histogram;
}

std::vector<UtcSeconds> timesBetween(std::span<const UtcSeconds> times, std::span<const double> column,
                                     const Selection &selection, double above, double upTo)
{
    std::vector<UtcSeconds> found;
    for (const Row row : selection.rows)
        if (hasValue(column[row]) && isAboveLimit(column[row], above) && !isAboveLimit(column[row], upTo))
            found.push_back(times[row]);
    return found;
}

std::optional<std::size_t> RoseOptions::petalOf(double size, double directionDegrees) const
{
    if (!(size > calmUpTo && directionDegrees >= 0.0 && directionDegrees <= 360.0))
        return std::nullopt;
    std::size_t sizeClass = 0;
    for (const double limit : upperLimits)
        sizeClass += size * (1.0 - 2e-7) > limit ? 1 : 0;
    const std::size_t sector = classIndex(directionDegrees + sectorDegrees() / 2.0, sectorDegrees());
    return (sector == sectorCount ? 0 : sector) * classCount() + sizeClass;
}

Rose roseOf(std::span<const double> sizes, std::span<const double> directionsDegrees, const Selection &selection,
            const RoseOptions &options)
{
    const std::size_t petalCount = options.sectorCount * options.classCount();
    Rose rose{options, std::vector<std::size_t>(petalCount), std::vector<double>(petalCount)};
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const double size = sizes[selection.rows[i]];
        const double weight = selection.weights[i] * (options.weighBySize ? size : 1.0);
        if (const auto petal = options.petalOf(size, directionsDegrees[selection.rows[i]])) {
            ++rose.counts[*petal];
            rose.shares[*petal] += weight;
            ++rose.recordCount;
        } else if (size <= options.calmUpTo) {
            rose.calmShare += weight;
            ++rose.recordCount;
        }
    }
    if (const double total = std::accumulate(rose.shares.begin(), rose.shares.end(), rose.calmShare); total > 0.0) {
        rose.calmShare /= total;
        for (double &share : rose.shares)
            share /= total;
    }
    return rose;
}

} // namespace spindrift
