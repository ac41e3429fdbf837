#include "core/project/importer.h"
#include "tests/support/buoy_project.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/support/latest_job.h"

#include <QApplication>
#include <QProgressDialog>
#include <QPushButton>
#include <QSignalSpy>

using namespace spindrift;
using namespace spindrift::testing;

class TestInterruptedWindow : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_february = writeBuoyMonth(m_scratch, 2, 60);
    QString m_path = buoyProjectIn(m_scratch, writeBuoyMonth(m_scratch, 1, 6));
    QByteArray m_sound = fileBytes(m_path);
    QString m_results = buoyResults(m_path);

    /// Holds an import a quarter of the way through, interrupts it, and returns whether it ran to its end all the same.
    [[nodiscard]] bool importInterruptedBy(WindowDriver &driver,
                                           const std::function<void(QProgressDialog &)> &interrupt) const
    {
        driver.waitUntilIdle(); // A view that is still opening would wait for the project, and the import for the user.
        MainWindow &window = driver.window;
        std::atomic<bool> isHeld = false;
        const auto import = [&](Project &project, const JobControl &control) {
            const auto hold = [&](double fractionDone) {
                while (fractionDone > 0.25 && !control.stop.stop_requested()) {
                    isHeld = true;
                    std::this_thread::sleep_for(std::chrono::milliseconds(1));
                }
            };
            importFiles(project, std::array{toPath(m_february)}, {.siteName = "Buoy"}, {control.stop, hold});
        };
        QTimer user;
        connect(&user, &QTimer::timeout, [&] {
            if (auto *dialog = window.findChild<QProgressDialog *>(); dialog != nullptr && isHeld) {
                user.stop();
                interrupt(*dialog);
            }
        });
        user.start(10);
        return window.document()->perform({"Import", import, {}, true});
    }

    static void closeWhileBusy(const QString &demo, const char *id, bool wholeWindow)
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(demo));
        driver.openView("scatter");
        const std::weak_ptr<Project> project = driver.window.document()->project();
        QVERIFY2(driver.window.page()->showView(id).isBusy(), id);
        if (wholeWindow) {
            QVERIFY(driver.window.close());
        } else {
            driver.trigger("close");
            QVERIFY(QTest::qWaitFor([&project] { return project.expired(); }));
        }
        QVERIFY(driver.messages.isEmpty());
    }

private slots:
    void init() { m_scratch.write("buoy.spindrift", m_sound); }

    void windowFollowsAnotherProcess()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        const View &scatter = driver.openView("scatter");
        const auto caption = [&scatter] { return fullCaption(scatter.currentFigure()->figure()); };
        VERIFY_CONTAINS(caption(), " 6 sea states");
        const auto nothing = [](Project &, const JobControl &) {};
        QVERIFY(driver.window.document()->perform({"Something", nothing, nothing}));
        QTest::qWait(1200);
        QVERIFY(driver.window.document()->undoStack().canUndo());

        QCOMPARE(ProgramRun({"import", m_path, m_february}).result().status, 0);
        QTRY_VERIFY_WITH_TIMEOUT(caption().contains(" 66 sea states"), 60'000);
        QVERIFY(!driver.window.document()->undoStack().canUndo());
        QCOMPARE(ProgramRun({"edit", m_path, "--record", "2005-02-01T03:00", "--reject"}).result().status, 0);
        QTRY_VERIFY_WITH_TIMEOUT(caption().contains(" 65 sea states"), 60'000);
        QVERIFY(driver.messages.isEmpty());
    }

    void viewOpensWhileAnotherProgramHoldsTheProject()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        driver.waitUntilIdle();
        const QSignalSpy remarks(driver.window.document(), &Workspace::remark);
        Database other(m_path.toStdString(), false);
        other.executeScript("BEGIN EXCLUSIVE");
        VERIFY_CONTAINS(fullCaption(driver.openView("scatter").currentFigure()->figure()), " 6 sea states");
        QTRY_VERIFY_WITH_TIMEOUT(!remarks.isEmpty(), 60'000);
        VERIFY_CONTAINS(remarks.first().first().toString(), "Another program is changing the project");
        other.executeScript("ROLLBACK");
        QTRY_VERIFY_WITH_TIMEOUT(Project::open(toPath(m_path))->setting(0, "view") == "scatter", 60'000);
    }

    void damagedRecordIsReportedAndNotDrawn()
    {
        runForeignSql(m_path, "UPDATE record_samples SET columns = substr(columns, 1, 100)");
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        driver.openView("records");
        VERIFY_CONTAINS(driver.messages.join(' '), "damaged");
    }

    void cancelledImportLeavesNothing()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_path));
        QVERIFY(
            !importInterruptedBy(driver, [](QProgressDialog &dialog) { dialog.findChild<QPushButton *>()->click(); }));
        QVERIFY(!importInterruptedBy(driver, [](QProgressDialog &dialog) { dialog.close(); }));
        QCOMPARE(driver.window.document()->data()->records.size(), 6U);
        QCOMPARE(buoyResults(m_path), m_results);
        QVERIFY(driver.messages.isEmpty());
    }

    void closingDuringAnAnalysisOrTheReportIsSafe()
    {
        const QString demo = demoIn(m_scratch);
        const std::int64_t revision = Project::open(toPath(demo))->revision();
        for (const char *id : {"extremes", "compare", "report"}) {
            for (const bool wholeWindow : {false, true})
                closeWhileBusy(demo, id, wholeWindow);
            QVERIFY(Project::open(toPath(demo))->setting(0, "view") == id);
        }
        QCOMPARE(Project::open(toPath(demo))->revision(), revision);
    }

    void errorInShowingAResultIsReported()
    {
        LatestJob job;
        QSignalSpy failures(&job, &LatestJob::failed);
        job.start([](const JobControl &) { return [] { throw DataError("No room."); }; });
        QVERIFY(failures.wait(60'000));
        QCOMPARE(failures.first().first().toString(), "No room.");
    }

    void quittingDuringAnImportLeavesNothing()
    {
        bool completed = true;
        {
            WindowDriver driver;
            QVERIFY(driver.window.openProject(m_path));
            QTimer::singleShot(0, &driver.window, [&] {
                completed = importInterruptedBy(driver, [](QProgressDialog &) { QCoreApplication::exit(); });
            });
            QApplication::exec();
        }
        QVERIFY(!completed);
        QVERIFY(!isModalJobRunning());
        QCOMPARE(buoyResults(m_path), m_results);
    }
};

SPINDRIFT_TEST(TestInterruptedWindow);
#include "test_interrupted_window.moc"
