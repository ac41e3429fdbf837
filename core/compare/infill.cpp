#include "core/compare/infill.h"

#include "core/compare/pairing.h"
#include "core/support/solvers.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace spindrift {
namespace {

struct PowerMean
{
    double weight = 0.0;
    double sum = 0.0;

    void add(double kwPerMetre, double itsWeight)
    {
        if (!hasValue(kwPerMetre))
            return;
        weight += itsWeight;
        sum += itsWeight * kwPerMetre;
    }
    [[nodiscard]] double value() const { return weight > 0.0 ? sum / weight : noValue; }
};

/// The records of one class of Hs.
struct ClassTally
{
    std::size_t count = 0;
    std::array<double, 13> weightByMonth{};
    PowerMean power;
};

std::size_t heightClassOf(double hsMetres, const InfillOptions &options)
{
    return classIndex(std::fmax(0.0, hsMetres), options.classMetres);
}

void tally(std::vector<ClassTally> &tallies, std::size_t heightClass, int month, double weight, double kwPerMetre)
{
    tallies.resize(std::max(tallies.size(), heightClass + 1));
    ++tallies[heightClass].count;
    tallies[heightClass].weightByMonth[month] += weight;
    tallies[heightClass].power.add(kwPerMetre, weight);
}

// The share of each class in some sets of records together, with each calendar month scaled to its days if asked.
std::vector<double> classShares(std::initializer_list<const std::vector<ClassTally> *> sets, bool byMonth)
{
    std::array<double, 13> monthWeights{};
    for (const auto *set : sets)
        for (const ClassTally &each : *set)
            std::ranges::transform(monthWeights, each.weightByMonth, monthWeights.begin(), std::plus());
    std::vector<double> shares((*sets.begin())->size());
    for (const auto *set : sets)
        for (std::size_t i = 0; i < shares.size(); ++i)
            for (int month = 1; month <= 12; ++month)
                if (const double weight = (*set)[i].weightByMonth[month]; weight > 0.0)
                    shares[i] += byMonth ? weight * meanDaysInMonth(month) / monthWeights[month] : weight;
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double &share : shares)
        share = total > 0.0 ? share / total : 0.0;
    return shares;
}

std::vector<ClassTally> tallyMeasured(Infill &infill, const SiteData &data, const Filter &filter)
{
    infill.measuredRows = select(data, filter).rows;
    std::vector<ClassTally> tallies;
    PairSums successive;
    const auto heights = data.states[quantity::hs];
    const auto powers = data.states[quantity::power];
    for (std::size_t i = 0; i < infill.measuredRows.size(); ++i) {
        const Row row = infill.measuredRows[i];
        const MonthBlock &month = monthOfRow(data.months, row);
        const double hsMetres = heights[row];
        tally(tallies, heightClassOf(hsMetres, infill.options), month.month,
              filter.weighting == Weighting::Month ? static_cast<double>(month.intervalSeconds) : 1.0, powers[row]);
        if (i > 0)
            successive.add(std::fmax(0.0, heights[infill.measuredRows[i - 1]]), std::fmax(0.0, hsMetres));
    }
    if (const double r = successive.correlation(); r > 0.0 && r < 1.0)
        infill.recordsPerIndependent = (1.0 + r) / (1.0 - r);
    return tallies;
}

std::vector<ClassTally> tallyInfill(Infill &infill, const SiteData &data, const SiteData &other, const Filter &filter)
{
    const InfillOptions &options = infill.options;
    const std::vector<UtcSeconds> &otherTimes = other.states.time;
    std::vector<ClassTally> tallies;
    Row row = 0;
    double sumOfSquaredRuns = 0.0;
    for (const TimeRange &gap : gapsIn(observationsOf(data, quantity::hs), filter)) {
        infill.missingSeconds += static_cast<double>(gap.to - gap.from);
        // A missing record stands for the half interval either side of its time, as in pairing.
        const auto before =
            static_cast<Row>(std::ranges::lower_bound(data.states.time, gap.from) - data.states.time.begin() - 1);
        const std::int64_t intervalSeconds = monthOfRow(data.months, before).intervalSeconds;
        const std::int64_t shiftSeconds = options.lagSeconds - intervalSeconds / 2;
        row = std::max(
            row, static_cast<Row>(std::ranges::lower_bound(otherTimes, gap.from + shiftSeconds) - otherTimes.begin()));
        const std::size_t countBefore = infill.otherRows.size();
        for (; row < otherTimes.size() && otherTimes[row] < gap.to + shiftSeconds; ++row) {
            if (!counts(other.states.status[row]))
                continue;
            // Each stands for its own interval, so that a site that records more often does not count for more.
            const auto seconds = static_cast<double>(monthOfRow(other.months, row).intervalSeconds);
            infill.otherRows.push_back(row);
            infill.filledSeconds += seconds;
            tally(tallies, heightClassOf(options.heightFactor * other.states[quantity::hs][row], options),
                  toCivil(std::clamp(otherTimes[row] - options.lagSeconds, gap.from, gap.to - 1)).month,
                  filter.weighting == Weighting::Month ? seconds : seconds / static_cast<double>(intervalSeconds),
                  squared(options.heightFactor) * other.states[quantity::power][row]);
        }
        sumOfSquaredRuns += squared(static_cast<double>(infill.otherRows.size() - countBefore));
    }
    infill.recordsPerIndependent =
        std::fmin(infill.recordsPerIndependent, sumOfSquaredRuns / static_cast<double>(infill.otherRows.size()));
    infill.filledSeconds = std::min(infill.filledSeconds, infill.missingSeconds);
    return tallies;
}

} // namespace

