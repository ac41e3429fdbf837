#pragma once

#include "widgets/ui/views/workspace.h"

#include <QWidget>

namespace spindrift {

class FigureWidget;
class TableWidget;

/// One entry of the window's list of views. It follows the workspace, but works only while it is on show.
class View : public QWidget
{
    Q_OBJECT

public:
    View(Workspace &workspace, const QString &id, const QString &title);

    [[nodiscard]] virtual bool isBusy() const { return false; }
    /// What the menus' copy, export and print act on; either may be null.
    [[nodiscard]] virtual FigureWidget *currentFigure() const = 0;
    [[nodiscard]] virtual TableWidget *currentTable() const = 0;

    virtual void print();
    virtual void exportFigure();
    virtual void addToReport() {}

    [[nodiscard]] Workspace &workspace() const { return m_workspace; }
    /// Refreshes now if on show, and otherwise when next shown.
    void markStale();

protected:
    /// Gives a figure's menu the entry "Add to Report".
    void offerForReport(FigureWidget &figure);
    /// Brings the view up to date with the workspace.
    virtual void refresh() = 0;
    void showEvent(QShowEvent *event) override;

private:
    Workspace &m_workspace;
    bool m_stale = true;
};

} // namespace spindrift
