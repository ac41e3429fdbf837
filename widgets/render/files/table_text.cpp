#include "widgets/render/files/table_text.h"

#include "widgets/results/values/text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace spindrift {
namespace {

std::string scriptText(const TableCell &cell)
{
    if (const auto *real = std::get_if<double>(&cell.value))
        return formatNumber(*real, 10);
    if (const auto *whole = std::get_if<std::int64_t>(&cell.value))
        return std::to_string(*whole);
    if (const auto *stamp = std::get_if<Stamp>(&cell.value))
        return formatIsoTime(stamp->time);
    if (const auto *term = std::get_if<Term>(&cell.value))
        return term->id.toStdString();
    const auto *words = std::get_if<QString>(&cell.value);
    return words != nullptr ? words->toStdString() : std::string();
}

std::string delimitedField(const TableCell &cell, char separator)
{
    std::string text = scriptText(cell);
    if (!cell.isText() || text.empty())
        return text;
    if (std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos)
        text.insert(0, 1, '\'');
    if (text.find_first_of({separator, '"', '\n', '\r'}) == std::string::npos)
        return text;
    return '"' + toQString(text).replace('"', "\"\"").toStdString() + '"';
}

} // namespace

void writeDelimited(std::ostream &out, const Table &table, char separator)
{
    std::string line;
    const auto writeRow = [&](const TableRow &cells) {
        line.clear();
        for (const TableCell &cell : cells)
            line.append(delimitedField(cell, separator)).push_back(separator);
        line.back() = '\n';
        out << line;
    };
    TableRow ids;
    for (const TableColumn &column : table.columns)
        ids.emplace_back(column.id);
    writeRow(ids);
    for (std::size_t row = 0; row < table.rowCount; ++row)
        writeRow(table.rowAt(row));
}

void writeReadable(std::ostream &out, const Table &table)
{
    const Table shown = forReading(table);
    const std::vector<std::size_t> columns = shown.shownColumns();
    std::vector<int> widths(shown.columns.size());
    std::vector<bool> isText(shown.columns.size());
    for (const std::size_t column : columns)
        widths[column] = static_cast<int>(shown.columns[column].heading.size());
    for (std::size_t row = 0; row < shown.rowCount; ++row) {
        const TableRow cells = shown.rowAt(row);
        for (const std::size_t column : columns) {
            widths[column] =
                std::max(widths[column], static_cast<int>(displayText(cells[column], shown.columns[column]).size()));
            isText[column] = isText[column] || cells[column].isText();
        }
    }
    const auto writeLine = [&](const std::function<QString(std::size_t)> &textOf) {
        QString line;
        for (const std::size_t column : columns)
            line += (isText[column] ? textOf(column).leftJustified(widths[column])
                                    : textOf(column).rightJustified(widths[column])) +
                    "  ";
        while (line.endsWith(' '))
            line.chop(1);
        out << line.toStdString() << '\n';
    };
    out << shown.title.toStdString() << " [" << shown.id.toStdString() << "]\n";
    writeLine([&](std::size_t column) { return shown.columns[column].heading; });
    writeLine([&](std::size_t column) { return QString(widths[column], '-'); });
    for (std::size_t row = 0; row < shown.rowCount; ++row)
        writeLine([&, cells = shown.rowAt(row)](std::size_t column) {
            return displayText(cells[column], shown.columns[column]);
        });
    if (!shown.note.isEmpty())
        out << shown.note.toStdString() << '\n';
}

void writeJson(std::ostream &out, const Table &table)
{
    std::vector<std::string> keys;
    keys.reserve(table.columns.size());
    for (const TableColumn &column : table.columns)
        keys.push_back(jsonString(column.id) + ": ");
    out << '[';
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const TableRow cells = table.rowAt(row);
        out << (row == 0 ? "\n  {" : ",\n  {");
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const std::string text = scriptText(cells[column]);
            const bool quoted = cells[column].isText() || std::holds_alternative<Stamp>(cells[column].value);
            const std::string value = quoted ? jsonString(toQString(text)) : text;
            out << (column == 0 ? "" : ", ") << keys[column] << (text.empty() ? "null" : value);
        }
        out << '}';
    }
    out << "\n]";
}

std::string jsonString(const QString &text)
{
    return QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).mid(1).chopped(1).toStdString();
}

QString tableHtml(const Table &table)
{
    const Table shown = forReading(table);
    const std::vector<std::size_t> columns = shown.shownColumns();
    // A spreadsheet takes this form too, and must not run text as a formula.
    const QString asText = R"( style="mso-number-format:'\@'")";
    QString html = R"(<html><head><meta charset="utf-8"></head><body>)"
                   R"(<table border="1" cellspacing="0" cellpadding="3" style="border-collapse:collapse"><thead><tr>)";
    for (const std::size_t column : columns)
        html += "<th" + asText + '>' + shown.columns[column].heading.toHtmlEscaped() + "</th>";
    html += "</tr></thead>";
    for (std::size_t row = 0; row < shown.rowCount; ++row) {
        const TableRow cells = shown.rowAt(row);
        html += "<tr>";
        for (const std::size_t column : columns) {
            const TableCell &cell = cells[column];
            QString text = displayText(cell, shown.columns[column]).toHtmlEscaped();
            if (cell.isText() && text.startsWith('='))
                text.prepend("&#8203;"); // Nor may one that ignores the style.
            const bool isNumber =
                !cell.isText() && cell.mark != TableCell::Mark::Bracketed; // Brackets would be read as a minus.
            html += "<td" + QString(cell.isText() ? "" : R"( align="right")") + (isNumber ? QString() : asText) + '>' +
                    (cell.underlined ? "<u>" + text + "</u>" : text) + "</td>";
        }
        html += "</tr>";
    }
    return html + "</table>" + (shown.note.isEmpty() ? QString() : "<p>" + shown.note.toHtmlEscaped() + "</p>") +
           "</body></html>";
}

} // namespace spindrift
