#include "core/extremes/return_values.h"

#include "core/extremes/block_resampler.h"
#include "core/extremes/distribution_fits.h"
#include "core/extremes/maxima.h"
#include "core/extremes/storm_peaks.h"
#include "core/support/parallel.h"

#include <boost/random/gamma_distribution.hpp>

#include <algorithm>

namespace spindrift {
namespace {

constexpr std::size_t fewestRecords = 30;

Fit refusedFit(Fit fit, std::string reason)
{
    fit.curve.laws.clear();
    fit.whyNoFit = std::move(reason);
    return fit;
}

// Each resample has an engine of its own, so the result does not depend on which thread makes it.
void resample(Fit &fit, const FitOptions &options, const JobControl &control,
              const std::function<std::vector<Law>(std::mt19937_64 &)> &drawLaws)
{
    fit.resamples.resize(options.resampleCount);
    parallelFor(options.resampleCount, [&](std::size_t i) {
        control.throwIfCancelled();
        std::mt19937_64 random(std::uint64_t{options.seed} << 32U | i);
        fit.resamples[i] = {drawLaws(random), fit.curve.eventsPerYear, fit.curve.datum};
    });
    std::erase_if(fit.resamples,
                  [](const ReturnCurve &curve) { return !std::ranges::all_of(curve.laws, &Law::isValid); });
    if (4 * fit.resamples.size() < 3 * options.resampleCount) {
        fit.resamples.clear();
        fit.whyNoInterval = Words::tr("No interval: over a quarter of the resamples cannot be fitted.");
    }
}

// A parameter found from the classes needs more points than the law has parameters to spare.
std::size_t fewestClassLimits(FitMethod method, const FitOptions &options)
{
    if (method == FitMethod::Ft3)
        return hasValue(options.bound) ? 2 : 4;
    return method == FitMethod::Weibull3 && !hasValue(options.location) ? 3 : 0;
}

Law lawOfSums(FitMethod method, const LevelSums &sums, const LevelSummary &summary, const FitOptions &options)
{
    const std::vector<PaperPoint> points = classPoints(sums, summary.classLimits);
    if (!(sums.weight > 0.0) || points.size() < fewestClassLimits(method, options))
        return {};
    switch (method) {
    case FitMethod::Weibull2:
        return weibullAboveCutoff(sums, summary.cutoff, summary.datum);
    case FitMethod::Weibull3:
        return weibullByMoments(sums, hasValue(options.location)
                                          ? options.location
                                          : bestLocation(sums, summary.classLimits, summary.datum));
    case FitMethod::Ft3:
        return ft3Line(points, hasValue(options.bound) ? options.bound
                                                       : straightestBound(points, sums.highestLevel, summary.datum))
            .law;
    default:
        return ft1ByMoments(sums);
    }
}

std::string whyRecordsCannotBeFitted(const ExtremeSample &sample, FitMethod method, const LevelSummary &summary,
                                     const FitOptions &options)
{
    const LevelSums &sums = summary.total;
    if (sample.hasRecords() && sample.times.size() < fewestRecords)
        return Words::tr("Too few records: %1 of the %2 needed.").with(sample.times.size(), fewestRecords);
    if (!(sums.variance() > 1e-9 * squared(sample.quantity.scale())))
        return Words::tr("All the values are the same.");
    if (classPoints(sums, summary.classLimits).size() < fewestClassLimits(method, options))
        return Words::tr("The values fill too few classes: narrower classes are needed.");
    if (method == FitMethod::Weibull2 && std::ranges::count_if(sample.levels, [&summary](double level) {
                                             return isAboveLimit(level, summary.cutoff);
                                         }) < (sample.hasRecords() ? 10 : 2))
        return Words::tr("Too few values lie above the cut-off of %1.").with(sample.quantity.withUnit(summary.cutoff));
    if (method == FitMethod::Weibull3 && (options.location >= sums.mean() || options.location < summary.datum))
        return Words::tr("The location must lie between %1 and the mean, %2.")
            .with(summary.datum, sample.quantity.withUnit(sums.mean(), 3));
    if (method == FitMethod::Ft3 && options.bound <= sums.highestLevel)
        return Words::tr("The bound must lie above the highest value, %1.")
            .with(sample.quantity.withUnit(sums.highestLevel, 4));
    return {};
}

Fit fitEveryRecord(const ExtremeSample &sample, Fit fit, const FitOptions &options, const JobControl &control)
{
    if (sample.levels.empty())
        return refusedFit(fit, Words::tr("This method needs records or a histogram."));
    const bool hasCutoff = fit.method == FitMethod::Weibull2;
    const LevelSummary summary =
        summariseLevels(sample, options.classWidth,
                        hasCutoff && !hasValue(options.cutoff) ? weightedQuantile(sample, 0.9) : options.cutoff);
    fit.floorLevel = hasCutoff ? summary.cutoff : noValue;
    fit.pointCount = sample.times.size();
    if (std::string reason = whyRecordsCannotBeFitted(sample, fit.method, summary, options); !reason.empty())
        return refusedFit(fit, std::move(reason));

    const Law law = lawOfSums(fit.method, summary.total, summary, options);
    if (!law.isValid())
        return refusedFit(fit, Words::tr("The fit does not converge."));
    // Resamples that find no bound are kept, as the FT-1 lines that they all but are.
    if (fit.method == FitMethod::Ft3 && !hasValue(options.bound) &&
        law.a - summary.datum > 0.99 * farthestBoundRatio * (summary.total.highestLevel - summary.datum))
        return refusedFit(fit, Words::tr("No finite upper bound fits the data."));
    fit.curve = {{law}, seaStatesPerYear(options.durationHours, sample.timeShare()), summary.datum};

    const BlockResampler blocks(sample, options.firstMonth);
    if (!sample.hasRecords()) {
        fit.whyNoInterval = Words::tr("No interval: a histogram has no years to resample.");
    } else if (blocks.effectiveBlockCount() < 2.5) {
        fit.whyNoInterval = Words::tr("No interval: it needs records from three months or more.");
    } else {
        fit.tailShare = blocks.tailShare(options.confidence);
        resample(fit, options, control, [&](std::mt19937_64 &random) {
            return std::vector{lawOfSums(fit.method, blocks.draw(summary, random), summary, options)};
        });
    }
    return fit;
}

Fit fitBlockMaxima(const ExtremeSample &sample, Fit fit, const FitOptions &options, const JobControl &control)
{
    if (sample.months.empty())
        return refusedFit(fit, Words::tr("This method needs records or a table of monthly maxima."));
    const bool annual = fit.method == FitMethod::AnnualMaxima;
    const std::vector<BlockMaximum> maxima = annual ? annualMaxima(sample, options.firstMonth, options.leastReturn)
                                                    : monthlyMaxima(sample, options.leastReturn);
    fit.pointCount = countingLevels(maxima).size();
    std::vector<std::size_t> counts;
    for (int month = annual ? 0 : 1; month <= (annual ? 0 : 12); ++month) {
        if (!annual && !hasMonth(sample.wantedMonths, month))
            continue;
        const std::vector<double> levels = countingLevels(maxima, month);
        if (levels.size() < fewestMaxima)
            return refusedFit(
                fit, (annual ? Words::tr("Too few years with a return of %1 %: %2 of the %3 needed.")
                             : Words::tr("Too few years with a return of %1 % in month %4: %2 of the %3 needed."))
                         .with(100.0 * options.leastReturn, levels.size(), fewestMaxima, month));
        fit.curve.laws.push_back(ft1ByLikelihood(levels));
        counts.push_back(levels.size());
        if (!fit.curve.laws.back().isValid())
            return refusedFit(fit, annual ? Words::tr("All the maxima are the same.")
                                          : Words::tr("All the maxima of month %1 are the same.").with(month));
    }
    resample(fit, options, control, [&](std::mt19937_64 &random) {
        std::vector<Law> laws(counts.size());
        for (std::size_t i = 0; i < counts.size(); ++i)
            laws[i] = refitSimulatedMaxima(fit.curve.laws[i], counts[i], random);
        return laws;
    });
    return fit;
}

Fit fitStormPeaks(const ExtremeSample &sample, Fit fit, const FitOptions &options)
{
    if (!sample.hasRecords())
        return refusedFit(fit, Words::tr("This method needs records."));
    fit.floorLevel = hasValue(options.threshold) ? options.threshold : recordQuantile(sample, 0.99);
    const std::vector<Peak> peaks = stormPeaks(sample, fit.floorLevel, options.separationHours);
    fit.pointCount = peaks.size();
    const auto stormCount = static_cast<double>(peaks.size());
    fit.curve.eventsPerYear = stormCount / sample.observedYears();
    if (peaks.size() < fewestStorms)
        return refusedFit(fit, Words::tr("Too few storms above %1: %2 of the %3 needed.")
                                   .with(sample.quantity.withUnit(fit.floorLevel, 3), peaks.size(), fewestStorms));
    const ParetoLikelihood likelihood(peaks, fit.floorLevel);
    fit.curve.laws = {likelihood.mostLikely()};
    if (!fit.curve.laws.front().isValid())
        return refusedFit(fit, Words::tr("The fit does not converge: try a lower threshold."));
    if (options.resampleCount == 0)
        return fit;
    std::mt19937_64 random(options.seed);
    boost::random::gamma_distribution<double> drawRate(stormCount + 0.5, 1.0 / sample.observedYears());
    for (const Law &law : likelihood.draw(options.resampleCount, random))
        fit.resamples.push_back({{law}, drawRate(random), fit.curve.datum});
    return fit;
}

} // namespace

std::string_view fitMethodId(FitMethod method)
{
    static constexpr std::array<std::string_view, allFitMethods.size()> ids{
        "ft1", "weibull2", "weibull3", "ft3", "annual-maxima", "monthly-maxima", "pot"};
    return ids.at(static_cast<std::size_t>(method));
}

std::string fitMethodName(FitMethod method)
{
    const std::array names{Words::tr("FT-1"),       Words::tr("Weibull-2"),     Words::tr("Weibull-3"),
                           Words::tr("FT-3"),       Words::tr("Annual maxima"), Words::tr("Monthly maxima"),
                           Words::tr("Storm peaks")};
    return names.at(static_cast<std::size_t>(method));
}

Fit fitReturnValues(const ExtremeSample &sample, FitMethod method, const FitOptions &options, const JobControl &control)
{
    const Fit blank{
        .method = method, .curve = {.datum = sample.datum()}, .tailShare = (1.0 - options.confidence) / 2.0};
    if (std::string reason = whySampleIsTooSmall(sample); !reason.empty())
        return refusedFit(blank, std::move(reason));
    if (fitsEveryRecord(method))
        return fitEveryRecord(sample, blank, options, control);
    return fitsMaxima(method) ? fitBlockMaxima(sample, blank, options, control) : fitStormPeaks(sample, blank, options);
}

ReturnValue returnValue(const Fit &fit, double years)
{
    const double level = fit.curve.level(years);
    if (!hasValue(level) || fit.resamples.empty())
        return {level};
    const bool pivots = fitsMaxima(fit.method);
    const double scale = fit.curve.scaleAt(level);
    std::vector<double> candidates;
    candidates.reserve(fit.resamples.size());
    for (const ReturnCurve &curve : fit.resamples) {
        const double drawn = curve.level(years);
        // For FT-1, the error of a return value over the fitted scale has one distribution whatever the true law.
        const double candidate = pivots ? level - (drawn - level) * scale / curve.scaleAt(drawn) : drawn;
        if (hasValue(candidate) || fit.method == FitMethod::Peaks) // Storms may be drawn rarer than the period.
            candidates.push_back(hasValue(candidate) ? candidate : fit.floorLevel);
    }
    const double lower = std::clamp(quantileInPlace(candidates, fit.tailShare), fit.curve.datum, level);
    // Resampled years can lack the worst storm but never hold a worse one, so they understate the upper side.
    const double leastUpper = fitsEveryRecord(fit.method) ? 2.0 * level - lower : level;
    return {level, lower, std::max(quantileInPlace(candidates, 1.0 - fit.tailShare), leastUpper)};
}

double recordQuantile(const ExtremeSample &sample, double fraction)
{
    return highQuantile(sample.levels, fraction);
}

} // namespace spindrift
