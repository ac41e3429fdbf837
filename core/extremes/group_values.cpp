#include "core/extremes/group_values.h"

#include "core/extremes/paired_sample.h"
#include "core/extremes/storm_peaks.h"
#include "core/support/solvers.h"

#include <algorithm>
#include <cmath>

namespace spindrift {
namespace {

constexpr int designSectorCount = 8;

struct GroupRecords
{
    std::vector<UtcSeconds> times;
    std::vector<double> levels;
    double observedYears = 0.0;
    bool isWanted = false;
};

// Every sector was watched for all the time that has a direction.
std::vector<GroupRecords> recordsBySector(const SiteData &data, const ExtremeSample &sample)
{
    const PairedSample pairs = pairedSample(data, sample, QuantityId(sample.quantity.directionId));
    std::vector<GroupRecords> groups(pairs.size() == 0 ? 0 : designSectorCount,
                                     {.observedYears = pairs.observedYears, .isWanted = true});
    constexpr double widthDegrees = 360.0 / designSectorCount;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        GroupRecords &group =
            groups[static_cast<std::size_t>(std::lround(wrappedDegrees(pairs.others[i]) / widthDegrees)) %
                   designSectorCount];
        group.times.push_back(pairs.times[i]);
        group.levels.push_back(pairs.levels[i]);
    }
    return groups;
}

// A whole winter is one year of winters.
std::vector<GroupRecords> recordsByMonths(const ExtremeSample &sample, int monthsInGroup)
{
    const auto groupOf = [monthsInGroup](int month) { return monthsInGroup == 1 ? month - 1 : month % 12 / 3; };
    std::vector<GroupRecords> groups(12 / monthsInGroup);
    std::vector<double> daysInGroup(groups.size());
    for (int month = 1; month <= 12; ++month) {
        if (hasMonth(sample.wantedMonths, month)) {
            daysInGroup[groupOf(month)] += meanDaysInMonth(month);
            groups[groupOf(month)].isWanted = true;
        }
    }
    for (const SampleMonth &month : sample.months) {
        GroupRecords &group = groups[groupOf(month.highest.month)];
        group.observedYears += month.observedSeconds / secondsPerDay / daysInGroup[groupOf(month.highest.month)];
        for (std::size_t i = month.first; i < month.end; ++i) {
            group.times.push_back(sample.times[i]);
            group.levels.push_back(sample.levels[i]);
        }
    }
    return groups;
}

double stormsPerYearAbove(const ReturnCurve &curve, double level)
{
    return curve.eventsPerYear * curve.laws.front().exceedance(level);
}

// Where storms are rarer than the period, the law says only that the value is no higher than its threshold.
double levelOrThreshold(const ReturnCurve &curve, double years)
{
    return std::fmax(curve.level(years), curve.laws.front().a);
}

} // namespace

std::vector<GroupFit> fitGroups(const SiteData &data, const ExtremeSample &sample, Grouping grouping,
                                double separationHours)
{
    constexpr double thresholdFraction = 0.95;
    const std::vector<GroupRecords> records = grouping == Grouping::Sector
                                                  ? recordsBySector(data, sample)
                                                  : recordsByMonths(sample, grouping == Grouping::Season ? 3 : 1);
    std::vector<GroupFit> fits;
    for (std::size_t index = 0; index < records.size(); ++index) {
        const GroupRecords &group = records[index];
        if (!group.isWanted)
            continue;
        GroupFit &fit = fits.emplace_back(GroupFit{.index = static_cast<int>(index)});
        if (group.levels.empty())
            continue;
        const auto top = static_cast<std::size_t>(std::ranges::max_element(group.levels) - group.levels.begin());
        fit.highest = {.level = group.levels[top], .time = group.times[top]};
        fit.curve =
            fitStormsWithHeldShape(group.levels, group.times, thresholdFraction, separationHours, group.observedYears);
        fit.stormCount = static_cast<std::size_t>(std::llround(fit.curve.eventsPerYear * group.observedYears));
    }
    return fits;
}

GroupValues groupValues(std::span<const GroupFit> groups, const DesignValues &whole, double years)
{
    const ReturnCurve &law = whole.law();
    const double allRound = whole.at(years).level;
    if (!hasValue(law.level(years)) || !hasValue(allRound))
        return {.groups = std::vector<GroupValue>(groups.size())};
    GroupValues values{.groups = std::vector<GroupValue>(groups.size(), {allRound, allRound, allRound})};
    const double cap = std::min(law.level(years), allRound);
    const auto fittedCount = static_cast<double>(std::ranges::count_if(groups, &GroupFit::isFitted));
    for (std::size_t i = 0; i < groups.size(); ++i)
        if (groups[i].isFitted())
            values.groups[i] = {
                .own = std::min(levelOrThreshold(groups[i].curve, years), cap),
                .norsok = std::min(levelOrThreshold(groups[i].curve, std::max(fittedCount / 2.0, 1.0) * years), cap)};

    const auto scaled = [&](std::size_t i, double factor) {
        return law.datum + factor * (values.groups[i].own - law.datum);
    };
    const auto excessRate = [&](double factor) {
        double rate = 0.0;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            const double level = scaled(i, factor);
            const double ownRate = groups[i].isFitted() ? stormsPerYearAbove(groups[i].curve, level) : 0.0;
            rate += level > law.laws.front().a ? std::min(ownRate, stormsPerYearAbove(law, level)) : ownRate;
        }
        return rate * years - 1.0;
    };
    if (fittedCount > 0.0)
        values.compositeFactor = excessRate(1.0) > 0.0 ? rootBetween(excessRate, 1.0, 20.0) : 1.0;
    for (std::size_t i = 0; i < groups.size(); ++i)
        if (groups[i].isFitted())
            values.groups[i].composite = scaled(i, values.compositeFactor);
    return values;
}

} // namespace spindrift