double ChiSquaredTest::probability(double recordsPerIndependent) const
{
    if (!hasValue(statistic))
        return noValue;
    const double halfFreedom = static_cast<double>(degreesOfFreedom) / 2.0;
    return upperIncompleteGamma(halfFreedom, statistic / recordsPerIndependent / 2.0) / std::tgamma(halfFreedom);
}

ChiSquaredTest testHomogeneity(std::span<const std::size_t> first, std::span<const std::size_t> second)
{
    const auto firstTotal = static_cast<double>(std::accumulate(first.begin(), first.end(), std::size_t{0}));
    const auto secondTotal = static_cast<double>(std::accumulate(second.begin(), second.end(), std::size_t{0}));
    const double firstShare = firstTotal / (firstTotal + secondTotal);
    std::vector<std::pair<double, double>> pooled;
    std::pair<double, double> open;
    for (std::size_t i = std::max(first.size(), second.size()); i-- > 0;) {
        open.first += i < first.size() ? static_cast<double>(first[i]) : 0.0;
        open.second += i < second.size() ? static_cast<double>(second[i]) : 0.0;
        if ((open.first + open.second) * std::min(firstShare, 1.0 - firstShare) >= 5.0)
            pooled.push_back(std::exchange(open, {}));
    }
    if (pooled.size() < 2)
        return {};
    pooled.back().first += open.first;
    pooled.back().second += open.second;
    ChiSquaredTest test{0.0, pooled.size() - 1};
    for (const auto &[ofFirst, ofSecond] : pooled) {
        const double expected = (ofFirst + ofSecond) * firstShare;
        test.statistic += squared(ofFirst - expected) / (expected * (1.0 - firstShare));
    }
    return test;
}

Infill infillGaps(const SiteData &data, const SiteData &other, Filter filter, const InfillOptions &options)
{
    filter.waveSector = filter.windSector = std::nullopt;
    Infill infill{.options = options};
    std::vector<ClassTally> measured = tallyMeasured(infill, data, filter);
    std::vector<ClassTally> filled = tallyInfill(infill, data, other, filter);
    const std::size_t classCount = std::max(measured.size(), filled.size());
    measured.resize(classCount);
    filled.resize(classCount);

    const bool byMonth = filter.weighting == Weighting::Month;
    const std::vector<double> measuredShares = classShares({&measured}, byMonth);
    const std::vector<double> infillShares = classShares({&filled}, false);
    const std::vector<double> combinedShares = classShares({&measured, &filled}, byMonth);
    std::vector<std::size_t> measuredCounts, infillCounts;
    for (std::size_t i = 0; i < classCount; ++i) {
        infill.classes.push_back({measured[i].count, filled[i].count, measuredShares[i], infillShares[i],
                                  combinedShares[i],
                                  (measured[i].power.weight > 0.0 ? measured : filled)[i].power.value()});
        measuredCounts.push_back(measured[i].count);
        infillCounts.push_back(filled[i].count);
    }
    infill.test = testHomogeneity(measuredCounts, infillCounts);
    return infill;
}

InfillPower infillPower(const Infill &infill, const SeaStateSeries &states, const Selection &members)
{
    std::vector<PowerMean> byClass(infill.classes.size());
    PowerMean before;
    const auto heights = states[quantity::hs];
    const auto powers = states[quantity::power];
    for (std::size_t i = 0; i < members.size(); ++i) {
        const Row row = members.rows[i];
        const std::size_t heightClass = heightClassOf(heights[row], infill.options);
        if (heightClass >= byClass.size() || infill.classes[heightClass].measuredCount == 0)
            continue; // The record is outside the filter.
        byClass[heightClass].add(powers[row], members.weights[i]);
        before.add(powers[row], members.weights[i]);
    }
    if (before.weight == 0.0)
        return {};
    PowerMean after;
    for (std::size_t i = 0; i < byClass.size(); ++i) {
        const InfillClass &each = infill.classes[i];
        if (byClass[i].weight > 0.0)
            after.add(byClass[i].value(), byClass[i].weight / before.weight * each.combinedShare / each.measuredShare);
        else
            after.add(each.powerKwPerMetre, std::max(0.0, each.combinedShare - each.measuredShare));
    }
    return {before.value(), after.value()};
}

} // namespace spindrift
