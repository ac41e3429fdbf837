#include "widgets/results/analysis/captions.h"

#include "widgets/results/analysis/conditions.h"

namespace spindrift {

namespace {

QString observationCountText(std::size_t count, bool areSeaStates)
{
    if (count == 1)
        return areSeaStates ? Text::tr("1 sea state") : Text::tr("1 observation");
    return (areSeaStates ? Text::tr("%1 sea states") : Text::tr("%1 observations")).arg(countText(count));
}

} // namespace

QString describeRecords(const SiteData &data, const Filter &filter, std::span<const UtcSeconds> times,
                        std::span<const Row> rows)
{
    if (rows.empty())
        return siteLabel(data.site) + '.';
    const QString first = dateText(times[rows.front()]);
    const QString last = dateText(times[rows.back()]);
    const QString period = first == last ? first : Text::tr("%1 to %2").arg(first, last);
    const QString count = observationCountText(rows.size(), times.data() == data.states.time.data());
    const QString limits = describeFilter(filter, data);
    return QStringList{siteLabel(data.site), period, count}.join(", ") +
           (limits.isEmpty() ? QString() : "; " + limits) + '.';
}

QString describeRows(const Request &request, std::span<const Row> rows, const QuantityId &id)
{
    const Observations series = observationsOf(*request.data, id);
    QString words = describeRecords(*request.data, filterFor(*series.quantity, request.filter), series.times, rows);
    if (id == quantity::windSpeed)
        words += ' ' + windHeightNote(*request.data);
    return words.trimmed();
}

QString describeSelection(const Request &request, const Selection &selection, const QuantityId &id)
{
    return describeRows(request, selection.rows, id) + ' ' +
           (request.filter.weighting == Weighting::Month ? Text::tr("Weighted by interval and month.")
                                                         : Text::tr("Each observation counts once."));
}

QString windHeightNote(const SiteData &data)
{
    QStringList heights;
    for (const double metres : data.windHeightsMetres)
        heights.append(hasValue(metres) ? brief(metres) + " m" : Text::tr("not known"));
    if (heights.size() > 1)
        return Text::tr("The wind is from several heights (%1), and is used as measured.").arg(heights.join(", "));
    if (heights.isEmpty())
        return {};
    return hasValue(data.windHeightsMetres.front()) ? Text::tr("The wind is at %1.").arg(heights.front())
                                                    : Text::tr("The height of the wind is not known.");
}

QString describeFilter(const Filter &filter, const SiteData &data)
{
    QStringList parts;
    if (filter.months != allMonths)
        parts.append(monthsText(filter.months, data.site.isSouthern()));
    if (const auto &sector = filter.waveSector)
        parts.append(Text::tr("waves from %1° to %2°").arg(brief(sector->fromDegrees), brief(sector->toDegrees)));
    if (const auto &sector = filter.windSector)
        parts.append(Text::tr("wind from %1° to %2°").arg(brief(sector->fromDegrees), brief(sector->toDegrees)));
    for (const QuantityRange &range : filter.ranges)
        parts.append(toQString(describeRange(range, quantityOfRange(data, range))));
    return parts.join("; ");
}

Warnings weightingWarnings(const Request &request, const Selection &selection, const QuantityId &id)
{
    const bool southern = request.data->site.isSouthern();
    Warnings warnings = conditionWarnings(request, id);
    if (id == quantity::windSpeed && request.data->windHeightsMetres.size() > 1)
        warnings.append(Warning{windHeightNote(*request.data), {.command = Link::Command::Deployments}});
    if (!selection.empty() && selection.monthsWithoutData != 0)
        warnings.append(grave({Text::tr("No data for %1: the result stands only for the other months.")
                                   .arg(monthsText(selection.monthsWithoutData, southern)),
                               {.view = "monthly", .topic = "return"}}));
    if (request.filter.weighting == Weighting::Month && selection.thinMonths != 0)
        warnings.append(Warning{Text::tr("Few data for %1: month weighting gives those observations a large weight.")
                                    .arg(monthsText(selection.thinMonths, southern)),
                                {.view = "monthly", .topic = "return"}});
    const auto &deployments = request.data->deployments;
    if (const auto count = deployments.empty() || !request.data->quantity(id).isOfWaves()
                               ? 0
                               : std::ranges::count_if(selection.rows,
                                                       [&](Row row) {
                                                           return (request.data->states.raisedTests[row] &
                                                                   testBit(QualityTest::UnreliableCorrection)) != 0;
                                                       });
        count > 0)
        warnings.append(Warning{Text::tr("Observations whose instrument correction is unreliable (Tucker's at a Tz of "
                                         "3.5 s or less, or any without a Tz): %1.")
                                    .arg(countText(count)),
                                {.command = Link::Command::Deployments}});
    return warnings;
}

QString whyNoRecords(const Request &request, const QString &needed)
{
    const SeaStateSeries &states = request.data->states;
    if (states.empty())
        return Text::tr("This site has no wave data. Import sea states, spectra or wave records.");
    if (select(*request.data, {}).empty())
        return Text::tr("All of this site's sea states are left out: they have failed or been rejected.");
    if (const QString reason = whyConditionsFail(*request.data, request.filter); !reason.isEmpty())
        return reason;
    if (needed.isEmpty() || request.selection()->empty())
        return Text::tr("No observation passes the filter.");
    return Text::tr("This needs %1, which none of the selected observations has.").arg(needed);
}

QString whyNoValues(const Request &request, const QuantityId &id)
{
    const Quantity &wanted = request.data->quantity(id);
    if (wanted.isOfWaves())
        return whyNoRecords(request, id == quantity::hs ? QString() : toQString(wanted.symbol()));
    if (!request.data->has(id))
        return wanted.series() == windSeries
                   ? Text::tr("This site has no wind data.")
                   : Text::tr("This site has no values of %1.").arg(toQString(wanted.symbolWithUnit()));
    const QString reason = whyConditionsFail(*request.data, filterFor(wanted, request.filter));
    return reason.isEmpty() ? Text::tr("No observation passes the filter.") : reason;
}

QString estimatedTeNote(const SeaStateSeries &states, std::span<const Row> rows)
{
    std::array<bool, 3> used{};
    for (const Row row : rows)
        used[static_cast<std::size_t>(states.teRule[row])] = true;
    const auto [measured, fromTz, fromTp] = used;
    if (!fromTz && !fromTp)
        return {};
    const QString rule = fromTz && fromTp ? Text::tr("1.2 Tz or 0.9 Tp") : fromTz ? "1.2 Tz" : "0.9 Tp";
    return (measured ? Text::tr("Te is estimated as %1 for sources that lack it.") : Text::tr("Te is estimated as %1."))
        .arg(rule);
}

QString seaStateReadout(const SeaStateSeries &states, std::size_t row)
{
    QStringList lines{
        QStringLiteral("%1 UTC, %2").arg(timeText(states.time[row]), toQString(statusName(states.status[row])))};
    for (const Quantity &each : catalogue()) {
        const bool isEstimated = each.id == quantity::te && states.teRule[row] != TeRule::Measured;
        if (const double value = states[each.id][row]; hasValue(value) && each.isBasic && !isEstimated)
            lines.append(toQString(each.symbol()) + ' ' + withUnit(value, each.decimals, toQString(each.unit)));
    }
    return lines.join('\n');
}

QString classText(std::size_t index, double width)
{
    return brief(static_cast<double>(index) * width) + "–" + brief(static_cast<double>(index + 1) * width);
}

QString labelOfSite(const Project &project, SiteId id)
{
    const std::vector<Site> sites = project.sites();
    const auto site = std::ranges::find(sites, id, &Site::id);
    return site != sites.end() ? siteLabel(*site) : Text::tr("a site that has been removed");
}

QString selectionName(const SiteData &data, const Filter &filter)
{
    QStringList parts{siteLabel(data.site), describeFilter(filter, data)};
    if (filter.from)
        parts.append(Text::tr("from %1").arg(dateText(*filter.from)));
    if (filter.to)
        parts.append(Text::tr("until %1").arg(dateText(*filter.to)));
    parts.removeAll({});
    return parts.join(", ");
}

QString rangeSentence(const QString &subject, const ShownQuantity &shown, std::vector<NamedValue> values)
{
    std::erase_if(values, [](const NamedValue &each) { return !hasValue(each.value); });
    if (values.size() < 2)
        return {};
    const auto [lowest, highest] = std::ranges::minmax(values, {}, &NamedValue::value);
    return Text::tr("%1 runs from %2 in %3 to %4 in %5.")
        .arg(subject, shown.text(lowest.value), lowest.name, shown.text(highest.value), highest.name);
}

void sayLeftOut(Presentation &result, const Warning &warning, std::size_t leftOutCount, std::size_t allCount)
{
    if (leftOutCount == 0)
        return;
    if (100 * leftOutCount > allCount || result.figures.empty())
        result.warnings.append(warning);
    else
        result.figures.front().caption += ' ' + warning.text;
}

} // namespace spindrift
