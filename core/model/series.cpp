#include "core/model/series.h"

#include <algorithm>
#include <atomic>
#include <deque>
#include <limits>
#include <mutex>

namespace spindrift {
namespace {

// All series share these, so a column that is absent costs no memory of its own. Outgrown blocks are kept, since
// spans may still point into them.
std::span<const double> missingValues(std::size_t count)
{
    static std::atomic<const std::vector<double> *> longest = nullptr;
    if (const std::vector<double> *block = longest; block != nullptr && block->size() >= count)
        return std::span(*block).first(count);
    static std::mutex mutex;
    static std::deque<std::vector<double>> blocks;
    const std::scoped_lock lock(mutex);
    if (blocks.empty() || blocks.back().size() < count)
        longest = &blocks.emplace_back(count + count / 4, noValue);
    return std::span(blocks.back()).first(count);
}

} // namespace

std::span<const double> Series::operator[](std::string_view id) const
{
    for (const Column &each : m_columns)
        if (each.id == id)
            return each.values;
    return missingValues(size());
}

bool Series::has(std::string_view id) const
{
    return std::ranges::find(m_columns, id, &Column::id) != m_columns.end();
}

std::vector<QuantityId> Series::ids() const
{
    std::vector<QuantityId> all;
    std::ranges::transform(m_columns, std::back_inserter(all), &Column::id);
    return all;
}

std::span<double> Series::column(std::string_view id)
{
    for (Column &each : m_columns)
        if (each.id == id)
            return each.values;
    m_columns.push_back({QuantityId(id), std::vector(size(), noValue)});
    return m_columns.back().values;
}

void Series::setColumn(std::string_view id, std::vector<double> values)
{
    values.resize(size(), noValue);
    if (const auto known = std::ranges::find(m_columns, id, &Column::id); known != m_columns.end())
        known->values = std::move(values);
    else
        m_columns.push_back({QuantityId(id), std::move(values)});
}

std::vector<double> Series::takeColumn(std::string_view id)
{
    const auto found = std::ranges::find(m_columns, id, &Column::id);
    if (found == m_columns.end())
        return {};
    std::vector<double> values = std::move(found->values);
    m_columns.erase(found);
    return values;
}

void Series::appendRow(UtcSeconds when, std::initializer_list<std::pair<std::string_view, double>> values)
{
    time.push_back(when);
    for (Column &each : m_columns)
        each.values.push_back(noValue);
    for (const auto &[id, value] : values)
        if (hasValue(value))
            column(id).back() = value;
}

void Series::keepRows(std::span<const Row> rows)
{
    time = gathered(time, rows);
    for (Column &each : m_columns)
        each.values = gathered(each.values, rows);
}

std::optional<Row> rowAtTime(std::span<const UtcSeconds> times, UtcSeconds time)
{
    const auto found = std::ranges::lower_bound(times, time);
    if (found == times.end() || *found != time)
        return std::nullopt;
    return static_cast<Row>(found - times.begin());
}

// Two running pairs let the processor overlap the comparisons.
std::pair<double, double> extremesOf(std::span<const double> values, std::span<const Row> rows)
{
    constexpr double infinity = std::numeric_limits<double>::infinity();
    std::pair early{infinity, -infinity};
    std::pair late = early;
    const std::size_t half = rows.size() / 2;
    for (std::size_t i = 0; i < rows.size() - half; ++i) {
        const double first = values[rows[i]];
        const double second = values[rows[half + i]];
        early = {std::min(early.first, first), std::max(early.second, first)};
        late = {std::min(late.first, second), std::max(late.second, second)};
    }
    return {std::min(early.first, late.first), std::max(early.second, late.second)};
}

} // namespace spindrift
