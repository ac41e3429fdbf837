#include "widgets/results/analysis/captions.h"

#include "widgets/results/analysis/sectors.h"

namespace spindrift {

QString describeRecords(const Site &site, const Filter &filter, std::span<const UtcSeconds> times,
                        std::span<const Row> rows)
{
    if (rows.empty())
        return siteLabel(site) + '.';
    const QString first = dateText(times[rows.front()]);
    const QString last = dateText(times[rows.back()]);
    const QString period = first == last ? first : Text::tr("%1 to %2").arg(first, last);
    const QString count = rows.size() == 1 ? Text::tr("1 record") : Text::tr("%1 records").arg(countText(rows.size()));
    const QString limits = describeFilter(filter, site);
    return QStringList{siteLabel(site), period, count}.join(", ") + (limits.isEmpty() ? QString() : "; " + limits) +
           '.';
}

QString describeSelection(const Request &request, const Selection &selection)
{
    return describeRecords(request.data->site, request.filter, request.data->states.time, selection.rows) + ' ' +
           (request.filter.weighting == Weighting::Month ? Text::tr("Weighted by interval and month.")
                                                         : Text::tr("Each record counts once."));
}

QString describeFilter(const Filter &filter, const Site &site)
{
    QStringList parts;
    if (filter.months != allMonths)
        parts.append(monthsText(filter.months, site.isSouthern()));
    if (const auto &sector = filter.waveSector)
        parts.append(Text::tr("waves from %1° to %2°").arg(brief(sector->fromDegrees), brief(sector->toDegrees)));
    if (const auto &sector = filter.windSector)
        parts.append(Text::tr("wind from %1° to %2°").arg(brief(sector->fromDegrees), brief(sector->toDegrees)));
    return parts.join("; ");
}

QStringList weightingWarnings(const Request &request, const Selection &selection)
{
    const bool southern = request.data->site.isSouthern();
    QStringList warnings = sectorWarnings(request);
    if (!selection.empty() && selection.monthsWithoutData != 0)
        warnings.append(Text::tr("No data for %1: the result stands only for the other months.")
                            .arg(monthsText(selection.monthsWithoutData, southern)));
    if (request.filter.weighting == Weighting::Month && selection.thinMonths != 0)
        warnings.append(Text::tr("Few data for %1: month weighting gives those records a large weight.")
                            .arg(monthsText(selection.thinMonths, southern)));
    const auto &deployments = request.data->deployments;
    if (const auto count = deployments.empty()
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

QString whyNoRecords(const Request &request, const QString &quantity)
{
    const SeaStateSeries &states = request.data->states;
    if (states.empty())
        return Text::tr("This site has no wave data. Import sea states, spectra or wave records.");
    if (select(*request.data, {}).empty())
        return Text::tr("None of this site's records counts: all have failed or been rejected. See the Records view.");
    if (request.filter.waveSector && !anyValue(states.directionDegrees))
        return Text::tr("The filter asks for a wave sector, but this site has no wave directions.");
    if (request.filter.windSector && !anyValue(states.windDirectionDegrees))
        return Text::tr("The filter asks for a wind sector, but this site has no wind directions.");
    if (quantity.isEmpty() || request.selection()->empty())
        return Text::tr("No record passes the filter.");
    return Text::tr("This needs %1, which none of the selected records has.").arg(quantity);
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

SeaStateQuantity seaStateQuantity(const QString &id)
{
    const std::vector<SeaStateQuantity> quantities{
        {"hs", "Hs", "m", &SeaStateSeries::hsMetres},
        {"tz", "Tz", "s", &SeaStateSeries::tzSeconds},
        {"te", "Te", "s", &SeaStateSeries::teSeconds},
        {"tp", "Tp", "s", &SeaStateSeries::tpSeconds},
        {"hmax", "Hmax", "m", &SeaStateSeries::hmaxMetres},
        {"direction", Text::tr("Waves from"), "°", &SeaStateSeries::directionDegrees},
        {"power", Text::tr("Power"), "kW/m", &SeaStateSeries::powerKwPerMetre},
        {"wind_speed", Text::tr("Wind"), "m/s", &SeaStateSeries::windMetresPerSecond},
        {"wind_direction", Text::tr("Wind from"), "°", &SeaStateSeries::windDirectionDegrees}};
    return quantities.at(std::ranges::find(quantities, id, &SeaStateQuantity::id) - quantities.begin());
}

Option periodOption(const QStringList &topics)
{
    return {.name = "period",
            .label = Text::tr("Period"),
            .kind = Option::Kind::Choice,
            .defaultValue = "tz",
            .choices = {{"tz", Text::tr("Tz, zero crossing")},
                        {"te", Text::tr("Te, energy")},
                        {"tp", Text::tr("Tp, peak")}},
            .help = Text::tr("The wave period to use."),
            .topics = topics,
            .inCaption = false};
}

QString seaStateReadout(const SeaStateSeries &states, std::size_t row)
{
    QStringList lines{
        QStringLiteral("%1 UTC, %2").arg(timeText(states.time[row]), toQString(statusName(states.status[row])))};
    for (const char *id : {"hs", "tz", "te", "tp", "direction", "power", "wind_speed", "wind_direction"}) {
        const SeaStateQuantity quantity = seaStateQuantity(id);
        const int decimals = quantity.unit == u"°" ? 0 : quantity.unit == "m" ? 2 : 1;
        const bool estimated = quantity.id == "te" && states.teRule[row] != TeRule::Measured;
        if (const double value = (states.*quantity.column)[row]; hasValue(value) && !estimated)
            lines.append(quantity.symbol + ' ' + withUnit(value, decimals, quantity.unit));
    }
    return lines.join('\n');
}

QString classText(std::size_t index, double width)
{
    return brief(static_cast<double>(index) * width) + "–" + brief(static_cast<double>(index + 1) * width);
}

} // namespace spindrift
