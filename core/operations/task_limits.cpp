#include "core/operations/task_limits.h"

#include <algorithm>

namespace spindrift {
namespace {

// The test is a parameter of the template, so that the compiler can run each loop on several hours at once.
template <typename IsPassed>
void markPassed(std::span<LimitSet> passed, LimitSet limit, IsPassed isPassed)
{
    for (std::size_t hour = 0; hour < passed.size(); ++hour)
        passed[hour] |= isPassed(hour) ? limit : LimitSet{0};
}

} // namespace

std::vector<TaskLimit> limitsOf(const Task &task, const HourlyWeather &weather)
{
    std::vector<TaskLimit> limits;
    if (task.hsMetres)
        limits.push_back({.range = {quantity::hs, QuantityRange::Test::AtMost, task.alpha * *task.hsMetres}});
    for (HsByPeriod byPeriod : task.hsByPeriod) {
        for (HsByPeriod::Point &point : byPeriod.points)
            point.hsMetres *= task.alpha;
        limits.push_back(
            {.range = {quantity::hs}, .byPeriod = byPeriod, .periodsSeconds = weather.values(byPeriod.period)});
    }
    if (task.windMetresPerSecond)
        limits.push_back(
            {.range = {quantity::windSpeed, QuantityRange::Test::AtMost, task.windAlpha * *task.windMetresPerSecond},
             .windHeightMetres = task.windHeightMetres});
    for (const QuantityRange &range : task.otherLimits)
        limits.push_back({.range = range});
    for (TaskLimit &limit : limits)
        limit.values = weather.values(limit.range.quantity, limit.windHeightMetres);
    return limits;
}

std::vector<QuantityId> quantitiesNeededBy(const Job &job)
{
    std::vector<QuantityId> ids;
    const auto need = [&ids](const QuantityId &id) {
        if (std::ranges::find(ids, id) == ids.end())
            ids.insert(id == quantity::hs ? ids.begin() : ids.end(), id);
    };
    for (const Task &task : job) {
        if (task.hsMetres || !task.hsByPeriod.empty())
            need(quantity::hs);
        for (const HsByPeriod &byPeriod : task.hsByPeriod)
            need(byPeriod.period);
        if (task.windMetresPerSecond)
            need(quantity::windSpeed);
        for (const QuantityRange &range : task.otherLimits)
            need(range.quantity);
    }
    return ids;
}

std::vector<LimitSet> passedLimits(std::span<const TaskLimit> limits, Hour hourCount)
{
    std::vector<LimitSet> passed(hourCount);
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const TaskLimit &limit = limits[i];
        const auto bit = static_cast<LimitSet>(1U << i);
        const std::span<const double> values = limit.values;
        if (limit.byPeriod)
            markPassed(passed, bit, [&](std::size_t hour) {
                return isAboveLimit(values[hour], limit.byPeriod->hsMetresAt(limit.periodsSeconds[hour]));
            });
        else if (limit.range.test == QuantityRange::Test::AtMost)
            markPassed(passed, bit, [values, most = limit.range.limit](std::size_t hour) {
                return isAboveLimit(values[hour], most);
            });
        else
            markPassed(passed, bit, [&](std::size_t hour) { return !limit.range.contains(values[hour]); });
    }
    return passed;
}

} // namespace spindrift
