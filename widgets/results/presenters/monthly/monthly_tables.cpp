#include "core/records/tucker_draper.h"
#include "widgets/results/presenters/monthly/monthly_topics.h"
#include "widgets/results/presenters/monthly/return_tables.h"

namespace spindrift {
namespace {

struct Statistic
{
    QString id;
    QString title;
    QString unit;
    int decimals = 0;
    double (*of)(const MonthSummary &) = nullptr;
    bool isMarked = false; ///< It is thrown off by missing data, and has a highest value worth underlining.
};

std::vector<Statistic> statisticsOf(const ShownQuantity &quantity)
{
    const int decimals = quantity.unit == "s" ? 1 : quantity.definition.decimals;
    const QString &symbol = quantity.symbol;
    QString squaredUnit = quantity.unit.size() > 1 ? '(' + quantity.unit + ')' : quantity.unit;
    if (!squaredUnit.isEmpty())
        squaredUnit += "²";
    return {{"mean", Text::tr("Monthly mean of %1").arg(symbol), quantity.unit, decimals,
             [](const MonthSummary &month) { return month.mean; }, true},
            {"max", Text::tr("Monthly maximum of %1").arg(symbol), quantity.unit, decimals,
             [](const MonthSummary &month) { return month.maximum; }, true},
            {"median", Text::tr("Monthly median of %1").arg(symbol), quantity.unit, decimals,
             [](const MonthSummary &month) { return month.median; }, true},
            {"p90", Text::tr("Monthly 90th percentile of %1").arg(symbol), quantity.unit, decimals,
             [](const MonthSummary &month) { return month.percentile90; }, true},
            {"variance", Text::tr("Monthly variance of %1").arg(symbol), squaredUnit, 2,
             [](const MonthSummary &month) { return month.variance; }, true},
            {"calms",
             Text::tr("Calms"),
             {},
             0,
             [](const MonthSummary &month) { return month.count > 0 ? static_cast<double>(month.calms) : noValue; }},
            {"return", Text::tr("Data return"), "%", 0,
             [](const MonthSummary &month) { return 100.0 * month.returnFraction; }},
            {"count", Text::tr("Observations"), {}, 0, [](const MonthSummary &month) {
                 return static_cast<double>(month.count);
             }}};
}

QString withItsUnit(const Statistic &statistic)
{
    return statistic.unit.isEmpty() ? statistic.title : QStringLiteral("%1 (%2)").arg(statistic.title, statistic.unit);
}

Link linkToMonth(const MonthSummary &month, const Statistic &statistic, const MonthlySeries &series)
{
    const bool opensRecord = statistic.id == "max" && hasValue(month.maximum) && !series.series.statuses.empty();
    return opensRecord ? Link{.times = {month.timeOfMaximum}} : Link{.span = month.span()};
}

TableCell::Mark markOfReturn(double fraction)
{
    if (fraction < 0.8 - 1e-9)
        return TableCell::Mark::Bracketed;
    return fraction <= 0.9 + 1e-9 ? TableCell::Mark::Starred : TableCell::Mark::None;
}

/// The summaries laid out year by month. A place outside the series, or the filter, has none.
class YearGrid
{
public:
    explicit YearGrid(std::shared_ptr<const MonthlySeries> series) : m_series(std::move(series))
    {
        const std::vector<MonthSummary> &months = m_series->months;
        m_places.resize(months.empty() ? 0
                                       : 12 * static_cast<std::size_t>(months.back().year - months.front().year + 1));
        for (const MonthSummary &month : months)
            m_places[12 * (month.year - firstYear()) + month.month - 1] = &month;
    }

    [[nodiscard]] int firstYear() const { return m_series->months.front().year; }
    [[nodiscard]] std::size_t yearCount() const { return m_places.size() / 12; }
    [[nodiscard]] const MonthSummary *at(std::size_t year, std::size_t month) const
    {
        return m_places[12 * year + month];
    }
    [[nodiscard]] const MonthlySeries &series() const { return *m_series; }

