#include "app/window/application.h"
#include "app/window/main_window.h"
#include "app/window/manual_window.h"
#include "core/support/version.h"
#include "widgets/ui/dialogs/data_export_dialog.h"
#include "widgets/ui/dialogs/project_care.h"
#include "widgets/ui/dialogs/sources_dialog.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_actions.h"
#include "widgets/ui/tables/table_widget.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QMenuBar>

namespace spindrift {

QAction *MainWindow::addItem(QMenu *menu, const char *name, const QString &text, const QKeySequence &keys, Needs needs,
                             const std::function<void()> &run)
{
    QAction *action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcut(keys);
    connect(action, &QAction::triggered, this, [this, run] { attempt(this, run); });
    if (needs != Needs::Nothing)
        m_dependentActions.emplace_back(action, needs);
    return action;
}

void MainWindow::buildFileMenu()
{
    QMenu *menu = menuBar()->addMenu(Text::tr("&File"));
    addItem(menu, "new", Text::tr("&New Project…"), QKeySequence::New, Needs::Nothing, [this] { askForNewProject(); });
    QAction *open = addItem(menu, "open", Text::tr("&Open Project…"), QKeySequence::Open, Needs::Nothing, [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, {}, {}, Text::tr("Spindrift projects") + " (*.spindrift)");
            !path.isEmpty())
            openProject(path);
    });
    QMenu *recent = menu->addMenu(Text::tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : recentProjects())
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { openProject(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QAction *demo = addItem(menu, "demo", Text::tr("Open the &Demo"), {}, Needs::Nothing, [this] { openDemo(); });
    addItem(menu, "saveCopy", Text::tr("&Save a Copy…"), QKeySequence::SaveAs, Needs::Project, [this] {
        m_document->writeSettings();
        if (const QString copy = saveCopyInteractively(this, *m_document->project()); !copy.isEmpty())
            emit m_document->remark(
                Text::tr("A copy is saved as %1. You are still working in the original.").arg(copy));
    });
    addItem(menu, "checkProject", Text::tr("Chec&k a Project…"), {}, Needs::Nothing, [this] {
        if (const QString rescued =
                checkProjectInteractively(this, m_document ? toQString(m_document->project()->path()) : QString());
            !rescued.isEmpty())
            openProject(rescued);
    });
    addItem(menu, "close", Text::tr("&Close Project"), QKeySequence::Close, Needs::Project, [this] { closeProject(); });
    menu->addSeparator();
    QAction *files = addItem(menu, "importFiles", Text::tr("&Import Files…"), QKeySequence("Ctrl+I"), Needs::Nothing,
                             [this] { importPaths(QFileDialog::getOpenFileNames(this)); });
    QAction *folder = addItem(menu, "importFolder", Text::tr("Import a Fo&lder…"), QKeySequence("Ctrl+Shift+I"),
                              Needs::Nothing, [this] {
                                  if (const QString path = QFileDialog::getExistingDirectory(this); !path.isEmpty())
                                      importPaths({path});
                              });
    menu->addSeparator();
    addItem(menu, "exportFigure", Text::tr("&Export Figure…"), QKeySequence("Ctrl+E"), Needs::Site,
            [this] { m_page->currentView().exportFigure(); });
    addItem(menu, "exportTable", Text::tr("Export &Table…"), QKeySequence("Ctrl+Shift+E"), Needs::Site, [this] {
        if (const TableWidget *table = m_page->currentView().currentTable();
            table != nullptr && !table->table().columns.empty())
            exportTableInteractively(this, Table(table->table()));
    });
    QMenu *dataMenu = menu->addMenu(Text::tr("Export D&ata"));
    const auto addExport = [&](const char *name, const QString &text, ExportKind kind) {
        addItem(dataMenu, name, text, {}, Needs::Site,
                [this, kind] { exportSiteDataInteractively(this, m_document->request({}), kind); });
    };
    addExport("exportSeaStates", Text::tr("&Sea States and Spectra…"), ExportKind::SeaStates);
    addExport("exportWind", Text::tr("&Wind…"), ExportKind::Wind);
    addExport("exportRecords", Text::tr("Edited &Records…"), ExportKind::Records);
    addItem(menu, "print", Text::tr("&Print…"), QKeySequence::Print, Needs::Site,
            [this] { m_page->currentView().print(); });
    menu->addSeparator();
    addItem(menu, "quit", Text::tr("&Quit"), QKeySequence("Ctrl+Q"), Needs::Nothing, [this] { close(); });

    demo->setStatusTip(
        Text::tr("Synthetic sites with ten years of sea states, a year of spectra, and a month of records to edit"));
    files->setStatusTip(Text::tr("Wave records, spectra, sea states or wind"));
    folder->setStatusTip(Text::tr("All the files in a folder and below it"));
    open->setStatusTip(Text::tr("Go on where you left off"));
    m_startActions = {demo, files, folder, open};
}

void MainWindow::buildEditMenu()
{
    QMenu *menu = menuBar()->addMenu(Text::tr("&Edit"));
    QAction *undo = m_undoGroup.createUndoAction(this, Text::tr("&Undo"));
    QAction *redo = m_undoGroup.createRedoAction(this, Text::tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menu->addActions({undo, redo});
    menu->addSeparator();
    addItem(menu, "copyFigure", Text::tr("&Copy Figure"), QKeySequence("Ctrl+Shift+C"), Needs::Site, [this] {
        if (FigureWidget *figure = m_page->currentView().currentFigure())
            figure->copyToClipboard();
    });
    addItem(menu, "addToReport", Text::tr("&Add to Report"), QKeySequence("Ctrl+D"), Needs::Site,
            [this] { m_page->currentView().addToReport(); });
    addItem(menu, "focusFilter", Text::tr("&Filter"), QKeySequence::Find, Needs::Site,
            [this] { findChild<QWidget *>("from")->setFocus(); });
}

void MainWindow::buildSiteMenu()
{
    m_siteMenu = menuBar()->addMenu(Text::tr("S&ite"));
    addItem(m_siteMenu, "siteProperties", Text::tr("&Name, Depth and Position…"), {}, Needs::Site,
            [this] { changeSite(); });
    addItem(m_siteMenu, "sources", Text::tr("&Source Files…"), {}, Needs::Site,
            [this] { manageSources(this, *m_document); });
    addItem(m_siteMenu, "removeSite", Text::tr("&Remove Site…"), {}, Needs::Site, [this] { removeCurrentSite(); });
}

void MainWindow::buildViewMenu()
{
    m_viewMenu = menuBar()->addMenu(Text::tr("&View"));
    m_viewsEnd = m_viewMenu->addSeparator();
    QMenu *colours = m_viewMenu->addMenu(Text::tr("&Colours"));
    auto *group = new QActionGroup(this);
    for (const auto &[scheme, text] : {std::pair{ColourScheme::System, Text::tr("&System")},
                                       {ColourScheme::Light, Text::tr("&Light")},
                                       {ColourScheme::Dark, Text::tr("&Dark")}}) {
        QAction *action =
            group->addAction(colours->addAction(text, this, [chosen = scheme] { chooseColourScheme(chosen); }));
        action->setCheckable(true);
        action->setChecked(scheme == chosenColourScheme());
    }
    addLanguageMenu(*m_viewMenu, *this);
}

void MainWindow::buildHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(Text::tr("&Help"));
    QAction *tutorial = addItem(menu, "tutorial", Text::tr("&Tutorial"), {}, Needs::Nothing,
                                [this] { showManual("guide/tutorial.md"); });
    tutorial->setStatusTip(Text::tr("From a public buoy's files to a finished report"));
    m_startActions.append(tutorial);
    addItem(menu, "manual", Text::tr("&Manual"), QKeySequence::HelpContents, Needs::Nothing,
            [this] { showManual({}); });
    addItem(menu, "glossary", Text::tr("&Glossary"), {}, Needs::Nothing, [this] { showManual("glossary.md"); });
    addItem(menu, "gestures", Text::tr("&Working with Figures"), {}, Needs::Nothing,
            [this] { showManual("guide/exploring-a-climate.md#figures"); });
    addItem(menu, "about", Text::tr("&About Spindrift"), {}, Needs::Nothing, [this] {
        showNotice(
            this,
            Text::tr("Spindrift %1, on Qt %2.\nFree software under the GNU General Public License, version 3 or later.")
                .arg(toQString(programVersion()), qVersion()));
    });
}

void MainWindow::showManual(QString page)
{
    if (page.isEmpty() && m_page == nullptr) {
        page = Analysis().manualPage;
    } else if (page.isEmpty()) {
        const std::vector<Analysis> analyses = allAnalyses();
        const auto shown = std::ranges::find(analyses, m_page->currentView().objectName(), &Analysis::id);
        page = shown != analyses.end() ? shown->manualPage : "guide/printing-a-report.md";
    }
    auto *manual = findChild<ManualWindow *>();
    if (manual == nullptr)
        manual = new ManualWindow(this);
    manual->show();
    manual->raise();
    manual->showPage(page);
}

} // namespace spindrift
