#include "widgets/results/presenters/compare/bivariate_panel.h"
#include "widgets/results/presenters/compare/compare_options.h"
#include "widgets/results/presenters/compare/compare_topics.h"

namespace spindrift {
namespace {

struct SectorScan
{
    Sector sector;
    std::vector<LagCorrelation> scan;
};

QString windSectorName(Sector sector)
{
    return Text::tr("Wind %1° to %2°").arg(brief(sector.fromDegrees), brief(sector.toDegrees));
}

std::vector<SectorScan> scanSectors(const Request &request, const SitePair &pair)
{
    std::vector<SectorScan> scans;
    for (const QString &text :
         QString(request.options[compare_option::sectors()]).replace(' ', ',').split(',', Qt::SkipEmptyParts)) {
        const std::optional<Sector> sector = parseSector(text.toStdString());
        if (!sector)
            throw UsageError(
                Text::tr("--sectors takes degrees such as 225:315,315:45, not \"%1\".").arg(text).toStdString());
        if (!pair.whyEmpty.isEmpty())
            continue;
        const SeriesPair series = pair.seriesOf(pair.quantity, sector);
        scans.push_back(
            {*sector, scanLags(series.here, series.there, pair.stepSeconds, pair.greatestLagSeconds, request.control)});
    }
    return scans;
}

std::vector<TableColumn> lagColumns(const SitePair &pair)
{
    return {{"lag_hours", Text::tr("Lag (h)"), pair.stepSeconds % secondsPerHour == 0 ? 0 : 2},
            {"pairs", Text::tr("Pairs")},
            {"r", "r", 4},
            {"lower", Text::tr("Lower"), 4},
            {"upper", Text::tr("Upper"), 4}};
}

TableRow lagRow(const LagCorrelation &each)
{
    return {hoursIn(each.lagSeconds), each.pairCount, each.r, each.lower, each.upper};
}

Link lagLink(double lagHours)
{
    return {.optionChanges = {{compare_option::lag().name, brief(lagHours)}}};
}

Table lagTable(const SitePair &pair)
{
    Table table{"lags", Text::tr("Correlation by lag"), lagColumns(pair)};
    std::vector<TableRow> rows;
    for (const LagCorrelation &each : pair.scan) {
        rows.push_back(lagRow(each));
        rows.back()[2].underlined = pair.best && pair.best->lagSeconds == each.lagSeconds;
    }
    table.setRows(std::move(rows));
    table.linkAt = [rowAt = table.rowAt](std::size_t row, std::size_t) { return lagLink(rowAt(row).front().number()); };
    return table;
}

Table sectorLagTable(const SitePair &pair, const std::vector<SectorScan> &scans)
{
    Table table{"sector_lags", Text::tr("By wind sector"), lagColumns(pair)};
    table.columns.insert(table.columns.begin(),
                         {{"wind_from", Text::tr("Wind from (°)"), 0}, {"wind_to", Text::tr("To (°)"), 0}});
    std::vector<TableRow> rows;
    for (const SectorScan &sector : scans) {
        for (const LagCorrelation &each : sector.scan) {
            rows.push_back(lagRow(each));
            rows.back().insert(rows.back().begin(), {sector.sector.fromDegrees, sector.sector.toDegrees});
        }
    }
    table.setRows(std::move(rows));
    return table;
}

void addLagCurve(Panel &panel, const std::vector<LagCorrelation> &scan, Style style, const QString &name)
{
    style.symbol = Symbol::Dot;
    Curve curve{.style = style, .legend = name};
    for (const LagCorrelation &each : scan)
        curve.points.emplace_back(hoursIn(each.lagSeconds), each.r);
    curve.probe.readout = [scan, name](std::size_t i) {
        return name + '\n' +
               Text::tr("%1: r = %2, %3 pairs")
                   .arg(lagText(scan[i].lagSeconds), fixed(scan[i].r, 3), countText(scan[i].pairCount));
    };
    curve.probe.link = [scan](std::size_t i) { return lagLink(hoursIn(scan[i].lagSeconds)); };
    panel.layers.emplace_back(std::move(curve));
    if (const auto best = bestLag(scan))
        panel.layers.emplace_back(Curve{.points = {{hoursIn(best->lagSeconds), best->r}},
                                        .style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                                        .legend = Text::tr("Best lag")});
}

Panel lagPanel(const SitePair &pair, const std::vector<SectorScan> &scans)
{
    const double reachHours =
        1.04 * std::max({1.0, hoursIn(pair.scan.back().lagSeconds), std::abs(hoursIn(pair.lagSeconds))});
    Panel panel{
        .title = pair.best ? Text::tr("Best at %1: r = %2").arg(lagText(pair.best->lagSeconds), fixed(pair.best->r, 3))
                           : Text::tr("No correlation"),
        .x = {Text::tr("Lag of %1 (h)").arg(siteLabel(pair.there->site)), -reachHours, reachHours},
        .y = {.title = Text::tr("Correlation, r")}};
    Band band{.legend = Text::tr("90 % interval")};
    for (const LagCorrelation &each : pair.scan)
        if (hasValue(each.lower))
            band.samples.push_back({hoursIn(each.lagSeconds), each.lower, each.upper});
    if (!band.samples.empty())
        panel.layers.emplace_back(std::move(band));
    addLagCurve(panel, pair.scan, seriesStyle(0),
                pair.filter.windSector ? windSectorName(*pair.filter.windSector) : Text::tr("All winds"));
    for (std::size_t i = 0; i < scans.size(); ++i)
        addLagCurve(panel, scans[i].scan, seriesStyle(i + 1), windSectorName(scans[i].sector));
    panel.layers.emplace_back(Guide{.position = hoursIn(pair.lagSeconds),
                                    .style = {.ink = Ink::Red, .dash = Qt::DashLine, .width = 1.2},
                                    .option = compare_option::lag().name,
                                    .optionValueAt = [stepHours = hoursIn(pair.stepSeconds)](double hours) {
                                        return stepHours * static_cast<double>(std::lround(hours / stepHours));
                                    }});
    return panel;
}

} // namespace

Presentation presentLagScan(const Request &request)
{
    const auto pair = sitePairFor(request);
    const std::vector<SectorScan> scans = scanSectors(request, *pair);
    Presentation result{.tables = {lagTable(*pair), sectorLagTable(*pair, scans), pickedPairsTable(request, pair)},
                        .warnings = pair->warnings,
                        .whyEmpty = pair->whyEmpty};
    if (!result.whyEmpty.isEmpty())
        return result;
    QString caption = pair->subject() + ' ' + Text::tr("At a positive lag the other site follows this one.");
    if (!scans.empty() && !pair->filter.windSector)
        caption += ' ' + Text::tr("The wind is that at %1.").arg(siteLabel(pair->windSite->site));
    for (const SectorScan &each : scans)
        if (!bestLag(each.scan))
            result.warnings.append(Text::tr("%1 at %2: too few pairs for a correlation.")
                                       .arg(windSectorName(each.sector), siteLabel(pair->windSite->site)));
    result.figures = {{.title = pair->quantity == ComparedQuantity::Hs ? Text::tr("Correlation of Hs against lag")
                                                                       : Text::tr("Correlation of power against lag"),
                       .caption = caption,
                       .panels = {lagPanel(*pair, scans), bivariatePanel(request, pair, pair->lagSeconds, false)},
                       .columnCount = 2,
                       .heightOverWidth = 0.56}};
    if (const auto &best = pair->best; best && !pair->areRelated())
        result.findings = QStringList{Text::tr("No lag makes the two sites agree.")};
    else if (best)
        result.findings = QStringList{
            Text::tr("%1 at %2 follows that here best at a lag of %3, with a correlation of %4 over %5 pairs.")
                .arg(pair->quantityName(), siteLabel(pair->there->site), lagText(best->lagSeconds), fixed(best->r, 2),
                     countText(best->pairCount))};
    return result;
}

} // namespace spindrift
