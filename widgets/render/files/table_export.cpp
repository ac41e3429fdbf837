#include "widgets/render/files/table_export.h"

#include "core/support/errors.h"
#include "widgets/render/files/save_file.h"
#include "widgets/render/files/table_text.h"
#include "widgets/render/files/table_workbook.h"
#include "widgets/results/values/text.h"

#include <QFileInfo>

#include <sstream>

namespace spindrift {

void exportTable(const Table &whole, const QString &path, const JobControl &control)
{
    // The writers know nothing of jobs, so progress is told as they ask for rows.
    Table table = whole;
    table.rowAt = [&](std::size_t row) {
        control.checkpoint(row, whole.rowCount);
        return whole.rowAt(row);
    };
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "xlsx") {
        saveBytes(path, workbookBytes({&table, 1}, path), control);
        return;
    }
    std::ostringstream text;
    if (suffix == "csv")
        writeDelimited(text, table);
    else if (suffix == "json")
        writeJson(text, table);
    else
        throw UsageError(Text::tr("%1: a table's name must end in .csv, .json or .xlsx.").arg(path).toStdString());
    saveBytes(path, text.view(), control);
}

} // namespace spindrift
