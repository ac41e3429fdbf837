#include "widgets/render/files/table_workbook.h"

#include "core/support/errors.h"
#include "widgets/results/values/text.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace spindrift {
namespace {

// Spreadsheets count days from 1900, and have no dates before it.
constexpr double sheetDaysAt1970 = 25569.0;
constexpr double firstSoundSheetDay = 61.0;
constexpr int mostCellCharacters = 32767;

void writeSheetCell(lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column, const TableCell &cell,
                    lxw_format *timeFormat)
{
    const auto writeText = [&](const std::string &text) {
        worksheet_write_string(sheet, row, column, text.c_str(), nullptr);
    };
    if (const auto *stamp = std::get_if<Stamp>(&cell.value)) {
        const double days = static_cast<double>(stamp->time) / secondsPerDay + sheetDaysAt1970;
        if (days < firstSoundSheetDay)
            writeText(formatIsoTime(stamp->time));
        else
            worksheet_write_number(sheet, row, column, days, timeFormat);
    } else if (const auto *term = std::get_if<Term>(&cell.value)) {
        writeText(term->id.toStdString());
    } else if (const auto *words = std::get_if<QString>(&cell.value)) {
        writeText(words->left(mostCellCharacters).toStdString());
    } else if (std::isfinite(cell.number())) {
        worksheet_write_number(sheet, row, column, cell.number(), nullptr);
    }
}

void addSheet(lxw_workbook *book, const Table &table)
{
    const QString name = QString(table.id).remove(QRegularExpression("[^A-Za-z0-9_-]")).left(LXW_SHEETNAME_MAX);
    lxw_worksheet *sheet = workbook_add_worksheet(book, name.isEmpty() ? "table" : qPrintable(name));
    if (sheet == nullptr)
        throw DataError(Text::tr("The workbook's sheet cannot be made.").toStdString());
    lxw_format *bold = workbook_add_format(book);
    lxw_format *timeFormat = workbook_add_format(book);
    format_set_bold(bold);
    format_set_num_format(timeFormat, "yyyy-mm-dd hh:mm:ss");
    worksheet_freeze_panes(sheet, 1, 0);
    const TableRow first = table.rowCount > 0 ? table.rowAt(0) : TableRow();
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const auto column = static_cast<lxw_col_t>(i);
        const bool isTime = i < first.size() && std::holds_alternative<Stamp>(first[i].value);
        const double characters = std::max(isTime ? 20.0 : 11.0, static_cast<double>(table.columns[i].id.size()) + 2.0);
        worksheet_set_column(sheet, column, column, characters, nullptr);
        worksheet_write_string(sheet, 0, column, table.columns[i].id.toUtf8().constData(), bold);
    }
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const TableRow cells = table.rowAt(row);
        for (std::size_t i = 0; i < cells.size(); ++i)
            writeSheetCell(sheet, static_cast<lxw_row_t>(row + 1), static_cast<lxw_col_t>(i), cells[i], timeFormat);
    }
}

} // namespace

std::string workbookBytes(std::span<const Table> tables, const QString &path)
{
    for (const Table &table : tables)
        if (table.rowCount >= LXW_ROW_MAX || table.columns.size() > LXW_COL_MAX)
            throw DataError(path.toStdString(),
                            Text::tr("the table is larger than a worksheet. Export it as CSV.").toStdString());
    // The library writes only to a named file, so the workbook is made aside.
    const QTemporaryDir folder;
    QFile draft(folder.filePath("table.xlsx"));
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book(
        folder.isValid() ? workbook_new_opt(QFile::encodeName(draft.fileName()).constData(), &options) : nullptr,
        workbook_close);
    for (const Table &table : book ? tables : std::span<const Table>())
        addSheet(book.get(), table);
    const lxw_error error = book ? workbook_close(book.release()) : LXW_ERROR_CREATING_TMPFILE;
    if (error != LXW_NO_ERROR || !draft.open(QIODevice::ReadOnly))
        throw DataError(path.toStdString(), Text::tr("cannot be written (%1).").arg(lxw_strerror(error)).toStdString());
    return draft.readAll().toStdString();
}

} // namespace spindrift
