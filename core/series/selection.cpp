#include "core/series/selection.h"

#include "core/series/joining.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

// The months that pass the filter, cut to its dates.
std::vector<MonthBlock> blocksPassing(std::span<const UtcSeconds> times, const std::vector<MonthBlock> &months,
                                      const Filter &filter)
{
    const auto first =
        static_cast<Row>(filter.from ? std::ranges::lower_bound(times, *filter.from) - times.begin() : 0);
    const auto end =
        static_cast<Row>((filter.to ? std::ranges::upper_bound(times, *filter.to) : times.end()) - times.begin());
    std::vector<MonthBlock> blocks;
    for (MonthBlock block : months) {
        block.firstRow = std::max(block.firstRow, first);
        block.endRow = std::min(block.endRow, end);
        if (block.firstRow < block.endRow && hasMonth(filter.months, block.month))
            blocks.push_back(block);
    }
    return blocks;
}

// Calls `visit` with each part of [from, end) that lies in one of the months.
template <typename Visitor>
void forEachPartInMonths(UtcSeconds from, UtcSeconds end, MonthSet months, Visitor visit)
{
    if (months == allMonths) {
        visit(from, end);
        return;
    }
    while (from < end) {
        const CivilTime civil = toCivil(from);
        const UtcSeconds partEnd = std::min(end, monthStart(civil.year, civil.month + 1));
        if (hasMonth(months, civil.month))
            visit(from, partEnd);
        from = partEnd;
    }
}

double possibleSeconds(std::span<const UtcSeconds> times, const std::vector<MonthBlock> &months, const Filter &filter)
{
    const TimeRange span = possibleSpan(times, months, filter);
    std::int64_t seconds = 0;
    forEachPartInMonths(span.from, span.to + 1, filter.months,
                        [&seconds](UtcSeconds from, UtcSeconds end) { seconds += end - from; });
    return static_cast<double>(seconds);
}

void noteSparseMonths(Selection &selection, const std::array<double, 13> &secondsByMonth, MonthSet wanted)
{
    const auto monthsWithData = std::ranges::count_if(secondsByMonth, [](double seconds) { return seconds > 0.0; });
    const double totalSeconds = std::accumulate(secondsByMonth.begin(), secondsByMonth.end(), 0.0);
    for (int month = 1; month <= 12; ++month) {
        if (!hasMonth(wanted, month))
            continue;
        if (secondsByMonth[month] == 0.0)
            selection.monthsWithoutData |= monthBit(month);
        else if (secondsByMonth[month] < 0.25 * totalSeconds / static_cast<double>(monthsWithData))
            selection.thinMonths |= monthBit(month);
    }
}

template <typename Observed, typename Wanted>
Selection weighRows(std::span<const UtcSeconds> times, const std::vector<MonthBlock> &months, const Filter &filter,
                    Observed isObserved, Wanted isWanted)
{
    Selection selection;
    const std::vector<MonthBlock> blocks = blocksPassing(times, months, filter);
    if (blocks.empty())
        return selection;

    std::array<double, 13> secondsByMonth{};
    std::vector<std::size_t> keptCounts;
    selection.rows.resize(blocks.back().endRow - blocks.front().firstRow);
    std::size_t count = 0;
    for (const MonthBlock &block : blocks) {
        const std::size_t before = count;
        std::int64_t observedCount = 0;
        for (Row row = block.firstRow; row < block.endRow; ++row) {
            if (!isObserved(row))
                continue;
            ++observedCount;
            if (isWanted(row))
                selection.rows[count++] = row;
        }
        secondsByMonth[block.month] += static_cast<double>(observedCount * block.intervalSeconds);
        keptCounts.push_back(count - before);
    }
    selection.rows.resize(count);

    std::vector<double> blockWeights(blocks.size(), 1.0);
    double totalWeight = 0.0;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const auto intervalSeconds = static_cast<double>(blocks[i].intervalSeconds);
        if (filter.weighting == Weighting::Month && keptCounts[i] > 0)
            blockWeights[i] = intervalSeconds * meanDaysInMonth(blocks[i].month) / secondsByMonth[blocks[i].month];
        totalWeight += blockWeights[i] * static_cast<double>(keptCounts[i]);
        selection.observedSeconds += intervalSeconds * static_cast<double>(keptCounts[i]);
    }
    selection.weights.reserve(selection.size());
    for (std::size_t i = 0; i < blocks.size(); ++i)
        selection.weights.insert(selection.weights.end(), keptCounts[i], blockWeights[i] / totalWeight);

    const double allSectorsSeconds = std::accumulate(secondsByMonth.begin(), secondsByMonth.end(), 0.0);
    selection.returnFraction = std::min(1.0, allSectorsSeconds / possibleSeconds(times, months, filter));
    noteSparseMonths(selection, secondsByMonth, filter.months);
    return selection;
}

/// A filter's sectors and ranges, with the values that they test at the times of one series.
class Conditions
{
public:
    Conditions(const SiteData &data, const Observations &along, const Filter &filter)
    {
        if (filter.waveSector)
            m_sectors.emplace_back(*filter.waveSector, valuesAtTimesOf(data, along, quantity::direction));
        if (filter.windSector)
            m_sectors.emplace_back(*filter.windSector, valuesAtTimesOf(data, along, quantity::windDirection));
        for (const QuantityRange &range : filter.ranges)
            m_ranges.emplace_back(range, valuesAtTimesOf(data, along, range.quantity));
    }

    [[nodiscard]] bool areMetBy(Row row) const
    {
        for (const auto &[sector, degrees] : m_sectors)
            if (!sector.contains(degrees[row]))
                return false;
        for (const auto &[range, values] : m_ranges)
            if (!range.contains(values[row]))
                return false;
        return true;
    }

