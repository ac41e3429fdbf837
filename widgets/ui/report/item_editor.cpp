#include "widgets/ui/report/item_editor.h"

#include "widgets/results/report/report_content.h"
#include "widgets/results/report/result_pieces.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/support/dialogs.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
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

QFormLayout &addForm(ButtonDialog &dialog)
{
    auto *body = new QWidget;
    dialog.add(body, 1);
    return *new QFormLayout(body);
}

QLineEdit &addTitleField(QFormLayout &form, const QString &title)
{
    auto *field = new QLineEdit(title);
    field->setObjectName("title");
    form.addRow(Text::tr("&Title"), field);
    return *field;
}

QPlainTextEdit &addTextBox(QFormLayout &form, const QString &label, const char *name, const QString &text)
{
    auto *box = new QPlainTextEdit(text);
    box->setObjectName(name);
    box->setTabChangesFocus(true);
    form.addRow(label, box);
    return *box;
}

bool editHeading(QWidget *parent, ReportItem &item)
{
    ButtonDialog dialog(parent, Text::tr("Report Item"), {560, 0});
    QFormLayout &form = addForm(dialog);
    QLineEdit &title = addTitleField(form, item.title);
    auto *appendix = new QCheckBox(Text::tr("Appendix"));
    appendix->setChecked(item.isAppendix);
    form.addRow(QString(), appendix);
    title.setFocus();
    if (dialog.exec() != QDialog::Accepted)
        return false;
    item.title = title.text();
    item.isAppendix = appendix->isChecked();
    return true;
}

bool editParagraph(QWidget *parent, ReportItem &item)
{
    ButtonDialog dialog(parent, Text::tr("Report Item"), {560, 400});
    QPlainTextEdit &text = addTextBox(addForm(dialog), Text::tr("Te&xt"), "text", item.text);
    text.setFocus();
    if (dialog.exec() != QDialog::Accepted)
        return false;
    item.text = text.toPlainText();
    return true;
}

/// Returns what puts their values into an item.
std::function<void(ReportItem &)> addResultFields(QFormLayout &form, const ReportItem &item,
                                                  const Presentation &presentation)
{
    // Shown faintly: a field left empty keeps following the data.
    const Figure first =
        presentation.figures.empty() ? Figure{.caption = presentation.whyEmpty} : presentation.figures.front();
    QLineEdit *title = &addTitleField(form, item.title);
    title->setPlaceholderText(first.title);
    QPlainTextEdit *caption = &addTextBox(form, Text::tr("&Caption"), "text", item.text);
    caption->setPlaceholderText(first.caption);
    caption->setMaximumHeight(5 * caption->fontMetrics().height());
    auto *parts = new QListWidget;
    addCheckItem(*parts, Text::tr("Figures: %1").arg(countText(presentation.figures.size())), {}, item.showsFigures);
    for (const Table &table : presentation.tables)
        addCheckItem(*parts, Text::tr("Table: %1 (rows: %2)").arg(table.title, countText(table.rowCount)), table.id,
                     printsTable(item, table));
    form.addRow(Text::tr("&Print"), parts);
    return [=](ReportItem &edited) {
        edited.title = title->text();
        edited.text = caption->toPlainText();
        edited.showsFigures = parts->item(0)->checkState() == Qt::Checked;
        edited.tables = QStringList{};
        for (int row = 1; row < parts->count(); ++row)
            if (parts->item(row)->checkState() == Qt::Checked)
                edited.tables->append(parts->item(row)->data(Qt::UserRole).toString());
    };
}

} // namespace

bool editReportItem(QWidget *parent, ReportItem &item, const Request &request, const QString &madeWords)
{
    if (item.kind == ReportItem::Kind::Heading)
        return editHeading(parent, item);
    if (item.kind == ReportItem::Kind::Paragraph)
        return editParagraph(parent, item);
    const bool isResult = item.kind == ReportItem::Kind::Result;
    Presentation presentation;
    const auto present = [&](const JobControl &control) {
        Request own = request;
        own.control = control;
        presentation = presentItem(item, own);
    };
    if (isResult && !runWithProgress(parent, Text::tr("Working…"), present))
        return false;

    ButtonDialog dialog(parent, Text::tr("Report Item"), {720, isResult ? 580 : 320});
    QFormLayout &form = addForm(dialog);
    QPlainTextEdit &words =
        addTextBox(form, Text::tr("Te&xt"), "words", item.ownWords ? item.ownWords->text : madeWords);
    if (item.ownWords) {
        QLabel *now = plainLabel(madeWords);
        now->setWordWrap(true);
        now->setTextInteractionFlags(Qt::TextSelectableByMouse);
        form.addRow(Text::tr("The results say"), now);
    }
    dialog.addButton("followData", Text::tr("&Follow the Data"), [&] { words.setPlainText(madeWords); });
    const std::function<void(ReportItem &)> takeResultFields =
        isResult ? addResultFields(form, item, presentation) : nullptr;
    words.setFocus();
    if (dialog.exec() != QDialog::Accepted)
        return false;
    // Qt turns the no-break spaces of French into plain ones.
    const bool isUnchanged = words.toPlainText() == QString(madeWords).replace(QChar::Nbsp, ' ');
    item.ownWords = isUnchanged ? std::nullopt : std::optional(OwnWords{words.toPlainText(), madeWords});
    if (takeResultFields)
        takeResultFields(item);
    return true;
}

} // namespace spindrift
