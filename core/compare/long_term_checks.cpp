#include "core/compare/long_term_checks.h"

#include "core/support/parallel.h"

#include <algorithm>

namespace spindrift {
namespace {

// Only the highest few values are put in order.
double levelPassedByShare(std::span<const double> values, const Selection &selection, double share)
{
    std::vector<std::pair<double, double>> heap(selection.size());
    for (std::size_t i = 0; i < heap.size(); ++i)
        heap[i] = {values[selection.rows[i]], selection.weights[i]};
    const auto isLower = [](const auto &first, const auto &second) { return first.first < second.first; };
    std::ranges::make_heap(heap, isLower);
    double shareAbove = 0.0;
    while (heap.size() > 1 && shareAbove + heap.front().second <= share) {
        shareAbove += heap.front().second;
        std::ranges::pop_heap(heap, isLower);
        heap.pop_back();
    }
    return heap.empty() ? noValue : heap.front().first;
}

std::vector<int> monthsIn(MonthSet set)
{
    std::vector<int> months;
    for (int month = 1; month <= 12; ++month)
        if (hasMonth(set, month))
            months.push_back(month);
    return months;
}

double jackknifeError(std::span<const ClimateFigures> trials, double ClimateFigures::*figure)
{
    const auto count = static_cast<double>(trials.size());
    double mean = 0.0;
    for (const ClimateFigures &trial : trials)
        mean += trial.*figure / count;
    double sumOfSquares = 0.0;
    for (const ClimateFigures &trial : trials)
        sumOfSquares += squared(trial.*figure - mean);
    return std::sqrt(sumOfSquares * (count - 1.0) / count);
}

} // namespace

ClimateFigures climateFiguresOf(const SeaStateSeries &states, const Selection &selection)
{
    if (states.empty())
        return {};
    return {.meanHsMetres = weightedMean(states[quantity::hs], selection),
            .meanPowerKwPerMetre =
                anyValue(states[quantity::te]) ? weightedMean(states[quantity::power], selection) : noValue,
            .hs99Metres = levelPassedByShare(states[quantity::hs], selection, 0.01)};
}

SiteData siteOfStates(const Site &site, SeaStateSeries states)
{
    SiteData data{.site = site, .states = std::move(states)};
    data.months = monthBlocks(data.states.time);
    return data;
}

ClimateFigures marginsOf(const LongTermCorrection &correction, const Selection &selection, const JobControl &control)
{
    constexpr double errorsEitherWay = 3.6;
    const std::vector<int> months = monthsIn(correction.pairedMonths());
    if (months.size() < 3)
        return {};
    std::vector<ClimateFigures> trials(months.size());
    parallelFor(months.size(), [&](std::size_t i) {
        control.throwIfCancelled();
        trials[i] = climateFiguresOf(correction.estimatedStates(monthBit(months[i])), selection);
    });
    return {.meanHsMetres = errorsEitherWay * jackknifeError(trials, &ClimateFigures::meanHsMetres),
            .meanPowerKwPerMetre = errorsEitherWay * jackknifeError(trials, &ClimateFigures::meanPowerKwPerMetre),
            .hs99Metres = errorsEitherWay * jackknifeError(trials, &ClimateFigures::hs99Metres)};
}

Validation validate(const LongTermCorrection &correction)
{
    const LongTermCorrection::Mapping &heights = correction.mappings().front();
    Validation result;
    std::vector<double> measured, raw, measuredOfEstimates, estimates;
    for (const int month : monthsIn(correction.pairedMonths())) {
        const SectorTransfers fits = correction.transfers(heights, monthBit(month));
        for (const TransferPair &pair : correction.pairedValues(heights, allMonths ^ monthBit(month))) {
            result.before.add(pair.site, pair.reference);
            measured.push_back(pair.site);
            raw.push_back(pair.reference);
            if (!fits.isFitted())
                continue;
            measuredOfEstimates.push_back(pair.site);
            estimates.push_back(fits.of(pair.sector)(pair.reference));
            result.afterByMonth[month - 1].add(pair.site, estimates.back());
        }
        result.after.add(result.afterByMonth[month - 1], 1.0);
    }
    result.quantilesBefore = pairedQuantiles(std::move(measured), std::move(raw));
    result.quantilesAfter = pairedQuantiles(std::move(measuredOfEstimates), std::move(estimates));
    return result;
}

std::vector<YearlyMean> yearlyMeansOf(const SiteData &data, MonthSet months)
{
    std::vector<YearlyMean> means;
    for (const MonthBlock &block : data.months) {
        if (!means.empty() && means.back().year == block.year)
            continue;
        const Selection selection = select(
            data, {.from = monthStart(block.year, 1), .to = monthStart(block.year + 1, 1) - 1, .months = months});
        means.push_back({.year = block.year,
                         .hsMetres = weightedMean(data.states[quantity::hs], selection),
                         .isWhole = (selection.monthsWithoutData | selection.thinMonths) == 0});
    }
    std::erase_if(means, [](const YearlyMean &mean) { return !hasValue(mean.hsMetres); });
    return means;
}

std::optional<Drift> driftOf(std::vector<YearlyMean> means)
{
    constexpr std::size_t fewestYears = 6;
    std::erase_if(means, [](const YearlyMean &mean) { return !mean.isWhole; });
    if (means.size() < fewestYears)
        return std::nullopt;
    Drift drift{.yearsInEach = means.size() / 2, .earlyHsMetres = 0.0, .lateHsMetres = 0.0};
    for (std::size_t i = 0; i < drift.yearsInEach; ++i) {
        drift.earlyHsMetres += means[i].hsMetres / static_cast<double>(drift.yearsInEach);
        drift.lateHsMetres += means[means.size() - 1 - i].hsMetres / static_cast<double>(drift.yearsInEach);
    }
    return drift;
}

} // namespace spindrift
