#include "widgets/results/presenters/compare/site_pair.h"

namespace spindrift {
namespace {

std::shared_ptr<const SiteData> neighbourOf(const Request &request)
{
    if (auto named = request.otherSite(compare_option::with()))
        return named;
    for (const Site &site : request.project->sites())
        if (site.id != request.data->site.id)
            if (auto data = request.project->siteData(site.id); !data->states.empty())
                return data;
    return nullptr;
}

std::shared_ptr<const SiteData> windSiteOf(const Request &request, const std::shared_ptr<const SiteData> &other)
{
    if (auto named = request.otherSite(compare_option::windSite()))
        return named;
    return !anyValue(request.data->wind[quantity::windDirection]) && anyValue(other->wind[quantity::windDirection])
               ? other
               : request.data;
}

QString whyNothingToCompare(const SitePair &pair, const SiteData &data, const Filter &filter)
{
    const QString name = siteLabel(data.site);
    if (select(data, {}).empty())
        return Text::tr("%1 has no sea states that can be used.").arg(name);
    if (comparedSeries(data, {}, pair.quantity).empty())
        return Text::tr("%1 has no wave periods, which power needs. Compare Hs instead.").arg(name);
    if (filter.windSector && !anyValue(pair.windSite->wind[quantity::windDirection]))
        return Text::
            tr("The filter asks for a wind sector, but %1 has no wind directions. Choose another site for the wind.")
                .arg(siteLabel(pair.windSite->site));
    return Text::tr("No sea state passes the filter.");
}

QString whyNoPairs(const SitePair &pair)
{
    const SeriesPair &series = pair.series;
    if (series.here.empty() || series.there.empty())
        return whyNothingToCompare(pair, series.here.empty() ? *pair.here : *pair.there, pair.filter);
    if (std::ranges::any_of(pair.scan, [](const LagCorrelation &each) { return each.pairCount > 0; }))
        return {};
    return Text::tr("The sites have no time in common: %1 has sea states from %2 to %3, and %4 from %5 to %6.")
        .arg(siteLabel(pair.here->site), dateText(series.here.times.front()), dateText(series.here.times.back()),
             siteLabel(pair.there->site), dateText(series.there.times.front()), dateText(series.there.times.back()));
}

Warnings pairWarnings(const SitePair &pair)
{
    Warnings warnings;
    if (!pair.best)
        warnings.append(Text::tr("There is no correlation: it needs three pairs, and values that vary at both sites."));
    else if (pair.best->pairCount < SitePair::fewestTellingPairs)
        warnings.append(Text::tr("Only %1 sea states pair with those of %2: too few to say how the sites are related.")
                            .arg(countText(pair.best->pairCount), siteLabel(pair.there->site)));
    else if (!pair.areRelated())
        warnings.append(Warning{Text::tr("The correlation is at most %1, so %2 says little of the seas here.")
                                    .arg(fixed(pair.best->r, 2), siteLabel(pair.there->site)),
                                linkToField(compare_option::with())});
    if (pair.best && pair.scan.size() > 1 && std::abs(pair.best->lagSeconds) == pair.scan.back().lagSeconds)
        warnings.append(Warning{Text::tr("The highest correlation is at the end of the scan: the true lag may be "
                                         "greater, or the times of one site may be wrong."),
                                linkToField(compare_option::maxLag())});
    if (pair.pairs.empty())
        warnings.append(Warning{Text::tr("No sea states pair at a lag of %1.").arg(lagText(pair.lagSeconds)),
                                linkToField(compare_option::lag())});
    return warnings;
}

SitePair makeSitePair(const Request &request)
{

    SitePair pair{.here = request.data,
                  .there = neighbourOf(request),
                  .filter = request.filter,
                  .quantity = request.options[compare_option::quantity()]};
    if (!pair.there) {
        pair.whyEmpty =
            request.reading
                ? Text::tr("This needs a second site with waves. Import one, or name a file or folder with --with.")
                : Text::tr("This needs a second site with waves in the project.");
        return pair;
    }
    pair.windSite = windSiteOf(request, pair.there);
    pair.series = pair.seriesOf(pair.quantity, pair.filter.windSector);
    pair.stepSeconds = lagStepSeconds(pair.series.here, pair.series.there);
    pair.greatestLagSeconds = std::llround(request.options[compare_option::maxLag()] * secondsPerHour);
    pair.scan =
        scanLags(pair.series.here, pair.series.there, pair.stepSeconds, pair.greatestLagSeconds, request.control);
    pair.whyEmpty = whyNoPairs(pair);
    if (!pair.whyEmpty.isEmpty()) {
        pair.scan.clear();
        return pair;
    }
    pair.best = bestLag(pair.scan);
    const double lagHours = request.options[compare_option::lag()];
    pair.lagSeconds = hasValue(lagHours) ? std::llround(lagHours * secondsPerHour)
                      : pair.best        ? pair.best->lagSeconds
                                         : 0;
    pair.pairs = pairRecords(pair.series.here, pair.series.there, pair.lagSeconds);
    pair.warnings = pairWarnings(pair);
    return pair;
}

} // namespace

SeriesPair SitePair::seriesOf(ComparedQuantity wanted, std::optional<Sector> windSector) const
{
    Filter anyWind = filter;
    anyWind.windSector.reset();
    SeriesPair both{comparedSeries(*here, anyWind, wanted), comparedSeries(*there, {}, wanted)};
    if (windSector) {
        ComparedSeries &limited = windSite == there && windSite != here ? both.there : both.here;
        limited = withWindFrom(limited, *windSite, *windSector);
    }
    return both;
}

QString SitePair::quantityName() const
{
    return quantity == ComparedQuantity::Hs ? "Hs" : Text::tr("Power");
}

QString SitePair::unit() const
{
    return quantity == ComparedQuantity::Hs ? "m" : "kW/m";
}

QString SitePair::axisTitleAt(const SiteData &site) const
{
    return Text::tr("%1 at %2 (%3)").arg(quantityName(), siteLabel(site.site), unit());
}

QString SitePair::subject() const
{
    // The period is that of the pairs, but the count is of this site's records in it.
    std::span<const Row> rows = series.here.rows;
    if (!pairs.empty())
        rows = rows.subspan(pairs.front().first, pairs.back().first - pairs.front().first + 1);
    QStringList sentences{describeRecords(*here, filter, here->states.time, rows),
                          Text::tr("Compared with %1.").arg(siteLabel(there->site))};
    if (filter.windSector)
        sentences.append(Text::tr("The wind is that at %1.").arg(siteLabel(windSite->site)));
    if (quantity != ComparedQuantity::Hs) {
        if (quantity == ComparedQuantity::DeepWaterPower)
            sentences.append(Text::tr("Power is 0.49 Hs² Te."));
        sentences.append(estimatedTeNote(here->states, series.here.rows));
        sentences.append(estimatedTeNote(there->states, series.there.rows));
    }
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    return sentences.join(' ');
}

QString SitePair::lagSentence(std::int64_t seconds) const
{
    const QString pattern = seconds > 0   ? Text::tr("%1 is taken %3 h later than %2.")
                            : seconds < 0 ? Text::tr("%1 is taken %3 h earlier than %2.")
                                          : Text::tr("%1 is taken at the same time as %2 (a lag of %3 h).");
    return pattern.arg(siteLabel(there->site), siteLabel(here->site), brief(hoursIn(std::abs(seconds))));
}

std::shared_ptr<const SitePair> sitePairFor(const Request &request)
{
    return request.shared->get(QStringLiteral("site pair %1 %2 %3")
                                   .arg(QString::number(request.data->site.id), toQString(filterToText(request.filter)),
                                        request.options.save()),
                               [&request] { return makeSitePair(request); });
}

double hoursIn(std::int64_t seconds)
{
    return static_cast<double>(seconds) / secondsPerHour;
}

QString lagText(std::int64_t seconds)
{
    return QString(seconds > 0 ? "+" : seconds < 0 ? "−" : "") + brief(hoursIn(std::abs(seconds))) + " h";
}

} // namespace spindrift
