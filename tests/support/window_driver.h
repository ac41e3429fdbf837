#pragma once

#include "app/window/main_window.h"
#include "tests/support/commands.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/views/analysis_view.h"

#include <QDialog>

#include <deque>

namespace spindrift::testing {

/// The real window, shown, with a stand-in for the user who answers its dialogs.
class WindowDriver
{
public:
    WindowDriver();

    MainWindow window;
    /// The texts of all message boxes so far. Each is accepted as it appears.
    QStringList messages;

    /// Queues the answer to the next dialog that is not a message. A dialog without an answer is cancelled.
    void answerNextDialog(std::function<void(QDialog &)> answer);
    void acceptNextDialog();
    void chooseNextFile(const QString &path);

    void trigger(const char *actionName) const;
    /// Clicks the view's entry in the list, and waits for it to be drawn.
    View &openView(const QString &id) const;
    AnalysisView &openAnalysis(const QString &id, const QString &topic = {}) const;
    void waitUntilIdle() const;

private:
    void answerDialog();

    std::deque<std::function<void(QDialog &)>> m_answers;
    QTimer m_watch;
};

/// The pixel of a point in a panel's coordinates.
QPoint pixelOf(FigureWidget &figure, QPointF point, std::size_t panel = 0);
void dragMouse(QWidget &widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});

/// Makes the demo at a path in the folder.
QString demoIn(const Scratch &scratch);

} // namespace spindrift::testing