    [[nodiscard]] std::vector<TableRow> rows(const Statistic &statistic) const
    {
        std::vector<TableRow> cells(yearCount(), TableRow(13));
        for (std::size_t month = 0; month < 12; ++month) {
            TableCell *highest = nullptr;
            for (std::size_t year = 0; year < yearCount(); ++year) {
                cells[year][0] = firstYear() + static_cast<int>(year);
                const MonthSummary *summary = at(year, month);
                TableCell &cell = cells[year][month + 1] = summary != nullptr ? statistic.of(*summary) : noValue;
                if (cell.isEmpty() || !statistic.isMarked)
                    continue;
                cell.mark = markOfReturn(summary->returnFraction);
                highest = highest == nullptr || cell.number() > highest->number() ? &cell : highest;
            }
            if (highest != nullptr && yearCount() > 1)
                highest->underlined = true;
        }
        return cells;
    }

private:
    std::shared_ptr<const MonthlySeries> m_series;
    std::vector<const MonthSummary *> m_places;
};

QString marksKey()
{
    return Text::tr("* 10 to 20 % of the month is missing; ( ) more is. Underlined: the highest for that month.");
}

Table gridTable(const YearGrid &grid, const Statistic &statistic)
{
    Table table{statistic.id, withItsUnit(statistic), {{"year", Text::tr("Year")}}};
    for (int month = 1; month <= 12; ++month)
        table.columns.push_back({QStringLiteral("m%1").arg(month), shortMonthName(month), statistic.decimals});
    table.setRows(grid.rows(statistic));
    table.linkAt = [grid, statistic](std::size_t year, std::size_t column) {
        const MonthSummary *month = column > 0 ? grid.at(year, column - 1) : nullptr;
        return month != nullptr ? linkToMonth(*month, statistic, grid.series()) : Link{};
    };
    table.note = statistic.isMarked ? marksKey() : QString();
    return table;
}

Figure heatMap(const YearGrid &grid, const Statistic &statistic)
{
    // Many years go along the longer side.
    const bool yearsAcross = grid.yearCount() > 16;
    const std::vector<TableRow> rows = grid.rows(statistic);
    const auto placeOf = [yearsAcross, count = grid.yearCount()](std::size_t cell) {
        return yearsAcross ? std::pair(cell % count, cell / count) : std::pair(cell / 12, cell % 12);
    };
    Cells cells{evenEdges(0.5, 1.0, 12), evenEdges(grid.firstYear() - 0.5, 1.0, grid.yearCount())};
    cells.scale = {noValue, noValue, false, statistic.unit.isEmpty() ? statistic.title : statistic.unit};
    for (std::size_t i = 0; i < 12 * grid.yearCount(); ++i) {
        TableCell cell = rows[placeOf(i).first][placeOf(i).second + 1];
        const bool isThin = cell.mark == TableCell::Mark::Bracketed;
        if (yearsAcross)
            cell.mark = TableCell::Mark::None;
        cells.cells.push_back(
            {cell.number(),
             displayText(cell, {.decimals = yearsAcross && statistic.decimals == 2 ? 1 : statistic.decimals}),
             cell.underlined});
        cells.cells.back().hatched = isThin && yearsAcross;
        cells.scale.lowest = std::fmin(cells.scale.lowest, cell.number());
        cells.scale.highest = std::fmax(cells.scale.highest, cell.number());
    }
    if (statistic.id == "return")
        cells.scale = {0.0, 100.0, false, "%"};
    cells.probe.readout = [=](std::size_t cell) {
        const MonthSummary &month = *grid.at(placeOf(cell).first, placeOf(cell).second);
        return Text::tr("%1 %2: %3\nRecords: %4\nData return: %5")
            .arg(monthName(month.month), QString::number(month.year),
                 withUnit(statistic.of(month), statistic.decimals, statistic.unit), countText(month.count),
                 withUnit(100.0 * month.returnFraction, 1, "%"));
    };
    cells.probe.link = [=](std::size_t cell) {
        return linkToMonth(*grid.at(placeOf(cell).first, placeOf(cell).second), statistic, grid.series());
    };

    Axis months = monthAxis();
    Axis years{
        .from = cells.yEdges.front(), .to = cells.yEdges.back(), .scale = Axis::Scale::WholeNumbers, .grid = false};
    for (std::size_t year = 0; year < grid.yearCount() && !yearsAcross; ++year)
        years.ticks.push_back(
            {grid.firstYear() + static_cast<double>(year), QString::number(grid.firstYear() + static_cast<int>(year))});
    Axis &down = yearsAcross ? months : years;
    std::swap(down.from, down.to);
    if (yearsAcross)
        std::swap(cells.xEdges, cells.yEdges);
    QString key;
    if (statistic.isMarked)
        key =
            yearsAcross
                ? Text::tr("Corner marked: over 20 % of the month is missing. Underlined: the highest for that month.")
                : marksKey();
    return {.title = withItsUnit(statistic),
            .caption = (grid.series().caption + ' ' + key).trimmed(),
            .panels = {{.x = yearsAcross ? years : months, .y = down, .layers = {std::move(cells)}}},
            .heightOverWidth = yearsAcross ? 0.42 : 0.14 + 0.027 * static_cast<double>(grid.yearCount())};
}

Table longTable(const std::shared_ptr<const MonthlySeries> &series)
{
    const ShownQuantity &shown = series->quantity;
    return {"monthly",
            Text::tr("Month by month"),
            {{"year", Text::tr("Year")},
             {"month", Text::tr("Month")},
             {"count", Text::tr("Observations")},
             {"return_percent", Text::tr("Data return (%)"), 1},
             shown.column("mean", Text::tr("Mean")),
             shown.column("max", Text::tr("Maximum")),
             shown.column("median", Text::tr("Median")),
             shown.column("p90", Text::tr("90th percentile")),
             {"calms", shown.definition.isOfWaves() ? Text::tr("Calms") : QString()}},
            series->months.size(),
            [series](std::size_t row) -> TableRow {
                const MonthSummary &month = series->months[row];
                return {month.year, month.month,   month.count,  100.0 * month.returnFraction,
                        month.mean, month.maximum, month.median, month.percentile90,
                        month.calms};
            },
            [series](std::size_t row, std::size_t) { return Link{.span = series->months[row].span()}; }};
}

Table calmEffectTable(const MonthlySeries &series, bool hasCalms)
{
    Table table{"calm_effect",
                Text::tr("Effect of the value given to calms"),
                {{"month", Text::tr("Month")},
                 {"calms", Text::tr("Calms")},
                 {"mean", Text::tr("Mean Hs (m)")},
                 {"mean_with_zero", Text::tr("Mean with calms as 0 (m)")},
                 {"variance", Text::tr("Variance (m²)")},
                 {"variance_with_zero", Text::tr("Variance with calms as 0 (m²)")}}};
    if (!hasCalms || series.quantity.id != quantity::hs)
        return table;
    std::vector<TableRow> rows;
    int month = 0;
    for (const CalmEffect &effect : calmEffects(series.series, series.used->rows)) {
        ++month;
        if (effect.count > 0)
            rows.push_back({monthTerm(month), effect.calms, effect.meanMetres, effect.meanWithZeroMetres,
                            effect.varianceM2, effect.varianceWithZeroM2});
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("All other results take a calm as %1 m.").arg(brief(calmHeightMetres));
    return table;
}

Presentation gridsOf(const Request &request, const QStringList &tableIds, const QString &mappedId)
{
    const YearGrid grid(monthlySeries(request));
    Presentation result{.whyEmpty = grid.series().whyEmpty};
    for (const Statistic &statistic : statisticsOf(grid.series().quantity)) {
        if (!tableIds.contains(statistic.id))
            continue;
        result.tables.push_back(gridTable(grid, statistic));
        if (statistic.id == mappedId && result.whyEmpty.isEmpty())
            result.figures.push_back(heatMap(grid, statistic));
    }
    return result;
}

} // namespace

Presentation presentMonthlyTables(const Request &request)
{
    const auto series = monthlySeries(request);
    Presentation result = gridsOf(request, {"mean", "max", "median", "p90", "variance", "calms"},
                                  request.options[monthly_option::statistic()]);
    if (std::ranges::all_of(series->months, [](const MonthSummary &month) { return month.calms == 0; }))
        result.tables.back().rowCount = 0;
    result.tables.push_back(calmEffectTable(*series, result.tables.back().rowCount > 0));
    result.tables.insert(result.tables.begin(), longTable(series));
    std::vector<NamedValue> means;
    for (const MonthSummary &month : series->months)
        if (month.returnFraction >= 0.8)
            means.push_back({monthName(month.month) + ' ' + QString::number(month.year), month.mean});
    result.answer = rangeSentence(
        Text::tr("In months with at least 80 % data return, mean %1").arg(series->quantity.symbolInSentence()),
        series->quantity, means);
    return result;
}

Presentation presentDataReturn(const Request &request)
{
    Presentation result = gridsOf(request, {"return", "count"}, "return");
    if (request.filter.hasConditions() && !result.figures.empty()) {
        result.warnings.append(Warning{
            Text::tr(
                "Data return takes in every observation, whether or not it meets the filter's sectors and ranges."),
            {.command = Link::Command::ClearFilter}});
        result.figures.front().caption += ' ' + result.warnings.back().text;
    }
    const auto series = monthlySeries(request);
    const ReturnBreakdown breakdown = returnBreakdownOf(
        series->series, withoutConditions(request).selection(series->quantity.id)->rows, request.filter);
    result.tables.push_back(returnByMonthTable(breakdown));
    result.tables.push_back(returnByIntervalTable(breakdown));
    if (!result.whyEmpty.isEmpty())
        return result;
    const Selection &used = *series->used;
    const QString percent = withUnit(100.0 * used.returnFraction, 1, "%");
    result.answer =
        (Text::tr("Data return is %1, so the data stand for %2.").arg(percent, durationText(used.observedSeconds)) +
         ' ' + poorestMonthSentence(breakdown))
            .trimmed();
    result.keyResults = {{Text::tr("Data return"), percent}};
    return result;
}

} // namespace spindrift
