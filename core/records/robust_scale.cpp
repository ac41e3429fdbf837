#include "core/records/robust_scale.h"

namespace spindrift {
namespace {

constexpr double sigmasPerMedianDeviation = 1.4826;

std::vector<double> usableValues(std::span<const double> series, const SampleMask &leftOut)
{
    std::vector<double> values(series.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < series.size(); ++i) {
        values[count] = series[i];
        count += hasValue(series[i]) && (leftOut.empty() || leftOut[i] == 0) ? 1 : 0;
    }
    values.resize(count);
    return values;
}

// Quickselect without branches on the data, which are random enough to defeat prediction: four times as fast as
// std::nth_element here, and three medians are taken of every record.
double medianOf(std::vector<double> values)
{
    std::size_t rank = values.size() / 2;
    std::vector<double> above(values.size());
    while (values.size() > 16) {
        const double a = values.front(), b = values[values.size() / 2], c = values.back();
        const double pivot = std::max(std::min(a, b), std::min(std::max(a, b), c));
        std::size_t belowCount = 0;
        std::size_t aboveCount = 0;
        for (const double value : values) {
            values[belowCount] = above[aboveCount] = value;
            belowCount += value < pivot ? 1 : 0;
            aboveCount += value > pivot ? 1 : 0;
        }
        if (rank < belowCount) {
            values.resize(belowCount);
        } else if (rank >= values.size() - aboveCount) {
            rank -= values.size() - aboveCount;
            values.swap(above);
            values.resize(aboveCount);
        } else {
            return pivot;
        }
    }
    std::ranges::sort(values);
    return values.empty() ? noValue : values[rank];
}

double sigmaAbout(double centre, std::vector<double> values)
{
    for (double &value : values)
        value = std::abs(value - centre);
    return sigmasPerMedianDeviation * medianOf(std::move(values));
}

} // namespace

RobustScale robustScaleOf(std::span<const double> series, const SampleMask &leftOut)
{
    std::vector<double> values = usableValues(series, leftOut);
    const double median = medianOf(values);
    return {median, sigmaAbout(median, std::move(values))};
}

double robustSigmaAboutZero(std::span<const double> series, const SampleMask &leftOut)
{
    return sigmaAbout(0.0, usableValues(series, leftOut));
}

} // namespace spindrift
