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

QString asSentence(const QString &words)
{
    return words.left(1).toUpper() + words.mid(1) + (words.endsWith('.') ? "" : ".");
}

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
    QStringList constants;
    for (std::size_t column = sheet.columns.size(); column-- > 0;) {
        const bool canMove = sheet.holdsText(column) || sheet.columns[column].isParameter;
        if (sheet.rows.size() < 3 || sheet.columns.size() < 3 || !canMove || sheet.countsOfTexts(column).size() > 1)
            continue;
        constants.prepend(Text::tr("%1: %2").arg(sheet.columns[column].heading, sheet.textAt(0, column)));
        sheet.removeColumn(column);
    }
    if (!constants.isEmpty())
        sheet.notes.prepend(asSentence(Text::tr("For every row: %1").arg(constants.join("; "))));
}

// A long remark that repeats becomes a letter, with its words in the note.
void letterRepeatedRemarks(Sheet &sheet)
{

    constexpr int letterCount = 26;
    QStringList remarks;
    for (std::size_t column = 1; column < sheet.columns.size(); ++column) {
        const auto counts = sheet.countsOfTexts(column);
        const int longestLabel = QStringList{"note", "notes", "remarks"}.contains(sheet.columns[column].id) ? 8 : 30;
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
        sheet.notes.append(QStringLiteral("(%1) ").arg(QChar('a' + i)) + asSentence(remarks[i]));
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

// Rows that begin alike make one part, if there are few such groups. Otherwise the parts are of one length.
std::vector<std::vector<TableRow>> partsToFold(const Sheet &sheet, std::size_t mostParts)
{
    constexpr std::size_t leastRowsInPart = 6;
    std::vector<std::vector<TableRow>> parts;
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
        if (row == 0 || sheet.textAt(row, 0) != sheet.textAt(row - 1, 0))
            parts.emplace_back();
        parts.back().push_back(sheet.rows[row]);
    }
    if (parts.size() > 1 && parts.size() <= mostParts && sheet.rows.size() >= 2 * leastRowsInPart)
        return parts;
    parts.assign(std::clamp<std::size_t>(sheet.rows.size() / leastRowsInPart, 1, mostParts), {});
    const std::size_t height = (sheet.rows.size() + parts.size() - 1) / parts.size();
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        parts[row / height].push_back(sheet.rows[row]);
    return parts;
}

void foldIfNarrow(Sheet &sheet)
{
    constexpr int longestCell = 10;
    constexpr std::array<std::size_t, 5> mostPartsByWidth{1, 4, 4, 4, 2};
    const std::vector<TableColumn> columns = sheet.columns;
    if (columns.size() >= mostPartsByWidth.size())
        return;
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        for (std::size_t column = 0; column < columns.size(); ++column)
            if (sheet.textAt(row, column).size() > longestCell)
                return;
    auto parts = partsToFold(sheet, mostPartsByWidth.at(columns.size()));
    sheet.rows.assign(std::ranges::max(parts, {}, &std::vector<TableRow>::size).size(), {});
    sheet.columns.clear();
    for (std::vector<TableRow> &part : parts) {
        sheet.columns.insert(sheet.columns.end(), columns.begin(), columns.end());
        sheet.columns[sheet.columns.size() - columns.size()].startsPart = &part != &parts.front();
        part.resize(sheet.rows.size(), TableRow(columns.size()));
        for (std::size_t row = 0; row < part.size(); ++row)
            std::ranges::copy(part[row], std::back_inserter(sheet.rows[row]));
    }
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
    const auto lead = [place = key - ordered.columns.begin()](auto &cells) {
        std::rotate(cells.begin(), cells.begin() + place, cells.begin() + place + 1);
    };
    lead(ordered.columns);
    std::ranges::for_each(rows, lead);
    std::ranges::stable_sort(rows, {}, [](const TableRow &row) { return row.front().number(); });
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
