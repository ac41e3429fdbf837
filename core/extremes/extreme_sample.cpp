#include "core/extremes/extreme_sample.h"

#include "core/series/selection.h"

#include <algorithm>
#include <bit>

namespace spindrift {
namespace {

void findMonthlyHighest(ExtremeSample &sample)
{
    for (SampleMonth &month : sample.months) {
        month.highest = {noValue, month.highest.year, month.highest.month};
        for (std::size_t i = month.first; i < month.end; ++i) {
            if (!(sample.levels[i] <= month.highest.level)) {
                month.highest.level = sample.levels[i];
                month.highest.time = sample.times[i];
            }
        }
    }
}

std::vector<double> runningMeans(const Observations &series, double hours)
{
    const auto reachSeconds = static_cast<std::int64_t>(hours * secondsPerHour / 2.0);
    std::vector<double> means(series.values.begin(), series.values.end());
    const auto isUsable = [&series](Row row) { return series.counts(row) && hasValue(series.values[row]); };
    Row first = 0;
    for (Row row = 0; row < means.size(); ++row) {
        while (series.times[first] < series.times[row] - reachSeconds)
            ++first;
        double sum = 0.0;
        double count = 0.0;
        for (Row other = first; other < means.size() && series.times[other] < series.times[row] + reachSeconds;
             ++other) {
            sum += isUsable(other) ? series.values[other] : 0.0;
            count += isUsable(other) ? 1.0 : 0.0;
        }
        means[row] = isUsable(row) ? sum / count : means[row];
    }
    return means;
}

void removeRecords(ExtremeSample &sample, TimeRange storm)
{
    const std::size_t first = std::ranges::lower_bound(sample.times, storm.from) - sample.times.begin();
    const std::size_t end = std::ranges::upper_bound(sample.times, storm.to) - sample.times.begin();
    const auto cut = [&](auto &column) { column.erase(column.begin() + first, column.begin() + end); };
    cut(sample.levels);
    cut(sample.weights);
    cut(sample.times);
    cut(sample.rows);
    for (SampleMonth &month : sample.months)
        for (std::size_t *index : {&month.first, &month.end})
            *index -= std::clamp(*index, first, end) - first;
    sample.recordCount = static_cast<double>(sample.times.size());
    findMonthlyHighest(sample);
}

} // namespace

double ExtremeSample::timeShare() const
{
    return sectorShare * std::popcount(wantedMonths) / 12.0;
}

double ExtremeSample::observedYears() const
{
    double seconds = 0.0;
    for (const SampleMonth &month : months)
        seconds += month.observedSeconds;
    double daysInYear = 0.0;
    for (int month = 1; month <= 12; ++month)
        daysInYear += hasMonth(wantedMonths, month) ? meanDaysInMonth(month) : 0.0;
    return months.empty() ? noValue : seconds / (daysInYear * secondsPerDay);
}

double ExtremeSample::highestLevel() const
{
    double level = classLimits.size() > 1 ? classLimits[classLimits.size() - 2] : noValue;
    for (const SampleMonth &month : months)
        level = std::fmax(level, month.highest.level);
    return level;
}

ExtremeSample extremeSample(const SiteData &data, const Filter &filter, const QuantityId &id, double meanHours)
{
    Observations series = observationsOf(data, id);
    const std::vector<double> means = meanHours > 0.0 ? runningMeans(series, meanHours) : std::vector<double>();
    series.values = means.empty() ? series.values : means;
    // A record without a direction might have come from the sector, so it is a gap rather than a sea from elsewhere.
    const Selection observed = selectTestable(data, filter, id);
    std::vector<Row> wanted = filter.hasConditions() ? select(data, filter, id).rows : observed.rows;
    // A calm sea may lack a value. Its height or power is then nothing, but its period is not known.
    if (series.quantity->unit == "s")
        std::erase_if(wanted, [&series](Row row) { return !hasValue(series.values[row]); });
    ExtremeSample sample{.quantity = *series.quantity,
                         .recordCount = static_cast<double>(wanted.size()),
                         .wantedMonths = filter.months,
                         .weighting = filter.weighting};
    if (wanted.empty())
        return sample;
    sample.levels.resize(wanted.size());
    sample.weights.resize(wanted.size());
    sample.times.resize(wanted.size());
    std::size_t count = 0;

    std::size_t next = 0;
    double wantedWeight = 0.0;
    for (const MonthBlock &block : *series.months) {
        SampleMonth month{.highest = {.year = block.year, .month = block.month}, .first = count};
        for (; next < observed.size() && observed.rows[next] < block.endRow; ++next) {
            const Row row = observed.rows[next];
            month.observedSeconds += static_cast<double>(block.intervalSeconds);
            if (count == wanted.size() || wanted[count] != row)
                continue;
            sample.levels[count] = hasValue(series.values[row]) ? series.values[row] : 0.0;
            sample.weights[count] = observed.weights[next];
            sample.times[count] = series.times[row];
            ++count;
            wantedWeight += observed.weights[next];
        }
        month.end = count;
        if (month.observedSeconds > 0.0)
            sample.months.push_back(month);
    }
    sample.sectorShare = filter.hasConditions() ? wantedWeight : 1.0;
    findMonthlyHighest(sample);
    sample.rows = std::move(wanted);
    return sample;
}

std::string whySampleIsTooSmall(const ExtremeSample &sample)
{
    constexpr double fewestDays = 28.0;
    constexpr std::size_t fewestOfSector = 30;
    if (!sample.hasRecords())
        return {};
    if (sample.sectorShare < 1.0 && sample.times.size() < fewestOfSector)
        return Words::tr("The sector has too few records: %1 of the %2 needed.")
            .with(sample.times.size(), fewestOfSector);
    double observedDays = 0.0;
    for (const SampleMonth &month : sample.months)
        observedDays += month.observedSeconds / secondsPerDay;
    if (observedDays < fewestDays)
        return Words::tr("Under four weeks were observed, which say nothing of the climate.");
    return {};
}

ExtremeSample withoutRecords(ExtremeSample sample, TimeRange span)
{
    removeRecords(sample, span);
    return sample;
}

ExtremeSample withoutTopPoint(const ExtremeSample &sample)
{
    ExtremeSample rest = sample;
    if (rest.hasRecords()) {
        removeRecords(rest, stormAround(rest, rest.times[std::ranges::max_element(rest.levels) - rest.levels.begin()]));
        return rest;
    }
    for (bool isTop = true; !rest.weights.empty() && (isTop || rest.weights.back() == 0.0); isTop = false) {
        rest.levels.pop_back();
        rest.weights.pop_back();
        rest.classLimits.pop_back();
    }
    if (!rest.months.empty())
        std::ranges::max_element(rest.months, {}, [](const SampleMonth &month) {
            return month.highest.level;
        })->highest.level = noValue;
    return rest;
}

TimeRange stormAround(const ExtremeSample &sample, UtcSeconds time)
{
    const std::optional<Row> peak = rowAtTime(sample.times, time);
    if (!peak)
        return {time, time};
    const auto belongs = [&](std::size_t i) {
        return sample.levels[i] > (sample.levels[*peak] + sample.datum()) / 2.0 &&
               std::abs(sample.times[i] - time) <= 3 * secondsPerDay;
    };
    std::size_t first = *peak;
    std::size_t last = *peak;
    while (first > 0 && belongs(first - 1))
        --first;
    while (last + 1 < sample.times.size() && belongs(last + 1))
        ++last;
    return {sample.times[first], sample.times[last]};
}

} // namespace spindrift
