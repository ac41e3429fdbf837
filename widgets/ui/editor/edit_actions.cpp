#include "widgets/ui/editor/edit_actions.h"

#include "core/project/processing_store.h"
#include "widgets/results/options/processing_options.h"
#include "widgets/results/presenters/records/record_tables.h"
#include "widgets/ui/dialogs/option_dialog.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_actions.h"
#include "widgets/ui/tables/table_widget.h"

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace spindrift {
namespace {

constexpr std::size_t mostQuickEdits = 8;

} // namespace

Action editAction(SiteId site, std::vector<Edit> edits, const QString &note)
{
    const auto ids = std::make_shared<std::vector<EditId>>();
    const QString name = toQString(editKindName(edits.front().kind));
    const QString subject =
        edits.size() == 1 ? timeText(edits.front().span.from) : Text::tr("%1 records").arg(countText(edits.size()));
    const bool slow = edits.size() > mostQuickEdits;
    return {name + ' ' + subject,
            [site, ids, edits = std::move(edits), note](Project &project, const JobControl &control) {
                if (ids->empty())
                    *ids = addEdits(project, site, edits, note.toStdString(), control);
                else
                    setEditsInForce(project, site, *ids, true, Text::tr("Redo").toStdString(), control);
            },
            [site, ids](Project &project, const JobControl &control) {
                setEditsInForce(project, site, *ids, false, Text::tr("Undo").toStdString(), control);
            },
            slow};
}

Action withdrawalAction(SiteId site, std::vector<EditId> ids, bool inForce, const QString &note)
{
    const auto setTo = [site, &ids](bool wanted, const QString &why) {
        return [site, ids, wanted, why](Project &project, const JobControl &control) {
            setEditsInForce(project, site, ids, wanted, why.toStdString(), control);
        };
    };
    return {inForce ? Text::tr("Restore Edits") : Text::tr("Withdraw Edits"), setTo(inForce, note),
            setTo(!inForce, Text::tr("Undo")), ids.size() > mostQuickEdits};
}

void repairWithPreview(QWidget *parent, Workspace &workspace, const std::vector<UtcSeconds> &times, const QString &note)
{
    const auto data = workspace.data();
    EditPlan plan;
    const auto work = [&](const JobControl &control) {
        plan = planEdits(*workspace.project(), *data, times, EditKind::Repair, {}, control);
    };
    if (!runWithProgress(parent, Text::tr("Trying repairs…"), work))
        return;
    std::erase_if(plan.previews, [](const EditPreview &each) { return each.before.origin != Origin::Record; });
    const auto stillFailing =
        std::ranges::count(plan.previews, Status::Failed, [](const EditPreview &each) { return each.after.status; });
    auto *table = new TableWidget;
    table->setTable(editPlanTable(plan));
    table->horizontalHeader()->setStretchLastSection(true);
    ButtonDialog dialog(parent, Text::tr("Repair Records"), {1200, 520});
    dialog.add(
        plainLabel(Text::tr("Records to repair: %1. Still failing afterwards: %2. One Undo takes all of it back.")
                       .arg(countText(plan.edits.size()), countText(stillFailing))));
    dialog.add(table, 1);
    dialog.okButton().setText(Text::tr("&Repair"));
    dialog.okButton().setEnabled(!plan.edits.empty());
    if (dialog.exec() == QDialog::Accepted)
        workspace.perform(editAction(data->site.id, plan.edits, note));
}

void showEditLog(QWidget *parent, Workspace &workspace)
{
    const SiteId site = workspace.data()->site.id;
    ButtonDialog dialog(parent, Text::tr("Edit Log"), {1000, 480}, QDialogButtonBox::Close);
    auto *table = new TableWidget;
    dialog.add(table, 1);
    std::vector<LogEntry> entries;
    const auto list = [&] {
        entries = editLog(*workspace.project(), site);
        table->setTable(editLogTable(entries));
        table->horizontalHeader()->setStretchLastSection(true);
        table->scrollToBottom();
    };
    const auto change = [&](bool inForce) {
        std::vector<EditId> ids;
        for (const std::size_t row : table->selectedTableRows())
            if (entries[row].edit && entries[row].inForce != inForce)
                ids.push_back(entries[row].edit->id);
        if (ids.empty())
            showNotice(&dialog, inForce ? Text::tr("Select edits that have been withdrawn.")
                                        : Text::tr("Select edits that are in force."));
        else if (workspace.perform(withdrawalAction(site, ids, inForce, {})))
            list();
    };
    dialog.addButton("withdraw", Text::tr("&Withdraw"), [&] { change(false); });
    dialog.addButton("restore", Text::tr("&Restore"), [&] { change(true); });
    dialog.addButton("export", Text::tr("&Export…"), [&] { exportTableInteractively(&dialog, table->table()); });
    QObject::connect(table, &TableWidget::linkActivated, &dialog, [&](const Link &link) {
        dialog.accept();
        emit workspace.linkOpened(link);
    });
    list();
    dialog.exec();
}

Action limitsAction(SiteId site, const Processing &before, const Processing &wanted)
{
    const auto changeTo = [site](const Processing &processing) {
        return [site, processing](Project &project, const JobControl &control) {
            changeLimits(project, site, processing.limits, processing.spectrum, control);
        };
    };
    return {Text::tr("Change Limits"), changeTo(wanted), changeTo(before), true};
}

void editLimits(QWidget *parent, Workspace &workspace)
{
    const SiteId site = workspace.data()->site.id;
    const Processing before = loadProcessing(*workspace.project(), site);
    OptionValues values = limitValues(before);
    if (!editOptions(parent, Text::tr("Spectrum and Quality Limits"), values) ||
        values.save() == limitValues(before).save())
        return;
    workspace.perform(limitsAction(site, before, processingFromLimits(values)));
}

} // namespace spindrift
