#pragma once

#include "widgets/ui/views/view.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QStackedWidget;

namespace spindrift {

class AnalysisView;
class RecordsView;

/// An open project: the sites and the views on the left, the chosen view beside them, and picked records below.
class ProjectPage : public QWidget
{
    Q_OBJECT

public:
    explicit ProjectPage(Workspace &workspace, QWidget *parent = nullptr);

    [[nodiscard]] const std::vector<View *> &views() const { return m_views; }
    [[nodiscard]] View &currentView() const;
    View &showView(const QString &id);
    void showOverview();
    [[nodiscard]] QWidget *siteList() const;

signals:
    void commandRequested(spindrift::Link::Command command);

private:
    [[nodiscard]] QWidget *makeNavigator();
    [[nodiscard]] QWidget *makePickedArea();
    void listView(View *view, Need need = Need::Values);
    void dimViews();
    void listGroup(const QString &title);
    void listSites();
    void open(const Link &link);
    void listPicked();

    Workspace &m_workspace;
    View *m_overview = nullptr;
    RecordsView *m_editor = nullptr;
    AnalysisView *m_timeSeries = nullptr;
    std::vector<View *> m_views;
    QListWidget *m_siteList;
    QListWidget *m_viewList;
    QStackedWidget *m_stack;
    QWidget *m_pickedArea = nullptr;
    QLabel *m_pickedTitle;
    TableWidget *m_pickedTable;
    Link m_picked;
};

} // namespace spindrift
