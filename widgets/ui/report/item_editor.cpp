#include "widgets/ui/report/item_editor.h"

#include "widgets/results/report/report_content.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/support/dialogs.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

namespace spindrift {
namespace {

void addCheckItem(QListWidget &list, const QString &text, const QString &tableId, bool checked)
{
    auto *entry = new QListWidgetItem(text, &list);
    entry->setData(Qt::UserRole, tableId);
    entry->setCheckState(checked ? Qt::Checked : Qt::Unchecked);
}

} // namespace

bool editReportItem(QWidget *parent, ReportItem &item, const Request &request)
{
    const bool isResult = item.kind == ReportItem::Kind::Result;
    Presentation presentation;
    if (isResult && !runWithProgress(parent, Text::tr("Working…"), [&](const JobControl &control) {
            Request own = request;
            own.control = control;
            presentation = presentItem(item, own);
        }))
        return false;

    ButtonDialog dialog(parent, Text::tr("Report Item"), {560, item.kind == ReportItem::Kind::Heading ? 0 : 400});
    auto *body = new QWidget;
    auto *form = new QFormLayout(body);
    dialog.add(body, 1);
    QLineEdit title(item.title);
    QPlainTextEdit text(item.text);
    QListWidget parts;
    title.setObjectName("title");
    text.setObjectName("text");
    text.setTabChangesFocus(true);
    if (item.kind != ReportItem::Kind::Paragraph)
        form->addRow(Text::tr("&Title"), &title);
    if (item.kind != ReportItem::Kind::Heading)
        form->addRow(isResult ? Text::tr("&Caption") : Text::tr("Te&xt"), &text);
    (item.kind == ReportItem::Kind::Paragraph ? static_cast<QWidget &>(text) : title).setFocus();
    if (isResult) {
        // Shown faintly: a field left empty keeps following the data.
        title.setPlaceholderText(presentation.figures.empty() ? QString() : presentation.figures.front().title);
        text.setPlaceholderText(presentation.figures.empty() ? presentation.whyEmpty
                                                             : presentation.figures.front().caption);
        addCheckItem(parts, Text::tr("Figures: %1").arg(countText(presentation.figures.size())), {}, item.showsFigures);
        for (const Table &table : presentation.tables)
            addCheckItem(parts, Text::tr("Table: %1 (rows: %2)").arg(table.title, countText(table.rowCount)), table.id,
                         printsTable(item, table));
        form->addRow(Text::tr("&Print"), &parts);
    }
    if (dialog.exec() != QDialog::Accepted)
        return false;
    item.title = title.text();
    item.text = text.toPlainText();
    if (isResult) {
        item.showsFigures = parts.item(0)->checkState() == Qt::Checked;
        item.tables = QStringList{};
        for (int row = 1; row < parts.count(); ++row)
            if (parts.item(row)->checkState() == Qt::Checked)
                item.tables->append(parts.item(row)->data(Qt::UserRole).toString());
    }
    return true;
}

} // namespace spindrift
