#include "widgets/ui/tables/table_actions.h"

#include "widgets/render/files/table_export.h"
#include "widgets/render/files/table_text.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <sstream>

namespace spindrift {

QString tableFileFilters()
{
    return "CSV (*.csv);;" + Text::tr("Excel workbook") + " (*.xlsx);;JSON (*.json)";
}

void exportTableInteractively(QWidget *parent, const Table &table)
{
    const QString path = askSavePath(parent, Text::tr("Export Table"), table.id, tableFileFilters());
    if (!path.isEmpty())
        runWithProgress(parent, Text::tr("Exporting…"),
                        [table, path](const JobControl &control) { exportTable(table, path, control); });
}

void copyTableToClipboard(const Table &table)
{
    std::ostringstream text;
    writeDelimited(text, table, '\t');
    auto *forms = new QMimeData;
    forms->setText(toQString(text.view()));
    constexpr std::size_t mostRowsForWord = 2000;
    if (table.rowCount <= mostRowsForWord)
        forms->setHtml(tableHtml(table));
    QGuiApplication::clipboard()->setMimeData(forms);
}

} // namespace spindrift
