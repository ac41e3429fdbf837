#include "core/extremes/design_criteria.h"

#include "core/support/errors.h"
#include "core/support/parallel.h"

#include <algorithm>

namespace spindrift {
namespace {

PairedSample seasWithTz(const SiteData &data, const ExtremeSample &sample, bool isEstimated)
{
    PairedSample seas = pairedSample(data, sample, isEstimated ? quantity::te : quantity::tz);
    for (double &seconds : seas.others)
        seconds /= isEstimated ? 1.2 : 1.0;
    return seas;
}

void limitByDepth(WaveCriterion &criterion, double depthMetres, bool mayLower)
{
    if (!(criterion.heightMetres > breakingLimitMetres(depthMetres)))
        return;
    criterion.breakingLimitMetres = breakingLimitMetres(depthMetres);
    criterion.isLowered = mayLower;
    if (mayLower) {
        criterion.heightMetres = criterion.breakingLimitMetres;
        criterion.crestMetres = std::min(criterion.crestMetres, criterion.heightMetres);
    }
}

} // namespace

QuantityId bestKnownPeriod(const SiteData &data)
{
    const auto countOf = [&data](const char *id) { return std::ranges::count_if(data.states[id], hasValue); };
    return 2 * countOf(quantity::tz) < countOf(quantity::tp) ? quantity::tp : quantity::tz;
}

WaveCriteria waveCriteria(const SiteData &data, const ExtremeSample &sample, const DesignValues &design,
                          std::span<const double> years, const CriteriaOptions &options)
{
    WaveCriteria criteria{.period = options.period.empty() ? bestKnownPeriod(data) : options.period,
                          .byYears = std::vector<WaveCriterion>(years.size())};
    if (design.law().laws.empty())
        return criteria;
    criteria.periods = pairedSample(data, sample, criteria.period);
    criteria.periodFit = fitAssociatedPeriod(criteria.periods, options.separationHours);
    criteria.isTzEstimated = !data.has(quantity::tz) && data.has(quantity::te);
    const bool arePeriodsTz = criteria.period == quantity::tz && !criteria.isTzEstimated;
    const PairedSample ownSeas = arePeriodsTz ? PairedSample() : seasWithTz(data, sample, criteria.isTzEstimated);
    const PairedSample &seas = arePeriodsTz ? criteria.periods : ownSeas;
    std::optional<double> depthMetres = data.site.depthMetres;
    if (depthMetres && hasValue(options.waterRiseMetres))
        *depthMetres += options.waterRiseMetres;
    if (depthMetres && *depthMetres <= 0.0)
        throw UsageError(Words::tr("The tide and surge leave no water at the site's depth."));

    parallelFor(2, [&](std::size_t job) {
        const bool ofCrests = job == 1;
        const StormWaves waves(seas, design.law(), ofCrests ? options.crestLaw : options.heightLaw, depthMetres,
                               options.separationHours);
        for (std::size_t i = 0; i < years.size(); ++i)
            (ofCrests ? criteria.byYears[i].crestMetres : criteria.byYears[i].heightMetres) = waves.metres(years[i]);
    });
    for (std::size_t i = 0; i < years.size(); ++i) {
        const double hsMetres = design.at(years[i]).level;
        criteria.byYears[i].period = criteria.periodFit.at(hsMetres);
        if (!hasValue(hsMetres))
            criteria.byYears[i] = {};
        if (depthMetres)
            limitByDepth(criteria.byYears[i], *depthMetres, hasValue(options.waterRiseMetres));
    }
    return criteria;
}

WindConversion windConversion(const SiteData &data, double heightMetres, double averagingSeconds,
                              const WindProfile &profile)
{
    if (!isWindOfOneKnownHeight(data))
        return {.factor = windAveragingFactor(averagingSeconds)};
    const double measuredAtMetres = data.windHeightsMetres.front();
    return {measuredAtMetres, heightMetres,
            profile.factor(measuredAtMetres, heightMetres) * windAveragingFactor(averagingSeconds)};
}

} // namespace spindrift
