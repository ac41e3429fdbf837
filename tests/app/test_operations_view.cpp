#include "app/window/document.h"
#include "tests/support/window_driver.h"

#include <QPushButton>
#include <QTableWidget>

using namespace spindrift;
using namespace spindrift::testing;

class TestOperationsView : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    QString dailySeas() const
    {
        QByteArray text = "time,Hs,wind_speed\n";
        for (int hour = 0; hour < 24 * 40; ++hour)
            text += QByteArray::fromStdString(formatIsoTime(hour * secondsPerHour)) + (hour % 24 < 12 ? ",1." : ",2.") +
                    QByteArray::number(hour % 4) + ",10\n";
        return m_scratch.write("daily.csv", text);
    }

private slots:
    void theCommandGivesDurationsByMonth()
    {
        // Each day has 12 rough hours. Six unbroken hours can start at once in 7 hours of 24, and else wait 1 to 17.
        const QString job = m_scratch.write("job.csv", "task,hours,hs\nLift,6,1.5\n");
        const CommandResult result = runCommand({"operations", dailySeas(), "--job", job, "--table", "durations"});
        QVERIFY2(result.out.startsWith("month,p10,p50,p90"), qPrintable(result.err));
        const CsvRow january = result.rows().at(0);
        QCOMPARE(january.at("p10") + ' ' + january.at("p50") + ' ' + january.at("p90") + ' ' + january.at("starts"),
                 "6 11 21 744");
        VERIFY_CONTAINS(runCommand({"operations", dailySeas(), "--job", job, "--start-month", "1"}).out,
                        "Started in January, the job takes 11 hours, and 21 hours in one case out of ten.");
        const CsvRow workable =
            runCommand({"operations", dailySeas(), "--limits", "1.5", "--windows", "6", "--table", "workability"})
                .rows()
                .at(0);
        COMPARE_NEAR(workable.at("month_1").toDouble(), 100.0 * 7 / 24, 1e-3);
    }

    void aWindsHeightIsNeverAssumed()
    {
        // 10 m/s at 10 m is 12.13 m/s at 100 m, by ln(z / 0.0002 m).
        const auto run = [this](const char *limit, const QStringList &flags) {
            const QString job =
                m_scratch.write("wind.csv", QByteArray("task,hours,wind,wind_height\nLift,6,") + limit + ",100\n");
            return runCommand(QStringList{"operations", dailySeas(), "--job", job, "--table", "durations"} + flags);
        };
        VERIFY_CONTAINS(run("13", {}).err, "the height of this site's wind is not known");
        QCOMPARE(run("12.2", {"--wind-height", "10"}).rows().at(0).at("p90"), "6");
        QCOMPARE(run("12.1", {"--wind-height", "10"}).rows().at(0).at("p10"), "");
    }

    void aMalformedJobIsRefused()
    {
        const CommandResult result =
            runCommand({"operations", dailySeas(), "--job", m_scratch.write("bad.csv", "task,hours\nLift,soon\n")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.err, "bad.csv, row 2 (Lift): hours must be a whole number");
    }

    void aTypedJobIsKeptSavedAndReported()
    {
        const QString project = demoIn(m_scratch);
        const QString saved = m_scratch.path("saved.csv");
        {
            WindowDriver driver;
            QVERIFY(driver.window.openProject(project));
            AnalysisView &view = driver.openAnalysis("operations");
            VERIFY_CONTAINS(view.presentation().warnings.front().text, "only an example");
            auto *tasks = view.findChild<QWidget *>("tasks")->findChild<QTableWidget *>();
            tasks->item(3, 0)->setText("=Dive, <b>twice</b>");
            driver.waitUntilIdle();
            VERIFY_CONTAINS(view.presentation().whyEmpty,
                            "Row 4 of the job (=Dive, <b>twice</b>): the task has no hours");
            tasks->item(3, 1)->setText("2");
            tasks->item(3, 11)->setText("current_speed<=0.4");
            driver.waitUntilIdle();
            VERIFY_CONTAINS(view.presentation().answer, "in one case out of ten");
            driver.chooseNextFile(saved);
            view.findChild<QPushButton *>("saveJob")->click();
            driver.window.document()->undoStack().undo();
            QCOMPARE(tasks->item(3, 11)->text(), "");
            driver.chooseNextFile(saved);
            view.findChild<QPushButton *>("openJob")->click();
            QCOMPARE(tasks->item(3, 11)->text(), "current_speed<=0.4");
            QCOMPARE(driver.messages, QStringList());
        }
        const QStringList command{"operations", project, "--site", "Outer Bank (synthetic)", "--table", "durations"};
        QCOMPARE(runCommand(command).out, runCommand(command + QStringList{"--job", saved}).out);
        const QString pdf = m_scratch.path("report.pdf");
        QCOMPARE(runCommand({"report", project, "--site", "Outer Bank (synthetic)", "-o", pdf}).status, 0);
        VERIFY_CONTAINS(pdfText(pdf).simplified(), "=Dive, <b>twice</b>");
    }

    void aClickOnAStartShowsItsRun()
    {
        const QString project = m_scratch.path("daily.spindrift");
        runCommand({"import", project, dailySeas()});
        WindowDriver driver;
        QVERIFY(driver.window.openProject(project));
        AnalysisView &view = driver.openAnalysis("operations", "starts");
        FigureWidget &figure = *view.currentFigure();
        figure.showXRange({0.0, 48.0 * secondsPerHour});
        QTest::mouseClick(&figure, Qt::LeftButton, {}, pixelOf(figure, {20.4 * secondsPerHour, 0.1}));
        driver.waitUntilIdle();
        QCOMPARE(view.topic().id, "run");
        VERIFY_CONTAINS(view.presentation().answer, "Started at 1970-01-01 20:00 UTC");
    }
};

SPINDRIFT_TEST(TestOperationsView);
#include "test_operations_view.moc"
