#include "core/operations/job_durations.h"

#include "core/operations/duration_tally.h"

namespace spindrift {
namespace {

Durations durationsIn(const DurationTally &tally, double hoursInAYear)
{
    return {.startCount = tally.count(),
            .censoredCount = tally.censoredCount(),
            .years = tally.count() == 0 ? 0.0 : static_cast<double>(tally.count()) / hoursInAYear,
            .p10Hours = tally.hoursReaching(0.1),
            .p50Hours = tally.hoursReaching(0.5),
            .p90Hours = tally.hoursReaching(0.9)};
}

} // namespace

JobDurations durationsOf(const JobRuns &runs)
{
    constexpr std::size_t partCount = JobDurations::partsOfMonth;
    std::array<std::array<DurationTally, partCount>, 12> tallies;
    for (const MonthBlock &block : runs.startMonths()) {
        const UtcSeconds firstTime = monthStart(block.year, block.month);
        const UtcSeconds partSeconds =
            (monthStart(block.year, block.month + 1) - firstTime) / static_cast<UtcSeconds>(partCount);
        for (Hour start = block.firstRow; start < block.endRow; ++start) {
            const auto part = static_cast<std::size_t>((runs.weather().timeOf(start) - firstTime) / partSeconds);
            if (runs.isObserved(start))
                tallies[block.month - 1][part].add(runs.hoursFrom(start), runs.hasFinished(start));
        }
    }

    JobDurations result;
    DurationTally ofAll;
    double hoursOfMonthsSeen = 0.0;
    for (std::size_t month = 0; month < tallies.size(); ++month) {
        const double hoursOfMonth = 24.0 * meanDaysInMonth(static_cast<int>(month) + 1);
        DurationTally ofMonth;
        for (std::size_t part = 0; part < partCount; ++part) {
            result.throughTheYear[month * partCount + part] =
                durationsIn(tallies[month][part], hoursOfMonth / partCount);
            ofMonth.add(tallies[month][part]);
        }
        result.byMonth[month] = durationsIn(ofMonth, hoursOfMonth);
        ofAll.add(ofMonth);
        hoursOfMonthsSeen += ofMonth.count() > 0 ? hoursOfMonth : 0.0;
    }
    result.all = durationsIn(ofAll, hoursOfMonthsSeen);
    return result;
}

std::optional<Hour> runLasting(const JobRuns &runs, MonthSet months, double hours)
{
    std::optional<Hour> nearest;
    double leastDifferenceHours = std::numeric_limits<double>::infinity();
    for (const MonthBlock &block : runs.startMonths()) {
        for (Hour start = block.firstRow; start < block.endRow && hasMonth(months, block.month); ++start) {
            const double differenceHours = std::abs(runs.hoursFrom(start) - hours);
            if (runs.hasFinished(start) && differenceHours <= leastDifferenceHours) {
                nearest = start;
                leastDifferenceHours = differenceHours;
            }
        }
    }
    return nearest;
}

std::array<double, 12> workabilityByMonth(const HourlyWeather &weather, const QuantityId &id, double limit,
                                          int windowHours)
{
    const std::span<const double> values = weather.values(id);
    const std::vector<MonthBlock> months = weather.months();
    std::array<double, 12> observedCounts{};
    std::array<double, 12> shares{};
    int observedHoursAhead = 0;
    int goodHoursAhead = 0;
    for (auto block = months.rbegin(); block != months.rend(); ++block) {
        std::size_t observedCount = 0;
        std::size_t goodCount = 0;
        for (Hour hour = block->endRow; hour-- > block->firstRow;) {
            observedHoursAhead = hasValue(values[hour]) ? observedHoursAhead + 1 : 0;
            goodHoursAhead = hasValue(values[hour]) && !isAboveLimit(values[hour], limit) ? goodHoursAhead + 1 : 0;
            observedCount += observedHoursAhead >= windowHours ? 1U : 0U;
            goodCount += goodHoursAhead >= windowHours ? 1U : 0U;
        }
        observedCounts[block->month - 1] += static_cast<double>(observedCount);
        shares[block->month - 1] += static_cast<double>(goodCount);
    }
    for (std::size_t month = 0; month < shares.size(); ++month)
        shares[month] = observedCounts[month] > 0.0 ? shares[month] / observedCounts[month] : noValue;
    return shares;
}

} // namespace spindrift
