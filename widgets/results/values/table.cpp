#include "widgets/results/values/table.h"

#include "widgets/results/values/text.h"

namespace spindrift {

TableCell::TableCell(double number)
{
    if (std::isfinite(number))
        value = number;
}

double TableCell::number() const
{
    if (const auto *whole = std::get_if<std::int64_t>(&value))
        return static_cast<double>(*whole);
    if (const auto *stamp = std::get_if<Stamp>(&value))
        return static_cast<double>(stamp->time);
    const auto *real = std::get_if<double>(&value);
    return real != nullptr ? *real : noValue;
}

void Table::setRows(std::vector<TableRow> rows)
{
    rowCount = rows.size();
    rowAt = [shared = std::make_shared<const std::vector<TableRow>>(std::move(rows))](std::size_t row) {
        return (*shared)[row];
    };
}

std::vector<std::size_t> Table::shownColumns() const
{
    std::vector<std::size_t> shown;
    for (std::size_t column = 0; column < columns.size(); ++column)
        if (!columns[column].heading.isEmpty())
            shown.push_back(column);
    return shown;
}

Table summaryTable(const QString &id, const QString &title, const std::vector<SummaryItem> &items)
{
    Table table{id, title};
    TableRow row;
    for (const SummaryItem &item : items) {
        table.columns.push_back({item.id, item.heading, item.decimals});
        row.push_back(item.value);
    }
    table.setRows({row});
    table.isSummary = true;
    return table;
}

Table forReading(const Table &table)
{
    if (!table.isSummary)
        return table;
    Table list{table.id, table.title, {{"quantity", Text::tr("Quantity")}, {"value", Text::tr("Value")}}};
    const TableRow values = table.rowAt(0);
    std::vector<TableRow> rows;
    std::vector<std::size_t> columns;
    for (const std::size_t column : table.shownColumns()) {
        if (!values[column].isEmpty()) {
            rows.push_back({table.columns[column].heading, displayText(values[column], table.columns[column])});
            columns.push_back(column);
        }
    }
    list.setRows(std::move(rows));
    list.note = table.note;
    if (table.linkAt)
        list.linkAt = [linkAt = table.linkAt, columns](std::size_t row, std::size_t) {
            return linkAt(0, columns[row]);
        };
    return list;
}

QString displayText(const TableCell &cell, const TableColumn &column)
{
    QString text;
    if (const auto *real = std::get_if<double>(&cell.value))
        text = !cell.decimals && column.decimals == TableColumn::significantDigits
                   ? significant(*real, 5)
                   : fixed(*real, cell.decimals.value_or(column.decimals));
    else if (const auto *whole = std::get_if<std::int64_t>(&cell.value))
        text = QString::number(*whole);
    else if (const auto *stamp = std::get_if<Stamp>(&cell.value))
        text = timeText(stamp->time);
    else if (const auto *term = std::get_if<Term>(&cell.value))
        text = term->name;
    else if (const auto *words = std::get_if<QString>(&cell.value))
        text = *words;
    if (text.isEmpty())
        return text;
    switch (cell.mark) {
    case TableCell::Mark::None:
        break;
    case TableCell::Mark::Starred:
        return text + '*';
    case TableCell::Mark::Bracketed:
        return '(' + text + ')';
    case TableCell::Mark::Unbounded:
        return Text::tr("not bounded");
    case TableCell::Mark::Blank:
        return {};
    case TableCell::Mark::NeverZero:
        return text.toDouble() == 0.0 ? '<' + fixed(std::pow(10.0, -column.decimals), column.decimals) : text;
    }
    return text;
}

Term statusTerm(Status status)
{
    return {toQString(statusId(status)), toQString(statusName(status))};
}

Term compassTerm(std::size_t eighth)
{
    const std::array names{Text::tr("N"), Text::tr("NE"), Text::tr("E"), Text::tr("SE"),
                           Text::tr("S"), Text::tr("SW"), Text::tr("W"), Text::tr("NW")};
    return {std::array{"N", "NE", "E", "SE", "S", "SW", "W", "NW"}.at(eighth), names.at(eighth)};
}

Term testsTerm(TestSet tests)
{
    QStringList ids;
    QStringList names;
    for (const QualityTest test : testsIn(tests)) {
        ids.append(toQString(testId(test)));
        names.append(toQString(testName(test)));
    }
    return {ids.join(';'), names.join(", ")};
}

Table topicSummary(const std::vector<SummaryItem> &items)
{
    Table table = summaryTable("summary", Text::tr("Summary"), items);
    table.needsTopicInTitle = true;
    return table;
}

Term yesOrNoTerm(bool isSo)
{
    return isSo ? Term{"1", Text::tr("yes")} : Term{"0", Text::tr("no")};
}

} // namespace spindrift
