#pragma once

#include "widgets/ui/views/workspace.h"

#include <QUndoStack>

namespace spindrift {

/// An open project in the window: the workspace, with its undo history and a watch for other processes' changes.
class Document : public Workspace
{
    Q_OBJECT

public:
    Document(std::shared_ptr<Project> project, QWidget *window);

    bool perform(Action action) override;
    [[nodiscard]] QUndoStack &undoStack() { return m_undoStack; }

private:
    class Command;

    bool run(const Action &action, bool forwards);
    void lookForChanges();

    QWidget *m_window;
    QUndoStack m_undoStack;
    QTimer m_watch;
};

} // namespace spindrift
