#include "widgets/results/presenters/monthly/return_tables.h"

#include "widgets/results/analysis/calendar.h"
#include "widgets/results/values/text.h"

#include <algorithm>

namespace spindrift {
namespace {

Table returnTable(const QString &id, const QString &title, std::vector<TableColumn> columns)
{
    columns.insert(columns.end(), {{"valid", Text::tr("Observations")},
                                   {"possible", Text::tr("Possible"), 0},
                                   {"return_percent", Text::tr("Data return (%)"), 1}});
    return {id, title, std::move(columns)};
}

TableRow returnRow(TableRow cells, const ReturnCount &count)
{
    cells.insert(cells.end(), {count.valid, std::round(count.possible), 100.0 * count.fraction()});
    return cells;
}

} // namespace

Table returnByMonthTable(const ReturnBreakdown &breakdown)
{
    std::vector<TableRow> rows;
    for (int month = 1; month <= 12; ++month)
        if (const ReturnCount &count = breakdown.byCalendarMonth[month - 1]; count.span)
            rows.push_back(returnRow({monthTerm(month)}, count));
    Table table =
        returnTable("return_by_month", Text::tr("Data return by calendar month"), {{"month", Text::tr("Month")}});
    table.setRows(std::move(rows));
    return table;
}

Table returnByIntervalTable(const ReturnBreakdown &breakdown)
{
    const auto day = [](UtcSeconds time) { return Term{toQString(formatIsoTime(time)), dateText(time)}; };
    std::vector<TableRow> rows;
    rows.reserve(breakdown.byInterval.size());
    for (const auto &[seconds, count] : breakdown.byInterval)
        rows.push_back(returnRow(
            {static_cast<double>(seconds) / 60.0, day(count.span.value().from), day(count.span.value().to)}, count));
    Table table = returnTable("return_by_interval", Text::tr("Data return by recording interval"),
                              {{"minutes", Text::tr("Interval (min)"), TableColumn::significantDigits},
                               {"first", Text::tr("First")},
                               {"last", Text::tr("Last")}});
    if (rows.size() > 1)
        table.note =
            Text::tr("An interval need not have been in use for all the time between its first day and its last.");
    table.setRows(std::move(rows));
    return table;
}

QString poorestMonthSentence(const ReturnBreakdown &breakdown)
{
    std::vector<int> months;
    const auto percentOf = [&breakdown](int month) { return 100.0 * breakdown.byCalendarMonth[month - 1].fraction(); };
    for (int month = 1; month <= 12; ++month)
        if (hasValue(percentOf(month)))
            months.push_back(month);
    if (months.empty())
        return {};
    const auto [poorest, best] = std::ranges::minmax(months, {}, percentOf);
    if (percentOf(best) - percentOf(poorest) < 2.0)
        return {};
    return Text::tr("It is lowest in %1, at %2 %, and highest in %3, at %4 %.")
        .arg(monthName(poorest), fixed(percentOf(poorest), 0), monthName(best), fixed(percentOf(best), 0));
}

} // namespace spindrift
