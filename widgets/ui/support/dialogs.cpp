#include "widgets/ui/support/dialogs.h"

#include "widgets/results/values/text.h"

#include <QApplication>
#include <QEventLoop>
#include <QFileDialog>
#include <QFutureWatcher>
#include <QLabel>
#include <QMessageBox>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QThreadPool>
#include <QTimer>
#include <QtConcurrentRun>

#include <atomic>
#include <future>

namespace spindrift {
namespace {

int modalJobCount = 0;

int showPlainMessage(QWidget *parent, QMessageBox::Icon icon, const QString &text, const QString &details,
                     QMessageBox::StandardButtons buttons)
{
    QMessageBox box(icon, "Spindrift", text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDetailedText(details);
    return box.exec();
}

} // namespace

void showError(QWidget *parent, const QString &plainText)
{
    showPlainMessage(parent, QMessageBox::Warning, plainText, {}, QMessageBox::Ok);
}

void showNotice(QWidget *parent, const QString &plainText, const QString &details)
{
    showPlainMessage(parent, QMessageBox::Information, plainText, details, QMessageBox::Ok);
}

bool confirm(QWidget *parent, const QString &plainText)
{
    return showPlainMessage(parent, QMessageBox::Question, plainText, {}, QMessageBox::Yes | QMessageBox::Cancel) ==
           QMessageBox::Yes;
}

bool attempt(QWidget *parent, const std::function<void()> &action)
{
    try {
        action();
        return true;
    } catch (const Cancelled &) {
        return false;
    } catch (const std::exception &error) {
        showError(parent, toQString(error.what()));
        return false;
    }
}

bool runWithProgress(QWidget *parent, const QString &label, const std::function<void(const JobControl &)> &work)
{
    constexpr int steps = 1000;
    std::stop_source stop;
    std::atomic<double> fractionDone = 0.0;

    const JobControl control{stop.get_token(), [&fractionDone](double fraction) { fractionDone = fraction; }};

    QThreadPool pool; // The shared one may be taken up by the views' analyses for a long time.
    QEventLoop loop;
    QFutureWatcher<void> watcher;
    QObject::connect(&watcher, &QFutureWatcher<void>::finished, &loop, &QEventLoop::quit);
    ++modalJobCount;
    const auto task = std::make_shared<std::packaged_task<void()>>([&] { work(control); });
    std::future<void> outcome = task->get_future();
    watcher.setFuture(QtConcurrent::run(&pool, [task] { (*task)(); }));

    // Quick work ends without a dialog; input waits meanwhile, so that nothing else can start.
    QTimer::singleShot(300, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (!watcher.isFinished()) {
        QProgressDialog dialog(parent);
        dialog.setWindowTitle("Spindrift");
        dialog.setLabel(plainLabel(label));
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setRange(0, steps);
        QTimer refresh;
        QObject::connect(&refresh, &QTimer::timeout, &dialog,
                         [&] { dialog.setValue(static_cast<int>(fractionDone * (steps - 1))); });
        QObject::connect(&dialog, &QProgressDialog::canceled, &loop, &QEventLoop::quit);
        refresh.start(50);
        dialog.show();
        loop.exec();
        // Only Cancel, or the end of the application, leaves the loop with the work unfinished.
        stop.request_stop();
    }
    watcher.waitForFinished();
    --modalJobCount;
    return attempt(parent, [&outcome] { outcome.get(); });
}

bool isModalJobRunning()
{
    return modalJobCount > 0;
}

QString askSavePath(QWidget *parent, const QString &title, const QString &suggestedName, const QString &filters)
{
    static const QRegularExpression suffixPattern(R"(\*\.(\w+))");
    QFileDialog dialog(parent, title, {}, filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [&dialog](const QString &filter) {
        dialog.setDefaultSuffix(suffixPattern.match(filter).captured(1));
    };
    followFilter(filters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, followFilter);
    dialog.selectFile(suggestedName);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QLabel *plainLabel(const QString &text, QWidget *parent)
{
    auto *label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

} // namespace spindrift
