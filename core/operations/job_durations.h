#pragma once

#include "core/operations/job_runs.h"

namespace spindrift {

/// How long a job takes from some of its starts. The percentiles allow for censored runs by the Kaplan-Meier estimate,
/// and have no value if too few runs finish.
struct Durations
{
    std::size_t startCount = 0;
    std::size_t censoredCount = 0;
    double years = 0.0; ///< How many times those months were observed. Starts an hour apart are not independent.
    double p10Hours = noValue;
    double p50Hours = noValue;
    double p90Hours = noValue;
};

struct JobDurations
{
    static constexpr std::size_t partsOfMonth = 3;

    Durations all;
    std::array<Durations, 12> byMonth;                       ///< From January.
    std::array<Durations, 12 * partsOfMonth> throughTheYear; ///< For each third of each month.
};

[[nodiscard]] JobDurations durationsOf(const JobRuns &runs);

/// The latest of the finished runs of these months whose duration is nearest to `hours`.
[[nodiscard]] std::optional<Hour> runLasting(const JobRuns &runs, MonthSet months, double hours);

/// For each month from January, the share of hours at which a window of this length begins, with all its values at or
/// below the limit. Only hours whose whole window was observed are counted.
[[nodiscard]] std::array<double, 12> workabilityByMonth(const HourlyWeather &weather, const QuantityId &id,
                                                        double limit, int windowHours);

} // namespace spindrift
