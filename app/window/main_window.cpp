#include "app/window/main_window.h"

#include "core/project/site_store.h"
#include "core/simulate/demo.h"
#include "widgets/ui/dialogs/import_dialog.h"
#include "widgets/ui/dialogs/project_place.h"
#include "widgets/ui/dialogs/site_dialog.h"
#include "widgets/ui/editor/chart_dialog.h"
#include "widgets/ui/editor/deployments_dialog.h"
#include "widgets/ui/editor/edit_actions.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/views/filter_bar.h"

#include <QDir>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>
#include <QStatusBar>

namespace spindrift {

MainWindow::MainWindow() : m_status(plainLabel())
{
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(1340, 700);
    m_status->setObjectName("status");
    statusBar()->addPermanentWidget(m_status);
    m_statusTimer.setSingleShot(true);
    connect(&m_statusTimer, &QTimer::timeout, this, [this] { attempt(this, [this] { showRecordsInUse(); }); });
    buildFileMenu();
    buildEditMenu();
    buildSiteMenu();
    addInstrumentItems();
    buildViewMenu();
    buildHelpMenu();
    closeProject();
}

MainWindow::~MainWindow()
{
    releaseProject();
}

// The views go first, since they wait for their jobs and refer to the document.
void MainWindow::releaseProject()
{
    delete std::exchange(m_page, nullptr);
    delete std::exchange(m_filterBar, nullptr);
    if (m_document)
        m_document->disconnect(this);
    m_document.reset();
}

void MainWindow::closeProject()
{
    releaseProject();
    auto *start = new StartPage(m_startActions);
    connect(start, &StartPage::projectChosen, this, &MainWindow::openProject, Qt::QueuedConnection);
    setCentralWidget(start);
    setWindowTitle("Spindrift");
    showStatus();
}

void MainWindow::showProject(std::shared_ptr<Project> project)
{
    const QString path = toQString(project->path());
    auto document = std::make_unique<Document>(std::move(project), this);
    releaseProject();
    m_document = std::move(document);
    m_undoGroup.addStack(&m_document->undoStack());
    m_undoGroup.setActiveStack(&m_document->undoStack());
    try {
        addToolBar(m_filterBar = new FilterBar(*m_document));
        setCentralWidget(m_page = new ProjectPage(*m_document));
    } catch (...) {
        closeProject(); // The menus must not be left with a document that has no page.
        throw;
    }
    m_page->currentView().setFocus(); // Or the editor's keys would be typed into the filter.
    m_page->siteList()->addActions(m_siteMenu->actions());
    for (std::size_t i = 0; i < m_page->views().size(); ++i) {
        const View *view = m_page->views()[i];
        auto *action = new QAction(view->windowTitle(), m_page);
        if (i < 10 || view == m_page->views().back())
            action->setShortcut(QKeySequence(i < 10 ? QStringLiteral("Ctrl+%1").arg((i + 1) % 10) : "Ctrl+R"));
        connect(action, &QAction::triggered, m_page,
                [this, id = view->objectName()] { m_page->showView(id).setFocus(); });
        m_viewMenu->insertAction(m_viewsEnd, action);
    }
    connect(m_page, &ProjectPage::commandRequested, this, [this](Link::Command command) {
        static const std::map<Link::Command, QString> actionNames{{Link::Command::SiteProperties, "siteProperties"},
                                                                  {Link::Command::SourceFiles, "sources"},
                                                                  {Link::Command::Deployments, "deployments"},
                                                                  {Link::Command::ClearFilter, "clearFilter"},
                                                                  {Link::Command::Manual, "manual"}};
        findChild<QAction *>(actionNames.at(command))->trigger();
    });
    connect(m_document.get(), &Workspace::dataChanged, this, &MainWindow::showStatus);
    connect(m_document.get(), &Workspace::filterChanged, this, &MainWindow::showStatus);
    connect(m_document.get(), &Workspace::remark, this,
            [this](const QString &message) { statusBar()->showMessage(message, 6000); });
    setWindowTitle(QFileInfo(path).fileName() + " – Spindrift");
    noteRecentProject(path);
    showStatus();
}

bool MainWindow::openProject(const QString &path)
{
    return attempt(this, [&] { showProject(Project::open(toPath(path))); });
}

bool MainWindow::createProject(const QString &path)
{
    return attempt(this, [&] { showProject(newProjectAt(path)); });
}

bool MainWindow::askForNewProject()
{
    const QString path = askSavePath(this, Text::tr("New Project"), "waves.spindrift",
                                     Text::tr("Spindrift projects") + " (*.spindrift)");
    if (path.isEmpty())
        return false;
    return createProject(path);
}

void MainWindow::openDemo()
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    const QString path = folder.filePath("demo.spindrift");
    folder.mkpath(".");
    const auto make = [path](const JobControl &control) {
        if (const auto project = Project::openOrCreate(toPath(path)); project->sites().empty())
            fillWithDemo(*project, control);
    };
    if (runWithProgress(this, Text::tr("Making the demo…"), make))
        openProject(path);
}

