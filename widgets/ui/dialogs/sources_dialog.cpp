#include "widgets/ui/dialogs/sources_dialog.h"

#include "core/project/source_store.h"
#include "widgets/results/analysis/project_tables.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_widget.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace spindrift {

void manageSources(QWidget *parent, Workspace &workspace)
{
    const Site site = workspace.data()->site;
    Project &project = *workspace.project();
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Source Files of %1").arg(siteLabel(site)));
    dialog.resize(900, 600);
    auto *list = new TableWidget;
    auto *columns = new TableWidget;
    columns->setObjectName("sourceColumns");
    QLabel *columnsTitle = plainLabel();
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton *remove = buttons->addButton(Text::tr("&Remove Import…"), QDialogButtonBox::ActionRole);
    remove->setObjectName("removeImport");
    remove->setAutoDefault(false);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(
        plainLabel(Text::tr("Files that were imported together have one number, and are removed together.")));
    layout->addWidget(list, 2);
    layout->addWidget(columnsTitle);
    layout->addWidget(columns, 3);
    layout->addWidget(buttons);

    std::vector<Source> sources;

    const auto showColumns = [&] {
        const std::vector<std::size_t> rows = list->selectedTableRows();
        const Source source = rows.empty() || rows.front() >= sources.size() ? Source() : sources[rows.front()];
        columns->setTable(columnsTable(project, source));
        columnsTitle->setText(columns->table().rowCount > 0
                                  ? Text::tr("What became of the columns of %1:").arg(toQString(source.fileName))
                                  : Text::tr("No account of this file's columns was kept."));
    };
    QObject::connect(list->selectionModel(), &QItemSelectionModel::selectionChanged, &dialog,
                     [&] { attempt(&dialog, showColumns); });

    const auto showSources = [&] {
        sources = sourcesOf(project, site.id);
        Table table = sourcesTable(project, std::vector{site});
        const std::map<QString, QString> headings{{"sha256", {}},
                                                  {"options", Text::tr("Options")},
                                                  {"imported", Text::tr("Imported (UTC)")},
                                                  {"user", Text::tr("By")}};
        for (TableColumn &column : table.columns)
            if (headings.contains(column.id))
                column.heading = headings.at(column.id);
        list->setTable(table);
        list->selectRow(static_cast<int>(sources.size()) - 1);
        remove->setEnabled(!sources.empty());
        showColumns();
    };
    const auto removeSelected = [&] {
        const std::vector<std::size_t> rows = list->selectedTableRows();
        if (rows.empty())
            return;
        const ImportId import = sources[rows.front()].importId;
        const auto fileCount = static_cast<std::size_t>(std::ranges::count(sources, import, &Source::importId));
        if (!confirm(&dialog, Text::tr("Remove import %1 (files: %2) from %3, with its records and their edits?")
                                  .arg(QString::number(import), countText(fileCount), siteLabel(site))))
            return;
        workspace.perform(removalAction(Text::tr("Remove Import"),
                                        [import, site = site.id](Project &from, const JobControl &control) {
                                            return removeImport(from, import, site, control);
                                        }));
        showSources();
    };
    QObject::connect(remove, &QPushButton::clicked, &dialog, [&] { attempt(&dialog, removeSelected); });
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    showSources();
    dialog.exec();
}

} // namespace spindrift
