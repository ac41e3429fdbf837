#include "core/climate/distribution.h"

#include "core/support/errors.h"
#include "core/support/parallel.h"
#include "core/support/platform.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

void addToHistogram(Histogram &histogram, std::span<const double> column, const Selection &selection, std::size_t first,
                    std::size_t end)
{
    const Classes classes = histogram.classes;
    for (std::size_t i = first; i < end; ++i) {
        const double value = column[selection.rows[i]];
        if (!hasValue(value))
            continue;
        const std::size_t index = classes.indexOf(value);
        if (index >= histogram.size()) {
            checkClassCount(value, classes, 1e6);
            histogram.counts.resize(index + 1);
            histogram.shares.resize(index + 1);
        }
        ++histogram.counts[index];
        histogram.shares[index] += selection.weights[i];
    }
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

Histogram histogramOf(std::span<const double> column, const Selection &selection, const Classes &classes)
{
    // The number of parts is fixed, so that the sums do not depend on the machine.
    constexpr std::size_t fewestRowsWorthParts = 100'000;
    std::vector<Histogram> parts(selection.size() < fewestRowsWorthParts ? 1 : 4, Histogram{.classes = classes});
    parallelFor(parts.size(), [&](std::size_t part) {
        addToHistogram(parts[part], column, selection, part * selection.size() / parts.size(),
                       (part + 1) * selection.size() / parts.size());
    });
    Histogram histogram{.classes = classes};
    for (const Histogram &part : parts) {
        histogram.counts.resize(std::max(histogram.size(), part.size()));
        histogram.shares.resize(histogram.counts.size());
        for (std::size_t index = 0; index < part.size(); ++index) {
            histogram.counts[index] += part.counts[index];
            histogram.shares[index] += part.shares[index];
        }
    }
    histogram.recordCount = std::accumulate(histogram.counts.begin(), histogram.counts.end(), std::size_t{0});
    const double total = std::accumulate(histogram.shares.begin(), histogram.shares.end(), 0.0);
    for (double &share : histogram.shares)
        share /= total;
    return histogram;
}

std::vector<UtcSeconds> timesInClasses(const Observations &series, const Selection &selection, const Classes &classes,
                                       std::size_t first, std::size_t last)
{
    std::vector<UtcSeconds> found;
    for (const Row row : selection.rows)
        if (const double value = series.values[row];
            hasValue(value) && classes.indexOf(value) >= first && classes.indexOf(value) <= last)
            found.push_back(series.times[row]);
    return found;
}

void checkClassCount(double value, const Classes &classes, double most)
{
    if (const double count = (value - classes.origin()) / classes.width; count > most)
        throw UsageError(Words::tr("Values up to %1 would need %2 classes of %3. Choose wider classes.")
                             .with(value, std::ceil(count), classes.width));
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

SPINDRIFT_WIDE_VECTORS Rose roseOf(std::span<const double> sizes, std::span<const double> directionsDegrees,
                                   const Selection &selection, const RoseOptions &options)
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

SPINDRIFT_WIDE_VECTORS std::vector<std::uint8_t> sectorsOf(std::span<const double> directionsDegrees,
                                                           std::size_t sectorCount)
{
    const RoseOptions oneClass{.sectorCount = sectorCount};
    std::vector<std::uint8_t> sectors(directionsDegrees.size());
    std::ranges::transform(directionsDegrees, sectors.begin(), [&oneClass](double degrees) {
        return static_cast<std::uint8_t>(oneClass.petalOf(0.0, degrees).value_or(oneClass.sectorCount));
    });
    return sectors;
}

} // namespace spindrift