void MainWindow::importPaths(const QStringList &paths)
{
    const auto import = [&] {
        const std::int64_t before = m_document ? m_document->project()->revision() : -1;
        const std::optional<FinishedImport> finished =
            importInteractively(this, m_document ? m_document->project() : nullptr, paths);
        if (!finished)
            return;
        if (!m_document)
            showProject(finished->project);
        // Undoing an earlier change, of the chart records say, would take imported data with it.
        if (m_document->project()->revision() != before)
            m_document->undoStack().clear();
        m_document->refresh();
        m_document->showSite(finished->site);
        m_page->showOverview();
    };
    if (paths.size() == 1 && Project::looksLikeOne(toPath(paths.front())))
        openProject(paths.front());
    else if (!paths.isEmpty())
        attempt(this, import);
}

void MainWindow::addInstrumentItems()
{
    m_siteMenu->addSeparator();
    addItem(m_siteMenu, "deployments", Text::tr("&Deployments and Corrections…"), {}, Needs::Site,
            [this] { editDeployments(this, *m_document); });
    addItem(m_siteMenu, "siteLimits", Text::tr("Spectrum and &Quality Limits…"), {}, Needs::Site,
            [this] { editLimits(this, *m_document); });
    addItem(m_siteMenu, "charts", Text::tr("&Chart Records…"), {}, Needs::Site,
            [this] { editCharts(this, *m_document); });
    addItem(m_siteMenu, "siteLog", Text::tr("Edit &Log…"), {}, Needs::Site, [this] { showEditLog(this, *m_document); });
    m_siteMenu->addSeparator();
    addItem(m_siteMenu, "newSite", Text::tr("New &Empty Site…"), {}, Needs::Project, [this] { addEmptySite(); });
}

void MainWindow::addEmptySite()
{
    if (const auto site = editSite(this, {})) {
        const SiteId id = addSite(*m_document->project(), *site).id;
        m_document->showSite(id);
    }
}

void MainWindow::changeSite()
{
    const Site before = m_document->data()->site;
    const auto changeTo = [](const Site &site) {
        return [site](Project &project, const JobControl &control) { updateSite(project, site, control); };
    };
    if (const auto after = editSite(this, before); after && *after != before)
        m_document->perform({Text::tr("Change Site"), changeTo(*after), changeTo(before), true});
}

void MainWindow::removeCurrentSite()
{
    const Site site = m_document->data()->site;
    if (!confirm(this, Text::tr("Remove %1, with all its data and edits?").arg(siteLabel(site))))
        return;
    m_document->writeSettings(); // So that undoing brings them back too.
    m_document->perform(
        removalAction(Text::tr("Remove Site"), [id = site.id](Project &project, const JobControl &control) {
            return removeSite(project, id, control);
        }));
}

void MainWindow::showStatus()
{
    const bool hasSite = m_document && !m_document->sites().empty();
    for (const auto &[action, needs] : m_dependentActions)
        action->setEnabled(needs == Needs::Site ? hasSite : m_document != nullptr);
    if (!hasSite) {
        m_status->setText(m_document ? Text::tr("The project is empty. Import files, or drop them on the window.")
                                     : QString());
        return;
    }
    m_statusTimer.start(m_status->text().isEmpty() ? 0 : 150);
}

// It goes through every sea state, so it waits for a pause in the operator's edits.
void MainWindow::showRecordsInUse()
{
    if (!m_document || m_document->sites().empty())
        return;
    const SiteData &data = *m_document->data();
    const Selection inUse = select(data, m_document->filter(), data.leadingQuantity());
    m_status->setText(Text::tr("%1   |   Observations used: %2   |   Time observed: %3   |   Data return: %4")
                          .arg(siteLabel(data.site), countText(inUse.size()), durationText(inUse.observedSeconds),
                               withUnit(100.0 * inUse.returnFraction, 1, "%")));
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (event->mimeData()->hasUrls() && !isModalJobRunning())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    QStringList paths;
    for (const QUrl &url : event->mimeData()->urls())
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    event->acceptProposedAction();
    // Later, so that the program they were dragged from need not wait for the dialog.
    QTimer::singleShot(0, this, [this, paths] { importPaths(paths); });
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    QSettings().setValue("geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace spindrift

#include "moc_main_window.cpp"
