#include "widgets/results/report/paper_table.h"

#include "widgets/results/values/text.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace spindrift {
namespace {

/// A table whose rows are all at hand, and whose columns are all shown.
struct Sheet
{
    std::vector<TableColumn> columns;
    std::vector<TableRow> rows;
    QStringList notes;

    [[nodiscard]] QString textAt(std::size_t row, std::size_t column) const
    {
        return displayText(rows[row][column], columns[column]);
    }

    [[nodiscard]] std::map<QString, std::size_t> countsOfTexts(std::size_t column) const
    {
        std::map<QString, std::size_t> counts;
        for (std::size_t row = 0; row < rows.size(); ++row)
            ++counts[textAt(row, column)];
        return counts;
    }

    [[nodiscard]] bool holdsText(std::size_t column) const
    {
        return std::ranges::any_of(rows, [column](const TableRow &row) { return row[column].isText(); });
    }

    void removeColumn(std::size_t column)
    {
        const auto place = static_cast<std::ptrdiff_t>(column);
        columns.erase(columns.begin() + place);
        for (TableRow &row : rows)
            row.erase(row.begin() + place);
    }
};

Sheet sheetOf(const Table &table)
{
    constexpr std::size_t mostRows = 1000;
    Sheet sheet{.columns = table.columns, .notes = {table.note}};
    for (std::size_t row = 0; row < std::min(table.rowCount, mostRows); ++row)
        sheet.rows.push_back(table.rowAt(row));
    if (table.rowCount > mostRows)
        sheet.notes.append(
            Text::tr("Only the first %1 of %2 rows are printed.").arg(countText(mostRows), countText(table.rowCount)));
    for (std::size_t column = sheet.columns.size(); column-- > 0;) {
        const auto counts = sheet.countsOfTexts(column);
        if (sheet.columns[column].heading.isEmpty() || (counts.size() == 1 && counts.contains({})))
            sheet.removeColumn(column);
    }
    return sheet;
}

void moveConstantsToNote(Sheet &sheet)
{
    for (std::size_t column = sheet.columns.size(); column-- > 0;) {
        if (sheet.rows.size() < 3 || sheet.columns.size() < 3 || !sheet.holdsText(column) ||
            sheet.countsOfTexts(column).size() > 1)
            continue;
        const QString text = sheet.textAt(0, column);
        sheet.notes.prepend(Text::tr("%1, in every row: %2").arg(sheet.columns[column].heading, text) +
                            (text.endsWith('.') ? "" : "."));
        sheet.removeColumn(column);
    }
}

// A long remark that repeats becomes a letter, with its words in the note.
void letterRepeatedRemarks(Sheet &sheet)
{
    constexpr int longestLabel = 24;
    constexpr int letterCount = 26;
    QStringList remarks;
    for (std::size_t column = 1; column < sheet.columns.size(); ++column) {
        const auto counts = sheet.countsOfTexts(column);
        for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
            const QString text = sheet.textAt(row, column);
            if (text.size() <= longestLabel || counts.at(text) < 3)
                continue;
            if (!remarks.contains(text) && remarks.size() < letterCount)
                remarks.append(text);
            if (remarks.contains(text))
                sheet.rows[row][column] =
                    QStringLiteral("(%1)").arg(QChar('a' + static_cast<int>(remarks.indexOf(text))));
        }
    }
    for (int i = 0; i < remarks.size(); ++i)
        sheet.notes.append(QStringLiteral("(%1) ").arg(QChar('a' + i)) + remarks[i] +
                           (remarks[i].endsWith('.') ? "" : "."));
}

// The name of a group of rows is given once.
void blankRepeatedGroups(Sheet &sheet)
{
    if (sheet.columns.size() < 3 || !sheet.holdsText(0) || !sheet.holdsText(1))
        return;
    for (std::size_t row = sheet.rows.size(); row-- > 1;)
        if (sheet.textAt(row, 0) == sheet.textAt(row - 1, 0))
            sheet.rows[row][0] = QString();
}

void foldIfNarrow(Sheet &sheet)
{
    constexpr std::size_t mostColumns = 12;
    constexpr std::size_t leastRowsInPart = 6;
    constexpr int longestCell = 10;
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        for (std::size_t column = 0; column < sheet.columns.size(); ++column)
            if (sheet.textAt(row, column).size() > longestCell)
                return;
    const std::size_t width = sheet.columns.size();
    const std::size_t partCount =
        std::min({width <= 3 ? mostColumns / width : 8 / width, sheet.rows.size() / leastRowsInPart, std::size_t{4}});
    if (partCount < 2)
        return;
    const std::size_t height = (sheet.rows.size() + partCount - 1) / partCount;
    sheet.rows.resize(height * partCount, TableRow(width));
    const std::vector<TableColumn> columns = sheet.columns;
    for (std::size_t part = 1; part < partCount; ++part) {
        sheet.columns.insert(sheet.columns.end(), columns.begin(), columns.end());
        sheet.columns[part * width].startsPart = true;
        for (std::size_t row = 0; row < height; ++row)
            std::ranges::copy(sheet.rows[part * height + row], std::back_inserter(sheet.rows[row]));
    }
    sheet.rows.resize(height);
}

} // namespace

Table tableInOrder(const Table &table)
{
    Table ordered = forReading(table);
    const auto key = std::ranges::find(ordered.columns, table.printedInOrderOf, &TableColumn::id);
    if (table.printedInOrderOf.isEmpty() || key == ordered.columns.end())
        return ordered;
    std::vector<TableRow> rows;
    rows.reserve(ordered.rowCount);
    for (std::size_t row = 0; row < ordered.rowCount; ++row)
        rows.push_back(ordered.rowAt(row));
    std::ranges::stable_sort(
        rows, {}, [column = key - ordered.columns.begin()](const TableRow &row) { return row[column].number(); });
    ordered.setRows(std::move(rows));
    return ordered;
}

Table tableForPaper(const Table &table)
{
    Sheet sheet = sheetOf(tableInOrder(table));
    if (!sheet.columns.empty()) {
        moveConstantsToNote(sheet);
        letterRepeatedRemarks(sheet);
        blankRepeatedGroups(sheet);
        foldIfNarrow(sheet);
    }
    Table printed{
        .id = table.id, .title = table.title, .columns = sheet.columns, .note = sheet.notes.join(' ').trimmed()};
    printed.setRows(std::move(sheet.rows));
    return printed;
}

} // namespace spindrift
