#include "widgets/results/analysis/captions.h"

#include "widgets/results/analysis/conditions.h"

namespace spindrift {

QString describeRecords(const SiteData &data, const Filter &filter, std::span<const UtcSeconds> times,
                        std::span<const Row> rows)
{
    if (rows.empty())
        return siteLabel(data.site) + '.';
    const QString first = dateText(times[rows.front()]);
    const QString last = dateText(times[rows.back()]);
    const QString period = first == last ? first : Text::tr("%1 to %2").arg(first, last);
    const QString count = rows.size() == 1 ? Text::tr("1 record") : Text::tr("%1 records").arg(countText(rows.size()));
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
                                                         : Text::tr("Each record counts once."));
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

QStringList weightingWarnings(const Request &request, const Selection &selection, const QuantityId &id)
{
    const bool southern = request.data->site.isSouthern();
    QStringList warnings = conditionWarnings(request, id);
    if (id == quantity::windSpeed && request.data->windHeightsMetres.size() > 1)
        warnings.append(windHeightNote(*request.data));
    if (!selection.empty() && selection.monthsWithoutData != 0)
        warnings.append(Text::tr("No data for %1: the result stands only for the other months.")
                            .arg(monthsText(selection.monthsWithoutData, southern)));
    if (request.filter.weighting == Weighting::Month && selection.thinMonths != 0)
        warnings.append(Text::tr("Few data for %1: month weighting gives those records a large weight.")
                            .arg(monthsText(selection.thinMonths, southern)));
    const auto &deployments = request.data->deployments;
    if (const auto count = deployments.empty() || !request.data->quantity(id).isOfWaves()
                               ? 0
                               : std::ranges::count_if(selection.rows,
                                                       [&](Row row) {
                                                           return (request.data->states.raisedTests[row] &
                                                                   testBit(QualityTest::UnreliableCorrection)) != 0;
                                                       });
        count > 0)
        warnings.append(Text::tr("Records whose instrument correction is unreliable (Tucker's at a Tz of 3.5 s or "
                                 "less, or any without a Tz): %1.")
                            .arg(countText(count)));
    return warnings;
}

QString whyNoRecords(const Request &request, const QString &needed)
{
    const SeaStateSeries &states = request.data->states;
    if (states.empty())
        return Text::tr("This site has no wave data. Import sea states, spectra or wave records.");
    if (select(*request.data, {}).empty())
        return Text::tr("None of this site's records counts: all have failed or been rejected. See the Records view.");
    if (const QString reason = whyConditionsFail(*request.data, request.filter); !reason.isEmpty())
        return reason;
    if (needed.isEmpty() || request.selection()->empty())
        return Text::tr("No record passes the filter.");
    return Text::tr("This needs %1, which none of the selected records has.").arg(needed);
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
    return reason.isEmpty() ? Text::tr("No record passes the filter.") : reason;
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

} // namespace spindrift