    [[nodiscard]] bool canTest(Row row) const
    {
        const auto isGiven = [row](const auto &condition) { return hasValue(condition.second[row]); };
        return std::ranges::all_of(m_sectors, isGiven) && std::ranges::all_of(m_ranges, isGiven);
    }

private:
    std::vector<std::pair<Sector, std::span<const double>>> m_sectors;
    std::vector<std::pair<QuantityRange, std::span<const double>>> m_ranges;
};

} // namespace

TimeRange possibleSpan(std::span<const UtcSeconds> times, const std::vector<MonthBlock> &months, const Filter &filter)
{
    const UtcSeconds last = times.back() + months.back().intervalSeconds - 1;
    return {std::max(times.front(), filter.from.value_or(times.front())), std::min(last, filter.to.value_or(last))};
}

Selection select(const SiteData &data, const Filter &filter, const QuantityId &id)
{
    return selectPairs(data, filter, observationsOf(data, id), id);
}

Selection selectPairs(const SiteData &data, const Filter &filter, const Observations &along, const QuantityId &second)
{
    const std::span<const double> secondValues = valuesAtTimesOf(data, along, second);
    const Conditions conditions(data, along, filterFor(*along.quantity, filter));
    const auto isObserved = [&](Row row) {
        return along.counts(row) && (hasValue(along.values[row] + secondValues[row]) || along.isCalmSea(row));
    };
    if (!filter.hasConditions())
        return weighRows(along.times, *along.months, filter, isObserved, [](Row) { return true; });
    return weighRows(along.times, *along.months, filter, isObserved, [&](Row row) { return conditions.areMetBy(row); });
}

Filter filterFor(const Quantity &quantity, Filter filter)
{
    if (quantity.series() == windSeries)
        filter.waveSector.reset();
    return filter;
}

Selection selectTestable(const SiteData &data, const Filter &filter, const QuantityId &id)
{
    const Observations along = observationsOf(data, id);
    const Conditions conditions(data, along, filterFor(*along.quantity, filter));
    return weighRows(
        along.times, *along.months, filter,
        [&](Row row) { return along.counts(row) && (hasValue(along.values[row]) || along.isCalmSea(row)); },
        [&](Row row) { return conditions.canTest(row); });
}

double returnBeforeEdits(const SiteData &data, const Filter &filter)
{
    return weighRows(
               data.states.time, data.months, filter, [&](Row row) { return counts(data.statusBeforeEdits[row]); },
               [](Row) { return false; })
        .returnFraction;
}

std::vector<Row> rowsPassing(const SiteData &data, const Filter &filter)
{
    const Conditions conditions(data, observationsOf(data, quantity::hs), filter);
    std::vector<Row> rows(data.states.size());
    std::size_t count = 0;
    const bool takesAll = !filter.hasConditions();
    for (const MonthBlock &block : blocksPassing(data.states.time, data.months, filter))
        for (Row row = block.firstRow; row < block.endRow; ++row)
            if (takesAll || conditions.areMetBy(row))
                rows[count++] = row;
    rows.resize(count);
    return rows;
}

std::vector<Selection> splitSelection(const Selection &selection, std::size_t partCount,
                                      const std::function<std::size_t(Row)> &partOf)
{
    // The parts are sized first, since growing them would copy each several times.
    std::vector<std::uint32_t> partOfEach(selection.size());
    std::vector<std::size_t> sizes(partCount + 1);
    for (std::size_t i = 0; i < selection.size(); ++i) {
        partOfEach[i] = static_cast<std::uint32_t>(std::min(partOf(selection.rows[i]), partCount));
        ++sizes[partOfEach[i]];
    }
    std::vector<Selection> parts(partCount);
    for (std::size_t part = 0; part < partCount; ++part) {
        parts[part].rows.reserve(sizes[part]);
        parts[part].weights.reserve(sizes[part]);
    }
    for (std::size_t i = 0; i < selection.size(); ++i) {
        if (const std::size_t part = partOfEach[i]; part < partCount) {
            parts[part].rows.push_back(selection.rows[i]);
            parts[part].weights.push_back(selection.weights[i]);
        }
    }
    return parts;
}

double weightedMean(std::span<const double> column, const Selection &selection)
{
    double sum = 0.0;
    double weight = 0.0;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        if (const double value = column[selection.rows[i]]; hasValue(value)) {
            sum += selection.weights[i] * value;
            weight += selection.weights[i];
        }
    }
    return weight > 0.0 ? sum / weight : noValue;
}

std::vector<TimeRange> gapsIn(const Observations &series, const Filter &filter)
{
    std::vector<TimeRange> gaps;
    std::optional<UtcSeconds> previous;
    std::int64_t previousIntervalSeconds = 0;
    for (const MonthBlock &block : blocksPassing(series.times, *series.months, filter)) {
        for (Row row = block.firstRow; row < block.endRow; ++row) {
            if (!series.counts(row) || !(hasValue(series.values[row]) || series.isCalmSea(row)))
                continue;
            const UtcSeconds time = series.times[row];
            if (previous && 2 * (time - *previous) > 3 * std::max(previousIntervalSeconds, block.intervalSeconds))
                forEachPartInMonths(*previous + previousIntervalSeconds, time, filter.months,
                                    [&](UtcSeconds from, UtcSeconds end) {
                                        // A series stamped past the hour leaves a sliver at the edge of each season.
                                        if (filter.months == allMonths || end - from >= block.intervalSeconds)
                                            gaps.push_back({from, end});
                                    });
            previous = time;
            previousIntervalSeconds = block.intervalSeconds;
        }
    }
    return gaps;
}

} // namespace spindrift
