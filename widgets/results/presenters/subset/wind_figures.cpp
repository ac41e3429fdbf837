#include "widgets/results/presenters/subset/wind_figures.h"

#include "widgets/results/analysis/wind_classes.h"

#include <numeric>

namespace spindrift {
namespace {

using WindShares = std::array<double, windCellCount>;
using SeasonIndex = std::optional<std::size_t>; ///< None for the whole year.

double sectorCentreOf(const WindTable &wind, std::size_t cell)
{
    return wind.byDirection && cell > 0 ? 30.0 * static_cast<double>(cell % windSectorCount) : noValue;
}

Season seasonAt(std::size_t index, bool southern)
{
    return allSeasons[(index + (southern ? 2 : 0)) % 4];
}

// Up to the strongest wind that is not very rare.
std::size_t speedClassesToShow(const WindMatchedSubset &subset)
{
    std::size_t count = 2;
    for (std::size_t cell = 0; cell < windCellCount; ++cell)
        if (subset.longTerm.yearShare(cell) >= 2e-4 ||
            std::ranges::any_of(subset.quotas, [cell](const auto &season) { return season[cell] > 0; }))
            count = std::max(count, cell / windSectorCount + 1);
    return count;
}

template <typename Value>
Value inSeasonOrYear(const BySeasonAndCell<Value> &values, SeasonIndex season, std::size_t cell)
{
    return season ? values[*season][cell] : values[0][cell] + values[1][cell] + values[2][cell] + values[3][cell];
}

Link membersOfWindCell(const WindMatchedSubset &subset, SeasonIndex season, std::size_t cell)
{
    Link link{.title = Text::tr("Members drawn for this wind")};
    for (const SubsetMember &member : subset.members)
        if (member.windCell == cell && (!season || seasonIndexOf(toCivil(member.time).month) == *season))
            link.times.push_back(member.time);
    std::ranges::sort(link.times);
    return link;
}

Panel windCellsPanel(const std::shared_ptr<const SiteSubset> &subset, SeasonIndex season, bool showsQuotas,
                     const QString &title)
{
    const WindMatchedSubset &drawn = subset->drawn;
    const BySeasonAndCell<int> counts = drawn.drawnCounts();
    const std::size_t speedCount = speedClassesToShow(drawn);
    Cells cells{evenEdges(-15.0, 30.0, windSectorCount), evenEdges(-0.5, 1.0, speedCount)};
    cells.scale.highest = 0.0;
    for (std::size_t cell = 0; cell < speedCount * windSectorCount; ++cell) {
        const int quota = inSeasonOrYear(drawn.quotas, season, cell);
        const double value = showsQuotas ? quota : 100.0 * drawn.longTerm.yearShare(cell);
        const bool isShort = showsQuotas && inSeasonOrYear(counts, season, cell) < quota;
        cells.cells.push_back({value > 0.0 ? value : noValue,
                               value >= 0.05 ? fixed(value, showsQuotas ? 0 : 1) : QString(), isShort, isShort});
        cells.scale.highest = std::max(cells.scale.highest, 1.4 * value);
    }
    cells.probe.readout = [subset, season, counts](std::size_t cell) {
        return Text::tr("Knots: %1\nLong term: %2\nQuota: %3\nDrawn: %4")
            .arg(windSpeedTerm(cell / windSectorCount).name,
                 withUnit(100.0 * inSeasonOrYear(subset->drawn.longTerm.shares, season, cell), 2, "%"))
            .arg(inSeasonOrYear(subset->drawn.quotas, season, cell))
            .arg(inSeasonOrYear(counts, season, cell));
    };
    cells.probe.link = [subset, season](std::size_t cell) { return membersOfWindCell(subset->drawn, season, cell); };
    Panel panel{.title = title,
                .x = {.title = Text::tr("Wind from (°)"), .labelled = drawn.longTerm.byDirection, .grid = false},
                .y = {.title = Text::tr("Wind (knots)"), .grid = false},
                .layers = {std::move(cells)}};
    for (int degrees = 0; degrees < 360; degrees += 60)
        panel.x.ticks.push_back({static_cast<double>(degrees), QString::number(degrees)});
    for (std::size_t speed = 0; speed < speedCount; ++speed)
        panel.y.ticks.push_back({static_cast<double>(speed), windSpeedTerm(speed).name});
    return panel;
}

// Per cent in each class of speed, or in each sector.
std::vector<double> windMargin(const WindShares &shares, bool bySector)
{
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    std::vector<double> percents(bySector ? windSectorCount : windSpeedClassCount);
    for (std::size_t cell = bySector ? windSectorCount : 0; cell < windCellCount; ++cell)
        percents[bySector ? cell % windSectorCount : cell / windSectorCount] += 100.0 * shares[cell] / total;
    return percents;
}

} // namespace

std::vector<Panel> windMatchPanels(const SiteData &data, const SiteSubset &subset, const Selection &whole)
{
    const WindTable &wind = subset.drawn.longTerm;
    WindShares ofMembers{};
    WindShares longTerm{};
    WindShares ofWhole{};
    for (const std::size_t serial : subset.serials)
        ++ofMembers[subset.drawn.members[serial - 1].windCell];
    for (std::size_t cell = 0; cell < windCellCount; ++cell)
        longTerm[cell] = wind.yearShare(cell);
    const auto speeds = data.states[quantity::windSpeed];
    const auto directions = data.states[quantity::windDirection];
    // This site's wind cannot be set beside that of another.
    for (std::size_t i = 0; i < whole.size() && subset.settings.windSite.empty(); ++i) {
        const double speed = speeds[whole.rows[i]];
        if (const auto cell = windCellOf(speed, directions[whole.rows[i]], wind.byDirection); cell && hasValue(speed))
            ofWhole[*cell] += whole.weights[i];
    }
    std::vector<Panel> panels;
    for (const bool bySector : {false, true}) {
        Panel &panel = panels.emplace_back(
            Panel{.x = {.title = bySector ? Text::tr("Wind from (°)") : Text::tr("Wind up to (knots)"), .grid = false},
                  .y = {.title = Text::tr("Time (%)"), .from = 0.0}});
        if (bySector && !wind.byDirection) {
            panel.note = Text::tr("No directions");
            continue;
        }
        Bars bars{.legend = Text::tr("Subset")};
        Curve target{.style = {.ink = Ink::Black, .dash = Qt::NoPen, .symbol = Symbol::Diamond},
                     .legend = Text::tr("Long-term wind")};
        Curve all{.style = seriesStyle(1), .legend = Text::tr("All sea states")};
        for (std::size_t i = 0; i < (bySector ? windSectorCount : speedClassesToShow(subset.drawn)); ++i) {
            const auto x = static_cast<double>(i);
            bars.bars.push_back({x - 0.4, x + 0.4, windMargin(ofMembers, bySector)[i]});
            target.points.emplace_back(x, windMargin(longTerm, bySector)[i]);
            all.points.emplace_back(x, windMargin(ofWhole, bySector)[i]);
            if (i % (bySector ? 3 : 2) == 0 && i < windClassLimitsKnots.size())
                panel.x.ticks.push_back(
                    {x, bySector ? QString::number(30 * i) : QString::number(windClassLimitsKnots[i])});
        }
        bars.probe.link = [members = subset.drawn.members, bySector](std::size_t bar) {
            Link link{.title = Text::tr("Members drawn for this wind")};
            for (const SubsetMember &member : members)
                if (bySector ? member.windCell > 0 && member.windCell % windSectorCount == bar
                             : member.windCell / windSectorCount == bar)
                    link.times.push_back(member.time);
            std::ranges::sort(link.times);
            return link;
        };
        panel.layers = {std::move(bars), std::move(all), std::move(target)};
    }
    return panels;
}

std::vector<Figure> quotaFigures(const std::shared_ptr<const SiteSubset> &subset, bool southernHemisphere)
{
    const QString key = Text::tr("Calms are in the first column. Outlined: quotas that fell short.");
    std::vector<Figure> figures{{.title = Text::tr("The long-term wind and the quotas"),
                                 .caption = key,
                                 .panels = {windCellsPanel(subset, {}, false, Text::tr("Per cent of time")),
                                            windCellsPanel(subset, {}, true, Text::tr("Sea states to draw"))},
                                 .columnCount = 2,
                                 .heightOverWidth = 0.45}};
    for (std::size_t season = 0; season < allSeasons.size(); ++season) {
        if (season % 2 == 0)
            figures.push_back(
                {.title = Text::tr("Quotas by season"), .caption = key, .columnCount = 2, .heightOverWidth = 0.45});
        const auto &quotas = subset->drawn.quotas[season];
        figures.back().panels.push_back(windCellsPanel(
            subset, season, true,
            Text::tr("%1: %2").arg(
                monthsText(seasonMonths(seasonAt(season, southernHemisphere), southernHemisphere), southernHemisphere),
                QString::number(std::accumulate(quotas.begin(), quotas.end(), 0)))));
    }
    return figures;
}

Table longTermWindTable(const WindTable &wind)
{
    Table table{"wind_table", Text::tr("Long-term wind"), {{"knots", Text::tr("Knots")}}};
    std::ranges::move(windSectorColumns(2), std::back_inserter(table.columns));
    std::vector<TableRow> rows;
    for (std::size_t speed = 0; speed < windSpeedClassCount && !wind.empty(); ++speed) {
        const bool hasSectors = wind.byDirection && speed > 0;
        TableRow &row = rows.emplace_back(TableRow{windSpeedTerm(speed)});
        for (std::size_t sector = 0; sector < windSectorCount; ++sector)
            row.emplace_back(hasSectors ? 100.0 * wind.yearShare(speed * windSectorCount + sector) : noValue);
        row.emplace_back(hasSectors ? noValue : 100.0 * wind.yearShare(speed * windSectorCount));
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("Per cent of time.");
    return table;
}

Table quotaTable(const std::shared_ptr<const SiteSubset> &subset, bool southernHemisphere, bool onlyShort)
{
    Table table{onlyShort ? "shortfall" : "quotas",
                onlyShort ? Text::tr("Shortfall") : Text::tr("Quotas"),
                {{"season", Text::tr("Season")},
                 {"knots", Text::tr("Knots")},
                 {"direction", Text::tr("From (°)"), 0},
                 {"exact", Text::tr("Exact share")},
                 {"quota", Text::tr("Quota")},
                 {"drawn", Text::tr("Drawn")},
                 {"short", Text::tr("Short")}}};
    const WindMatchedSubset &drawn = subset->drawn;
    const BySeasonAndCell<int> counts = drawn.drawnCounts();
    std::vector<TableRow> rows;
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (std::size_t index = 0; index < allSeasons.size(); ++index) {
        const Season season = seasonAt(index, southernHemisphere);
        for (std::size_t cell = 0; cell < windCellCount; ++cell) {
            const int quota = drawn.quotas[index][cell];
            if (quota <= (onlyShort ? counts[index][cell] : 0))
                continue;
            rows.push_back({Term{toQString(seasonId(season)), seasonName(season)},
                            windSpeedTerm(cell / windSectorCount), sectorCentreOf(drawn.longTerm, cell),
                            subset->settings.size * drawn.longTerm.shares[index][cell], quota, counts[index][cell],
                            quota - counts[index][cell]});
            places.emplace_back(index, cell);
        }
    }
    table.setRows(std::move(rows));
    table.linkAt = [subset, places](std::size_t row, std::size_t) {
        return membersOfWindCell(subset->drawn, places[row].first, places[row].second);
    };
    return table;
}

} // namespace spindrift
