#include "app/window/document.h"

#include "widgets/ui/support/dialogs.h"

#include <QApplication>

namespace spindrift {

/// An action that has already been applied once.
class Document::Command : public QUndoCommand
{
public:
    Command(Document &document, Action action)
        : QUndoCommand(QString(action.description).replace('&', "&&")),
          m_document(document),
          m_action(std::move(action))
    {}

    void undo() override { replay(false); }
    void redo() override { replay(true); }

private:
    void replay(bool forwards)
    {
        if (m_isApplied == forwards)
            return;
        if (m_document.run(m_action, forwards)) {
            m_isApplied = forwards;
            // What it changed may not be on show.
            emit m_document.remark(
                (forwards ? Text::tr("Redone: %1") : Text::tr("Undone: %1")).arg(m_action.description));
            return;
        }
        // It was cancelled or it failed, and nothing changed. The stack moves on regardless, so it is moved back.
        QUndoStack *stack = &m_document.undoStack();
        QTimer::singleShot(0, stack, forwards ? &QUndoStack::undo : &QUndoStack::redo);
    }

    Document &m_document;
    Action m_action;
    bool m_isApplied = true;
};

Document::Document(std::shared_ptr<Project> project, QWidget *window) : Workspace(std::move(project)), m_window(window)
{
    connect(&m_watch, &QTimer::timeout, this, &Document::lookForChanges);
    m_watch.start(1000);
}

bool Document::perform(Action action)
{
    if (!run(action, true))
        return false;
    m_undoStack.push(new Command(*this, std::move(action)));
    return true;
}

bool Document::run(const Action &action, bool forwards)
{
    const auto work = [&](const JobControl &control) {
        (forwards ? action.apply : action.revert)(*project(), control);
    };
    const bool done =
        action.slow ? runWithProgress(m_window, action.description, work) : attempt(m_window, [&] { work({}); });
    if (action.changesData)
        attempt(m_window, [this] { refresh(); });
    return done;
}

void Document::lookForChanges()
{
    if (isModalJobRunning() || QApplication::activeModalWidget() != nullptr)
        return;
    try {
        if (!project()->database().isReadableNow()) {
            emit remark(
                Text::tr("Another program is changing the project. The views will follow when it has finished."));
            return;
        }
        const std::weak_ptr<const SiteData> before = data();
        refresh();
        // Undo puts back what was there before, which would wipe out the other program's work.
        if (before.lock() != data())
            m_undoStack.clear();
    } catch (const std::exception &error) {
        emit remark(toQString(error.what()));
    }
}

} // namespace spindrift

#include "moc_document.cpp"
