#include "widgets/results/presenters/scatter/scatter_tables.h"

namespace spindrift {
namespace {

std::vector<TableColumn> shareColumns(std::vector<TableColumn> leading)
{
    leading.insert(leading.end(), {{"count", Text::tr("Observations")},
                                   {"ppt", Text::tr("Time (ppt)"), 3},
                                   {"energy_ppt", Text::tr("Energy (ppt)"), 3}});
    return leading;
}

// A zero in every empty cell would hide the few seas that matter.
TableCell matrixCell(const ScatterCell &cell, const ScatterLook &look)
{
    TableCell shown(measured(cell, look));
    shown.mark = cell.count == 0 ? TableCell::Mark::Blank : TableCell::Mark::NeverZero;
    return shown;
}

Table marginTable(const QString &id, const ShownQuantity &shown, const TableColumn &limit,
                  const std::vector<ScatterCell> &margin, const Classes &classes)
{
    Table table{id, Text::tr("By %1").arg(shown.symbol), shareColumns({limit})};
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < margin.size(); ++i)
        if (margin[i].count > 0 || !rows.empty())
            rows.push_back({classes.upperLimit(i), margin[i].count, margin[i].timePpt, margin[i].energyPpt});
    table.setRows(std::move(rows));
    return table;
}

} // namespace

// Calms lie in no column, but count in the totals.
Table matrixTable(const Scatter &scatter, const ScatterLook &look, std::size_t firstColumn)
{
    const int shareDecimals = look.isInPerCent() ? 2 : 1;
    const int decimals = look.measure == ScatterMeasure::Count ? 0 : shareDecimals;
    const std::vector<ScatterCell> rowTotals = scatter.yMargin();
    const std::vector<ScatterCell> columnTotals = scatter.xMargin();

    Table table{
        "matrix",
        Text::tr("Matrix of %1 and %2").arg(look.y.symbol, look.x.symbol),
        {look.y.column("lower", Text::tr("%1 above").arg(look.y.symbol)), look.y.column("upper", Text::tr("Up to"))}};
    for (std::size_t column = firstColumn; column < scatter.columnCount; ++column) {
        const QString limit = brief(scatter.pair.xClasses.upperLimit(column));
        table.columns.push_back({"to_" + limit, limit, decimals});
    }
    table.columns.push_back({"total", Text::tr("Total"), decimals});
    table.note =
        Text::tr("%1. Across: the upper limit of each class of %2.").arg(measureName(look), look.x.axisTitle());

    std::vector<TableRow> rows;
    for (std::size_t row = 0; row < scatter.rowCount; ++row) {
        TableRow &cells =
            rows.emplace_back(TableRow{scatter.pair.yClasses.lowerLimit(row), scatter.pair.yClasses.upperLimit(row)});
        for (std::size_t column = firstColumn; column < scatter.columnCount; ++column)
            cells.push_back(matrixCell(scatter.at(row, column), look));
        cells.push_back(matrixCell(rowTotals[row], look));
    }
    if (!rows.empty()) {
        TableRow &totals = rows.emplace_back(TableRow{Term{{}, Text::tr("Total")}, {}});
        ScatterCell whole = scatter.calms;
        for (const ScatterCell &total : std::span(columnTotals).subspan(firstColumn)) {
            totals.push_back(matrixCell(total, look));
            whole += total;
        }
        totals.emplace_back(measured(whole, look));
    }
    table.setRows(std::move(rows));
    return table;
}

std::vector<TableColumn> cellColumns(const ScatterLook &look)
{
    const bool isAgainstPeriod = look.x.definition.isOfWaves() && look.x.unit == "s";
    return shareColumns(
        {look.y.column("%1_to", Text::tr("%1 up to").arg(look.y.symbol)),
         look.x.column(isAgainstPeriod ? "period_to" : "%1_to", Text::tr("%1 up to").arg(look.x.symbol))});
}

std::vector<TableRow> cellRows(const Scatter &scatter)
{
    std::vector<TableRow> rows;
    const auto add = [&](double yLimit, double xLimit, const ScatterCell &cell) {
        if (cell.count > 0)
            rows.push_back({yLimit, xLimit, cell.count, cell.timePpt, cell.energyPpt});
    };
    add(scatter.calmsAreLowest ? scatter.pair.yClasses.upperLimit(0) : noValue, noValue, scatter.calms);
    for (std::size_t i = 0; i < scatter.cells.size(); ++i)
        add(scatter.pair.yClasses.upperLimit(i / scatter.columnCount),
            scatter.pair.xClasses.upperLimit(i % scatter.columnCount), scatter.cells[i]);
    return rows;
}

std::vector<Table> scatterTables(const std::shared_ptr<const SiteData> &data,
                                 const std::shared_ptr<const Selection> &selection, const Scatter &scatter,
                                 const ScatterLook &look)
{
    Table cells{"cells", Text::tr("Cells"), cellColumns(look)};
    cells.setRows(cellRows(scatter));
    cells.linkAt = [owner = data, selection, pair = scatter.pair, rowAt = cells.rowAt](std::size_t row, std::size_t) {
        const TableRow values = rowAt(row);
        const TableCell &yLimit = values[0];
        const TableCell &xLimit = values[1];
        if (xLimit.isEmpty())
            return Link{};
        return Link{.times = timesInCell(pair, *selection, pair.yClasses.indexOf(yLimit.number()),
                                         pair.xClasses.indexOf(xLimit.number()))};
    };
    if (scatter.pair.along.areSeaStates())
        cells.note = estimatedTeNote(data->states, selection->rows);
    return {matrixTable(scatter, look, scatter.firstFilledColumn()), cells,
            marginTable("hs_margin", look.y, cells.columns[0], scatter.yMargin(), scatter.pair.yClasses),
            marginTable("period_margin", look.x, cells.columns[1], scatter.xMargin(), scatter.pair.xClasses)};
}

} // namespace spindrift
