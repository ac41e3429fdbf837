#pragma once

#include "core/operations/hourly_weather.h"
#include "core/operations/job.h"

namespace spindrift {

/// One of a task's limits, with the weather that it is held against.
struct TaskLimit
{
    QuantityRange range; ///< In which work is possible, after any alpha. With `byPeriod`, it names only the quantity.
    std::optional<HsByPeriod> byPeriod; ///< After alpha.
    std::optional<double> windHeightMetres;
    std::span<const double> values;
    std::span<const double> periodsSeconds; ///< Only with `byPeriod`.
};

[[nodiscard]] std::vector<TaskLimit> limitsOf(const Task &task, const HourlyWeather &weather);

/// The quantities that a job's limits need, each once, with Hs first if it is among them.
[[nodiscard]] std::vector<QuantityId> quantitiesNeededBy(const Job &job);

/// Some of a task's limits, one bit each, the first lowest.
using LimitSet = std::uint16_t;

/// For each hour, the limits that the weather passes. It says nothing of an hour that was not observed.
[[nodiscard]] std::vector<LimitSet> passedLimits(std::span<const TaskLimit> limits, Hour hourCount);

} // namespace spindrift
