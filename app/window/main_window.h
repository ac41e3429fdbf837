#pragma once

#include "app/window/document.h"
#include "app/window/project_page.h"
#include "app/window/start_page.h"

#include <QMainWindow>
#include <QUndoGroup>

class QLabel;

namespace spindrift {

class FilterBar;

/// The menus and the life of the open project.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Each shows its own error, and leaves an open project open if it fails.
    bool openProject(const QString &path);
    bool createProject(const QString &path);
    void openDemo();
    void closeProject();
    /// If no project is open, the import makes one.
    void importPaths(const QStringList &paths);

    /// Both are null while no project is open.
    [[nodiscard]] Document *document() const { return m_document.get(); }
    [[nodiscard]] ProjectPage *page() const { return m_page; }

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    enum class Needs { Nothing, Project, Site };

    QAction *addItem(QMenu *menu, const char *name, const QString &text, const QKeySequence &keys, Needs needs,
                     const std::function<void()> &run);
    void buildFileMenu();
    void buildEditMenu();
    void buildSiteMenu();
    void addInstrumentItems();
    void buildViewMenu();
    void buildHelpMenu();
    void showProject(std::shared_ptr<Project> project);
    void releaseProject();
    bool askForNewProject();
    void addEmptySite();
    void changeSite();
    void removeCurrentSite();
    void showStatus();
    void showRecordsInUse();
    /// An empty page means that of the view on show.
    void showManual(QString page);

    std::unique_ptr<Document> m_document;
    ProjectPage *m_page = nullptr;
    FilterBar *m_filterBar = nullptr;
    QMenu *m_siteMenu = nullptr;
    QMenu *m_viewMenu = nullptr;
    QAction *m_viewsEnd = nullptr;
    QLabel *m_status;
    QTimer m_statusTimer;
    QUndoGroup m_undoGroup;
    QList<QAction *> m_startActions;
    std::vector<std::pair<QAction *, Needs>> m_dependentActions;
};

} // namespace spindrift
