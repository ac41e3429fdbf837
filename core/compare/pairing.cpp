#include "core/compare/pairing.h"

#include "core/series/joining.h"
#include "core/series/selection.h"
#include "core/spectra/wave_power.h"

#include <algorithm>

namespace spindrift {
namespace {

// The engine is one large unit, in which g++ would not otherwise inline these.
[[gnu::flatten]] void appendCompared(ComparedSeries &series, UtcSeconds time, double value,
                                     std::int64_t intervalSeconds, Row row)
{
    series.times.push_back(time);
    series.values.push_back(value);
    series.intervalSeconds.push_back(static_cast<std::int32_t>(std::min(intervalSeconds, 366 * secondsPerDay)));
    series.rows.push_back(row);
}

bool varies(double sum, double sumOfSquares, double count)
{
    return sumOfSquares - sum * sum / count > 1e-10 * sumOfSquares;
}

} // namespace

ComparedSeries comparedSeries(const SiteData &data, const Filter &filter, ComparedQuantity quantity)
{
    const std::vector<Row> rows = rowsPassing(data, filter);
    ComparedSeries series;
    series.times.reserve(rows.size());
    series.values.reserve(rows.size());
    series.intervalSeconds.reserve(rows.size());
    series.rows.reserve(rows.size());
    const auto heights = data.states[quantity::hs];
    const auto periods = data.states[quantity::te];
    const auto powers = data.states[quantity::power];
    auto month = data.months.begin();
    for (const Row row : rows) {
        while (row >= month->endRow)
            ++month;
        double value = quantity == ComparedQuantity::Hs ? heights[row]
                       : quantity == ComparedQuantity::FullPower
                           ? powers[row]
                           : deepWaterPowerFactor * squared(heights[row]) * periods[row];
        if (!hasValue(value) && data.states.status[row] == Status::Calm)
            value = 0.0;
        if (hasValue(value) && counts(data.states.status[row]))
            appendCompared(series, data.states.time[row], value, month->intervalSeconds, row);
    }
    return series;
}

ComparedSeries withWindFrom(const ComparedSeries &series, const SiteData &windSite, Sector sector)
{
    const auto windRows = windRowsAt(series.times, windSite.wind, windSite.windMonths);
    const auto directions = windSite.wind[quantity::windDirection];
    ComparedSeries kept;
    for (std::size_t i = 0; i < series.size(); ++i)
        if (windRows[i] && sector.contains(directions[*windRows[i]]))
            appendCompared(kept, series.times[i], series.values[i], series.intervalSeconds[i], series.rows[i]);
    return kept;
}

std::vector<RecordPair> pairRecords(const ComparedSeries &first, const ComparedSeries &second, std::int64_t lagSeconds)
{
    if (second.empty())
        return {};
    // A scan runs this loop ten million times, so it works on spans and a vector that never grows.
    const std::span times = first.times, otherTimes = second.times;
    const std::span intervals = first.intervalSeconds, otherIntervals = second.intervalSeconds;
    std::vector<RecordPair> pairs(std::min(times.size(), otherTimes.size()));
    std::size_t count = 0;
    std::size_t nearest = 0;
    std::size_t lastUsed = otherTimes.size();
    std::int64_t lastOffsetSeconds = 0;
    for (std::size_t i = 0; i < times.size(); ++i) {
        const UtcSeconds wanted = times[i] + lagSeconds;
        while (nearest + 1 < otherTimes.size() && otherTimes[nearest] + otherTimes[nearest + 1] < 2 * wanted)
            ++nearest;
        const std::int64_t offsetSeconds = std::abs(otherTimes[nearest] - wanted);
        if (2 * offsetSeconds > std::min(intervals[i], otherIntervals[nearest]) ||
            (nearest == lastUsed && offsetSeconds > lastOffsetSeconds))
            continue;
        if (nearest != lastUsed)
            ++count;
        pairs[count - 1] = {static_cast<std::uint32_t>(i), static_cast<std::uint32_t>(nearest)};
        lastOffsetSeconds = offsetSeconds;
        // Records mostly run on in step, and then need no search.
        while (i + 1 < times.size() && nearest + 1 < otherTimes.size() &&
               otherTimes[nearest + 1] == times[i + 1] + lagSeconds) {
            pairs[count++] = {static_cast<std::uint32_t>(++i), static_cast<std::uint32_t>(++nearest)};
            lastOffsetSeconds = 0;
        }
        lastUsed = nearest;
    }
    pairs.resize(count);
    return pairs;
}

void PairSums::add(const PairSums &other, double factor)
{
    for (double PairSums::*sum :
         {&PairSums::count, &PairSums::x, &PairSums::y, &PairSums::xx, &PairSums::xy, &PairSums::yy})
        this->*sum += factor * other.*sum;
}

double PairSums::correlation() const
{
    if (count < 3.0 || !varies(x, xx, count) || !varies(y, yy, count))
        return noValue;
    return std::clamp((xy - x * y / count) / std::sqrt((xx - x * x / count) * (yy - y * y / count)), -1.0, 1.0);
}

double PairSums::slope() const
{
    return varies(x, xx, count) ? (xy - x * y / count) / (xx - x * x / count) : noValue;
}

PairSums sumPairs(const ComparedSeries &first, const ComparedSeries &second, std::span<const RecordPair> pairs)
{
    PairSums sums;
    for (const RecordPair &pair : pairs)
        sums.add(first.values[pair.first], second.values[pair.second]);
    return sums;
}

} // namespace spindrift
