#include "widgets/results/analysis/site_subset.h"

#include "core/formats/grids/wind_grid.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/kept_tables.h"
#include "widgets/results/options/draw_options.h"

namespace spindrift {
namespace {

// A site is named as it is called now, since it may have been renamed after the draw.
QString describeWind(const StoredSubset &subset, const Request &request)
{
    if (!subset.windSource.empty())
        return toQString(subset.windSource);
    const SiteId site = referredSite(subset.settings.windSite).value_or(request.data->site.id);
    return labelOfSite(*request.project, site) + ", " + toQString(subset.windPeriod);
}

std::optional<SiteSubset> storedSubset(const Request &request)
{
    const auto stored = loadSubset(*request.project, request.data->site.id);
    if (!stored)
        return std::nullopt;
    return SiteSubset{*stored, describeWind(*stored, request), true};
}

void findMembersRows(SiteSubset &subset, const SeaStateSeries &states)
{
    for (std::size_t i = 0; i < subset.drawn.members.size(); ++i) {
        const auto row = rowAtTime(states.time, subset.drawn.members[i].time);
        if (!subset.isStored)
            subset.fingerprints.push_back(fingerprintOf(states.at(row.value())));
        else if (!row || fingerprintOf(states.at(*row)) != subset.fingerprints[i])
            ++subset.changedCount;
        if (row && counts(states.status[*row]) && hasValue(states[quantity::power][*row])) {
            subset.rows.push_back(*row);
            subset.serials.push_back(i + 1);
        }
    }
    if (subset.changedCount > 0)
        subset.warnings.append(withAdvice(
            Text::tr("The stored subset is out of date: of its sea states %1 have changed since the draw, and %2 of "
                     "those are now left out.")
                .arg(countText(subset.changedCount), countText(subset.drawn.members.size() - subset.rows.size())),
            Text::tr("Store it again to draw afresh with the same seed.")));
    if (const auto lacking = subset.settings.size - std::ssize(subset.drawn.members); lacking > 0)
        subset.warnings.append(
            Text::tr("The subset falls %1 short of %2, because too few sea states have the winds it needs.")
                .arg(lacking)
                .arg(subset.settings.size));
    if (const double ratio = subset.drawn.windEnergyRatio(); ratio < 0.92)
        subset.warnings.append(Text::tr("%1 sea states are too few to hold the rare strong winds: their quotas have %2 "
                                        "% of the wind's energy, so mean power tends to come out low.")
                                   .arg(QString::number(subset.settings.size), fixed(100.0 * ratio, 0)));
    if (!subset.drawn.longTerm.byDirection)
        subset.warnings.append(Text::tr("The wind has no directions, so the subset is matched by speed alone."));
    if (subset.rows.empty())
        subset.whyEmpty = subset.isStored
                              ? subset.warnings.front().fullText()
                              : Text::tr("No selected sea state has a wind that the quotas need within 2 hours of it.");
}

SiteSubset drawFor(Request request, const SubsetSettings &settings)
{
    request.filter = settings.filter;
    const SiteData &data = *request.data;
    SiteSubset subset{{settings}};
    std::vector<Row> pool = request.selection(quantity::power)->rows;
    if (settings.spectraOnly)
        std::erase_if(pool, [&data](Row row) { return data.states.origin[row] < Origin::Spectrum; });
    const auto windSite = settings.windSite.empty() ? request.data : request.siteNamed(toQString(settings.windSite));
    if (pool.empty())
        subset.whyEmpty =
            whyNoRecords(request, settings.spectraOnly ? Text::tr("a spectrum") : Text::tr("a wave period"));
    else if (windSite->wind.empty())
        subset.whyEmpty =
            Text::tr("A subset is matched to wind, and %1 has none. Import wind, or take it from another site.")
                .arg(siteLabel(windSite->site));
    if (!subset.whyEmpty.isEmpty())
        return subset;

    // The long term is all the wind there is, whatever the dates of the waves.
    WindTable longTerm = windTableOf(*windSite, {.months = settings.filter.months,
                                                 .windSector = settings.filter.windSector,
                                                 .weighting = settings.filter.weighting});
    subset.windPeriod = Text::tr("%1 to %2")
                            .arg(dateText(windSite->wind.time.front()), dateText(windSite->wind.time.back()))
                            .toStdString();
    if (!settings.windSite.empty() && !referredSite(settings.windSite))
        subset.windSource = siteLabel(windSite->site).toStdString() + ", " + subset.windPeriod;
    if (const auto table = windTableFor(request)) {
        const auto months = monthlyWindAmountsOf(table->grid);
        longTerm =
            months ? windTableOf(*months, settings.filter.months) : windTableOf(windAmountsOf(table->grid), longTerm);
        subset.windSource = Text::tr("the table %1").arg(toQString(table->grid.name)).toStdString();
    }
    subset.windInWords = describeWind(subset, request);
    const bool overlaps = std::ranges::any_of(
        pool, [&](Row row) { return precedingWind(windSite->wind, data.states.time[row]).has_value(); });
    const bool usesOwnWind = !overlaps && windSite != request.data && !data.wind.empty();
    if (usesOwnWind)
        subset.warnings.append(
            Text::tr("%1 has no wind at the times of the waves, so sea states are classed by this site's own wind.")
                .arg(siteLabel(windSite->site)));
    if (!settings.filter.ranges.empty())
        subset.warnings.append(
            Text::tr("The quotas follow the wind at all times, not only those within the filter's ranges."));
    if (settings.filter.waveSector)
        subset.warnings.append(
            Text::tr("The quotas follow the wind at all times, not only when waves came from the filter's sector."));
    subset.drawn = drawSubset(data, pool, usesOwnWind ? data.wind : windSite->wind, longTerm, settings.size,
                              static_cast<std::uint64_t>(settings.seed));
    findMembersRows(subset, data.states);
    return subset;
}

// What the request leaves open is taken from `fallback`.
SubsetSettings settingsOver(const SubsetSettings &fallback, const Request &request)
{
    const OptionValues &options = request.options;
    const auto table = windTableFor(request);
    return {options.isGiven(draw_option::size()) ? options[draw_option::size()] : fallback.size,
            options.isGiven(draw_option::seed()) ? options[draw_option::seed()] : fallback.seed,
            options[draw_option::spectraOnly()] || fallback.spectraOnly,
            options.isGiven(draw_option::windSite()) ? options[draw_option::windSite()].toStdString()
                                                     : fallback.windSite,
            table ? shortDigest(table->toText()) : std::string(),
            request.filter == Filter{} ? fallback.filter : request.filter};
}

std::optional<SiteSubset> storedIfAskedFor(const Request &request)
{
    auto stored = storedSubset(request);
    return stored && settingsOver(stored->settings, request) == stored->settings ? stored : std::nullopt;
}

} // namespace

std::shared_ptr<const SiteSubset> subsetFor(const Request &request)
{
    return request.shared->get(
        "subset " + request.options.save() + toQString(filterToText(request.filter)), [&request] {
            auto stored = storedIfAskedFor(request);
            if (!stored) {
                SiteSubset fresh = drawFor(request, settingsOver({}, request));
                if (storedSubset(request))
                    fresh.warnings.append(
                        withAdvice(QString(), Text::tr("This is not the stored subset: the options, the filter or the "
                                                       "wind table ask for another draw.")));
                return fresh;
            }
            findMembersRows(*stored, request.data->states);
            return *stored;
        });
}

SubsetSettings subsetSettingsFor(const Request &request)
{
    const auto stored = storedIfAskedFor(request);
    return stored ? stored->settings : settingsOver({}, request);
}

std::string subsetToStore(const Request &request)
{
    const SiteSubset subset = drawFor(request, subsetSettingsFor(request));
    if (!subset.whyEmpty.isEmpty())
        throw DataError(subset.whyEmpty.toStdString());
    return subsetToText(subset);
}

std::vector<UtcSeconds> windMatchedSubsetTimes(const Request &request)
{
    Request plain = request;
    plain.options = OptionValues(drawOptions());
    auto subset = storedSubset(plain);
    if (subset)
        findMembersRows(*subset, request.data->states);
    else
        subset = drawFor(plain, settingsOver({}, plain));
    std::vector<UtcSeconds> times;
    for (const Row row : subset->rows)
        times.push_back(request.data->states.time[row]);
    std::ranges::sort(times);
    return times;
}

} // namespace spindrift
