#include "widgets/ui/views/tool_panel.h"

#include "core/project/estimate_store.h"
#include "widgets/render/files/output_folder.h"
#include "widgets/render/files/table_export.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/views/analysis_view.h"
#include "widgets/ui/views/numbers_dialog.h"
#include "widgets/ui/views/option_panel.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QPushButton>
#include <QVBoxLayout>

namespace spindrift {

ToolPanel::ToolPanel(AnalysisView &view) : m_view(view)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 6);
    layout->setSpacing(2);
    for (const Tool &tool : view.analysis().tools) {
        auto *button = new QPushButton(tool.label);
        button->setObjectName(tool.name);
        layout->addWidget(button);
        button->hide();
        connect(button, &QPushButton::clicked, this, [this, &tool] { attempt(this, [&] { tool.run(*this); }); });
        connect(&view, &AnalysisView::presented, button,
                [this, button, &tool] { button->setVisible(isOnOffer(tool)); });
    }
}

bool ToolPanel::isOnOffer(const Tool &tool) const
{
    const Workspace &workspace = m_view.workspace();
    return tool.command == m_view.analysis().commandOf(m_view.topic()) &&
           (tool.neededSetting.empty() ||
            !workspace.setting(workspace.data()->site.id, toQString(tool.neededSetting)).isEmpty());
}

Request ToolPanel::request() const
{
    return m_view.workspace().request(m_view.optionPanel().values());
}

const Presentation &ToolPanel::presentation() const
{
    return m_view.presentation();
}

void ToolPanel::showWith(const OptionValues &options, const Filter &filter)
{
    m_view.optionPanel().setValues(options);
    m_view.workspace().setFilter(filter);
    emit m_view.optionPanel().changed(true);
}

void ToolPanel::tell(const QString &text)
{
    showNotice(this, text);
}

QString ToolPanel::askForFile(const QString &title)
{
    return QFileDialog::getOpenFileName(this, title);
}

QString ToolPanel::askForText(const QString &title, const QString &question, const QString &suggested)
{
    return QInputDialog::getText(this, title, question, QLineEdit::Normal, suggested).trimmed();
}

QString ToolPanel::askForChoice(const QString &title, const QString &question, const std::vector<OptionChoice> &choices,
                                int suggested)
{
    QStringList labels;
    for (const OptionChoice &choice : choices)
        labels.append(choice.label);
    bool accepted = false;
    const QString label = QInputDialog::getItem(this, title, question, labels, suggested, false, &accepted);
    return accepted ? choices[labels.indexOf(label)].id : QString();
}

std::optional<std::vector<double>> ToolPanel::askForNumbers(const QString &title, const QString &advice,
                                                            const Table &table)
{
    return askForLastColumn(this, title, advice, table);
}

bool ToolPanel::work(const QString &label, const std::function<void(const Request &)> &job)
{
    return runWithProgress(this, label, [shown = request(), &job](const JobControl &control) mutable {
        shown.control = control;
        job(shown);
        control.throwIfCancelled();
    });
}

void ToolPanel::keep(const QString &description, const SettingChange &change)
{
    Workspace &workspace = m_view.workspace();
    const SiteId site = workspace.data()->site.id;
    const auto keeping = [site, &change](const std::string &text) {
        return [site, name = change.name, text](Project &project, const JobControl &) {
            project.changeSetting(site, name, text);
        };
    };
    const std::string before = workspace.project()->setting(site, change.name).value_or("");
    workspace.perform({description, keeping(change.text), keeping(before)});
}

void ToolPanel::writeFiles(MakeOutcome make)
{
    const QString folder =
        askSavePath(this, Text::tr("Name a New Folder for the Files"), m_view.analysis().commandOf(m_view.topic()), {});
    QStringList warnings;
    const auto write = [&, shown = request()](const JobControl &control) mutable {
        shown.control = control;
        const Outcome outcome = make(shown);
        writeOutputFolder(folder, outcome.files, control);
        warnings = outcome.warnings;
    };
    if (!folder.isEmpty() && runWithProgress(this, Text::tr("Writing the files…"), write))
        tell((QStringList{Text::tr("The files are in %1.").arg(folder)} + warnings).join('\n'));
}

void ToolPanel::writeTable(const QString &title, const Table &table)
{
    if (const QString path = askSavePath(this, title, table.id + ".csv", "CSV (*.csv)"); !path.isEmpty())
        exportTable(table, path);
}

void ToolPanel::store(const QString &name, const std::shared_ptr<const SiteEstimate> &estimate)
{
    Workspace &workspace = m_view.workspace();
    const auto stored = std::make_shared<std::unique_ptr<StoredEstimate>>();
    const auto storeOrSwap = [stored, name, estimate](Project &project, const JobControl &) {
        if (*stored)
            (*stored)->swapWithEarlier(project);
        else
            *stored = std::make_unique<StoredEstimate>(project, name.toStdString(), *estimate);
    };
    if (workspace.perform({Text::tr("Store an Estimate"), storeOrSwap, storeOrSwap, true}))
        emit workspace.linkOpened({.site = (*stored)->site(), .view = "overview"});
}

} // namespace spindrift
