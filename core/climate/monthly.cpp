#include "core/climate/monthly.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <numeric>

namespace spindrift {
namespace {

std::span<const Row> rowsWithin(const Observations &series, std::span<const Row> rows, TimeRange span)
{
    const auto timeOf = [&series](Row row) { return series.times[row]; };
    return {std::ranges::lower_bound(rows, span.from, {}, timeOf), std::ranges::upper_bound(rows, span.to, {}, timeOf)};
}

// Calms have no period, so a selected row may lack a value.
std::vector<double> valuesAt(const Observations &series, std::span<const Row> rows)
{
    std::vector<double> values;
    values.reserve(rows.size());
    for (const Row row : rows)
        if (hasValue(series.values[row]))
            values.push_back(series.values[row]);
    return values;
}

double meanOfSample(std::span<const double> values)
{
    return values.empty() ? noValue
                          : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double varianceOfSample(std::span<const double> values)
{
    const double mean = meanOfSample(values);
    double sum = 0.0;
    for (const double value : values)
        sum += squared(value - mean);
    return values.size() < 2 ? noValue : sum / static_cast<double>(values.size() - 1);
}

void summariseMonth(MonthSummary &summary, const Observations &series, std::span<const Row> observed,
                    std::span<const Row> used)
{
    if (!observed.empty()) {
        const auto seconds =
            static_cast<double>(std::ssize(observed) * monthOfRow(*series.months, observed.front()).intervalSeconds);
        summary.returnFraction =
            std::min(1.0, seconds / static_cast<double>(summary.span().to + 1 - summary.span().from));
    }
    summary.count = used.size();
    const bool isWind = series.quantity->id == quantity::windSpeed;
    for (const Row row : used) {
        if (isWind ? series.values[row] < calmWindMetresPerSecond : series.isCalmSea(row))
            ++summary.calms;
        if (hasValue(series.values[row]) && !(series.values[row] <= summary.maximum)) {
            summary.maximum = series.values[row];
            summary.timeOfMaximum = series.times[row];
        }
    }
    std::vector<double> values = valuesAt(series, used);
    summary.mean = meanOfSample(values);
    summary.variance = varianceOfSample(values);
    summary.median = quantileInPlace(values, 0.5);
    summary.percentile90 = quantileInPlace(values, 0.9);
}

void addMeansOfLargest(YearSummary &year, std::vector<double> values)
{
    const std::size_t needed =
        std::min(values.size(), std::accumulate(largestGroupSizes.begin(), largestGroupSizes.end(), std::size_t{1}));
    std::partial_sort(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(needed), values.end(),
                      std::greater{});
    for (std::size_t group = 0, first = 1; group < largestGroupSizes.size(); first += largestGroupSizes[group++]) {
        const std::size_t size = largestGroupSizes[group];
        const auto members = first + size <= needed ? std::span(values).subspan(first, size) : std::span<double>();
        year.meansOfLargest[group] =
            members.empty() ? noValue
                            : std::accumulate(members.begin(), members.end(), 0.0) / static_cast<double>(size);
    }
}

} // namespace

std::vector<MonthSummary> summariseMonths(const Observations &series, std::span<const Row> observed,
                                          std::span<const Row> used, MonthSet wanted)
{
    std::vector<MonthSummary> months;
    if (observed.empty())
        return months;
    const auto monthNumber = [&series](Row row) {
        return toCivil(series.times[row]).year * 12 + toCivil(series.times[row]).month - 1;
    };
    for (int number = monthNumber(observed.front()), last = monthNumber(observed.back()); number <= last; ++number)
        if (hasMonth(wanted, number % 12 + 1))
            months.push_back({number / 12, number % 12 + 1});
    parallelFor(months.size(), [&](std::size_t i) {
        summariseMonth(months[i], series, rowsWithin(series, observed, months[i].span()),
                       rowsWithin(series, used, months[i].span()));
    });
    return months;
}

std::vector<YearSummary> summariseYears(const Observations &series, std::span<const Row> used,
                                        std::span<const MonthSummary> months, int firstMonth, MonthSet wanted)
{
    double wantedDays = 0.0;
    for (int month = 1; month <= 12; ++month)
        wantedDays += hasMonth(wanted, month) ? meanDaysInMonth(month) : 0.0;
    std::vector<YearSummary> years;
    for (auto month = months.begin(); month != months.end();) {
        const int firstYear = month->year - (month->month < firstMonth ? 1 : 0);
        YearSummary year{firstYear, {monthStart(firstYear, firstMonth), monthStart(firstYear + 1, firstMonth) - 1}};
        double sum = 0.0;
        double days = 0.0;
        for (; month != months.end() && month->span().from <= year.span.to; ++month) {
            year.count += month->count;
            year.returnFraction += month->returnFraction * meanDaysInMonth(month->month) / wantedDays;
            if (!hasValue(month->mean))
                continue;
            sum += month->mean * meanDaysInMonth(month->month);
            days += meanDaysInMonth(month->month);
            if (!(month->maximum <= year.maximum)) {
                year.maximum = month->maximum;
                year.timeOfMaximum = month->timeOfMaximum;
            }
        }
        year.mean = days > 0.0 ? sum / days : noValue;
        addMeansOfLargest(year, valuesAt(series, rowsWithin(series, used, year.span)));
        years.push_back(year);
    }
    return years;
}

std::array<double, 12> calendarMonthMeans(const Observations &series, std::span<const Row> rows)
{
    std::array<double, 12> means{};
    std::array<double, 12> seconds{};
    auto block = series.months->begin();
    for (const Row row : rows) {
        while (row >= block->endRow)
            ++block;
        if (hasValue(series.values[row])) {
            means[block->month - 1] += series.values[row] * static_cast<double>(block->intervalSeconds);
            seconds[block->month - 1] += static_cast<double>(block->intervalSeconds);
        }
    }
    std::ranges::transform(means, seconds, means.begin(),
                           [](double sum, double time) { return time > 0.0 ? sum / time : noValue; });
    return means;
}

SpreadOfMeans spreadOfMonthlyMeans(std::span<const MonthSummary> months, int month)
{
    std::vector<double> means;
    for (const MonthSummary &each : months)
        if (each.month == month && hasValue(each.mean))
            means.push_back(each.mean);
    return {.mean = meanOfSample(means), .deviation = std::sqrt(varianceOfSample(means))};
}

std::array<CalmEffect, 12> calmEffects(const Observations &heights, std::span<const Row> rows)
{
    std::array<CalmEffect, 12> effects;
    std::array<std::vector<double>, 12> asStored;
    std::array<std::vector<double>, 12> withZero;
    auto block = heights.months->begin();
    for (const Row row : rows) {
        while (row >= block->endRow)
            ++block;
        const bool isCalm = heights.isCalmSea(row);
        asStored[block->month - 1].push_back(heights.values[row]);
        withZero[block->month - 1].push_back(isCalm ? 0.0 : heights.values[row]);
        effects[block->month - 1].calms += isCalm ? 1 : 0;
    }
    for (std::size_t i = 0; i < effects.size(); ++i)
        effects[i] = {.count = asStored[i].size(),
                      .calms = effects[i].calms,
                      .meanMetres = meanOfSample(asStored[i]),
                      .varianceM2 = varianceOfSample(asStored[i]),
                      .meanWithZeroMetres = meanOfSample(withZero[i]),
                      .varianceWithZeroM2 = varianceOfSample(withZero[i])};
    return effects;
}

} // namespace spindrift
