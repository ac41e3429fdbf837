#include "widgets/tables/table_export.h"

#include "core/model/errors.h"
#include "widgets/support/dialogs.h"
#include "widgets/support/save_file.h"
#include "widgets/support/text.h"
#include "widgets/tables/table_text.h"
#include "widgets/tables/table_workbook.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

#include <sstream>

namespace spindrift {

void exportTable(const Table &table, const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "xlsx") {
        writeWorkbook(table, path);
        return;
    }
    std::ostringstream text;
    if (suffix == "csv")
        writeDelimited(text, table);
    else if (suffix == "json")
        writeJson(text, table);
    else
        throw UsageError(Text::tr("%1: a table's name must end in .csv, .json or .xlsx.").arg(path).toStdString());
    saveFile(path, [bytes = std::move(text).str()](QIODevice &file) { file.write(bytes.data(), std::ssize(bytes)); });
}

QString tableFileFilters()
{
    return "CSV (*.csv);;" + Text::tr("Excel workbook") + " (*.xlsx);;JSON (*.json)";
}

void exportTableInteractively(QWidget *parent, const Table &table)
{
    const QString path = askSavePath(parent, Text::tr("Export Table"), table.id, tableFileFilters());
    if (!path.isEmpty())
        runWithProgress(parent, Text::tr("Exporting…"),
                        [table, path](const JobControl &) { exportTable(table, path); });
}

void copyTableToClipboard(const Table &table)
{
    std::ostringstream text;
    writeDelimited(text, table, '\t');
    QGuiApplication::clipboard()->setText(toQString(text.view()));
}

} // namespace spindrift
