#include "tests/support/window_driver.h"

#include "core/simulate/demo.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPointer>
#include <QProgressDialog>

namespace spindrift::testing {

WindowDriver::WindowDriver()
{
    window.resize(1366, 700);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("the window did not appear");
    QObject::connect(&m_watch, &QTimer::timeout,
                     [this] { QTimer::singleShot(0, &m_watch, [this] { answerDialog(); }); });
    m_watch.start(10);
}

void WindowDriver::answerDialog()
{
    auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
    if (dialog == nullptr || qobject_cast<QProgressDialog *>(dialog) != nullptr ||
        dialog->property("answered").toBool())
        return;
    dialog->setProperty("answered", true);
    // It may come back, as after an error.
    QObject::connect(dialog, &QDialog::finished, dialog, [dialog] { dialog->setProperty("answered", false); });
    if (auto *box = qobject_cast<QMessageBox *>(dialog)) {
        messages.append(box->text());
        box->button(box->standardButtons().testFlag(QMessageBox::Yes) ? QMessageBox::Yes : QMessageBox::Ok)->click();
    } else if (m_answers.empty()) {
        dialog->reject();
    } else {
        const auto answer = m_answers.front();
        m_answers.pop_front();
        const QPointer<QDialog> stillThere(dialog);
        answer(*dialog);
        if (QTest::currentTestFailed() && stillThere) // A failed check leaves the answer half given.
            stillThere->reject();
    }
}

void WindowDriver::answerNextDialog(std::function<void(QDialog &)> answer)
{
    m_answers.push_back(std::move(answer));
}

void WindowDriver::acceptNextDialog()
{
    answerNextDialog(&QDialog::accept);
}

void WindowDriver::chooseNextFile(const QString &path)
{
    answerNextDialog([path](QDialog &dialog) {
        dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void WindowDriver::trigger(const char *actionName) const
{
    window.findChild<QAction *>(actionName)->trigger();
    waitUntilIdle();
}

View &WindowDriver::openView(const QString &id) const
{

    auto *list = window.findChild<QListWidget *>("views");
    const QListWidgetItem *item = list->item(
        list->model()->match(list->model()->index(0, 0), Qt::UserRole, id, 1, Qt::MatchExactly).first().row());
    list->scrollToItem(item);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(item).center());
    waitUntilIdle();
    return window.page()->currentView();
}

AnalysisView &WindowDriver::openAnalysis(const QString &id, const QString &topic) const
{
    auto &view = dynamic_cast<AnalysisView &>(openView(id));
    if (!topic.isEmpty())
        view.showTopic(topic);
    waitUntilIdle();
    return view;
}

void WindowDriver::waitUntilIdle() const
{
    QCoreApplication::processEvents();
    if (!QTest::qWaitFor([this] { return window.page() == nullptr || !window.page()->currentView().isBusy(); },
                         300'000))
        qFatal("the view never finished");
    QCoreApplication::processEvents();
}

QPoint pixelOf(FigureWidget &figure, QPointF point, std::size_t panel)
{
    return figure.frames().at(panel).toPixels(point).toPoint();
}

void dragMouse(QWidget &widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers)
{
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
    for (const QPoint point : {(from + to) / 2, to}) {
        QMouseEvent move(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton, Qt::LeftButton, modifiers);
        QApplication::sendEvent(&widget, &move);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
}

QString demoIn(const Scratch &scratch)
{
    QString path = scratch.path("demo.spindrift");
    fillWithDemo(*Project::openOrCreate(toPath(path)));
    return path;
}

} // namespace spindrift::testing
