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
            if (!(sample.hsMetres[i] <= month.highest.hsMetres)) {
                month.highest.hsMetres = sample.hsMetres[i];
                month.highest.time = sample.times[i];
            }
        }
    }
}

// A record without a direction might have come from the sector, so it is a gap rather than a sea from elsewhere.
Filter withEveryDirection(Filter filter)
{
    if (filter.waveSector)
        filter.waveSector = Sector{};
    if (filter.windSector)
        filter.windSector = Sector{};
    return filter;
}

void removeTopStorm(ExtremeSample &sample)
{
    const TimeRange storm =
        stormAround(sample, sample.times[std::ranges::max_element(sample.hsMetres) - sample.hsMetres.begin()]);
    const std::size_t first = std::ranges::lower_bound(sample.times, storm.from) - sample.times.begin();
    const std::size_t end = std::ranges::upper_bound(sample.times, storm.to) - sample.times.begin();
    const auto cut = [&](auto &column) { column.erase(column.begin() + first, column.begin() + end); };
    cut(sample.hsMetres);
    cut(sample.weights);
    cut(sample.times);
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

double ExtremeSample::highestMetres() const
{
    double metres = classLimitsMetres.size() > 1 ? classLimitsMetres[classLimitsMetres.size() - 2] : noValue;
    for (const SampleMonth &month : months)
        metres = std::fmax(metres, month.highest.hsMetres);
    return metres;
}

ExtremeSample extremeSample(const SiteData &data, const Filter &filter)
{
    const Selection observed = select(data, withEveryDirection(filter));
    const std::vector<Row> inSector = filter.hasSector() ? select(data, filter).rows : observed.rows;
    ExtremeSample sample{.recordCount = static_cast<double>(inSector.size()),
                         .wantedMonths = filter.months,
                         .weighting = filter.weighting};
    if (inSector.empty())
        return sample;
    sample.hsMetres.reserve(inSector.size());
    sample.weights.reserve(inSector.size());
    sample.times.reserve(inSector.size());

    std::size_t next = 0;
    double weightInSector = 0.0;
    for (const MonthBlock &block : data.months) {
        SampleMonth month{.highest = {.year = block.year, .month = block.month}, .first = sample.times.size()};
        for (; next < observed.size() && observed.rows[next] < block.endRow; ++next) {
            const Row row = observed.rows[next];
            month.observedSeconds += static_cast<double>(block.intervalSeconds);
            if (sample.times.size() == inSector.size() || inSector[sample.times.size()] != row)
                continue;
            sample.hsMetres.push_back(std::fmax(0.0, data.states.hsMetres[row])); // A calm may have no height.
            sample.weights.push_back(observed.weights[next]);
            sample.times.push_back(data.states.time[row]);
            weightInSector += observed.weights[next];
        }
        month.end = sample.times.size();
        if (month.observedSeconds > 0.0)
            sample.months.push_back(month);
    }
    sample.sectorShare = filter.hasSector() ? weightInSector : 1.0;
    findMonthlyHighest(sample);
    return sample;
}

ExtremeSample withoutTopPoint(const ExtremeSample &sample)
{
    ExtremeSample rest = sample;
    if (rest.hasRecords()) {
        removeTopStorm(rest);
        return rest;
    }
    for (bool isTop = true; !rest.weights.empty() && (isTop || rest.weights.back() == 0.0); isTop = false) {
        rest.hsMetres.pop_back();
        rest.weights.pop_back();
        rest.classLimitsMetres.pop_back();
    }
    if (!rest.months.empty())
        std::ranges::max_element(rest.months, {}, [](const SampleMonth &month) {
            return month.highest.hsMetres;
        })->highest.hsMetres = noValue;
    return rest;
}

TimeRange stormAround(const ExtremeSample &sample, UtcSeconds time)
{
    const std::optional<Row> peak = rowAtTime(sample.times, time);
    if (!peak)
        return {time, time};
    const auto belongs = [&](std::size_t i) {
        return sample.hsMetres[i] > sample.hsMetres[*peak] / 2.0 &&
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
