#pragma once

#include "core/series/observations.h"
#include "core/series/selection.h"

#include <array>
#include <span>
#include <vector>

namespace spindrift {

/// A wind under half a knot is a calm.
inline constexpr double calmWindMetresPerSecond = 0.5 * metresPerSecondPerKnot;

struct MonthSummary
{
    int year = 0;
    int month = 0;
    std::size_t count = 0;
    std::size_t calms = 0;
    double returnFraction = 0.0; ///< Of the whole month.
    double mean = noValue;
    double variance = noValue; ///< Of the sample, over n - 1.
    double maximum = noValue;
    double median = noValue;
    double percentile90 = noValue;
    UtcSeconds timeOfMaximum = 0;

    [[nodiscard]] TimeRange span() const { return {monthStart(year, month), monthStart(year, month + 1) - 1}; }
};

/// Every wanted month from the first observed to the last, empty ones included.
/// `observed` gives the return; `used`, which is the same rows or those of a sector, gives all else.
[[nodiscard]] std::vector<MonthSummary> summariseMonths(const Observations &series, std::span<const Row> observed,
                                                        std::span<const Row> used, MonthSet wanted);

/// After the maximum, the values are taken in turn in groups of these sizes: 186 in all.
inline constexpr std::array<std::size_t, 5> largestGroupSizes{5, 10, 20, 50, 100};

struct YearSummary
{
    int firstYear = 0; ///< The calendar year in which it starts.
    TimeRange span;
    std::size_t count = 0;
    double returnFraction = 0.0; ///< Of its wanted months.
    double mean = noValue;       ///< Of its monthly means, by their days.
    double maximum = noValue;
    UtcSeconds timeOfMaximum = 0;
    std::array<double, largestGroupSizes.size()> meansOfLargest{}; ///< `noValue` where the values run out.
};

[[nodiscard]] std::vector<YearSummary> summariseYears(const Observations &series, std::span<const Row> used,
                                                      std::span<const MonthSummary> months, int firstMonth,
                                                      MonthSet wanted);

/// For each calendar month, from January, the mean of all its records in all years, by the time that they stand for.
[[nodiscard]] std::array<double, 12> calendarMonthMeans(const Observations &series, std::span<const Row> rows);

/// How the means of one calendar month differ from year to year (Fortnum 1981, IOS Report 126, Figure 2.1).
struct SpreadOfMeans
{
    double mean = noValue;
    double deviation = noValue; ///< Over n - 1, so it needs two years.
};

[[nodiscard]] SpreadOfMeans spreadOfMonthlyMeans(std::span<const MonthSummary> months, int month);

/// A calendar month's Hs under two values for its calms (Bacon 1989, IOS Report 262, Appendix IV).
struct CalmEffect
{
    std::size_t count = 0;
    std::size_t calms = 0;
    double meanMetres = noValue; ///< With calms as they are stored.
    double varianceM2 = noValue;
    double meanWithZeroMetres = noValue; ///< With calms as no waves at all.
    double varianceWithZeroM2 = noValue;
};

/// From January. Each row counts once.
[[nodiscard]] std::array<CalmEffect, 12> calmEffects(const Observations &heights, std::span<const Row> rows);

} // namespace spindrift
