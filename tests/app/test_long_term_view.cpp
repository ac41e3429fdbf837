#include "app/window/document.h"
#include "tests/support/window_driver.h"

#include <QPushButton>

using namespace spindrift;
using namespace spindrift::testing;

class TestLongTermView : public QObject
{
    Q_OBJECT

    static constexpr int stepsPerYear = 365 * 4;

    Scratch m_scratch;

    // Six-hourly, and a fifth rougher in its second year.
    static double referenceHsAt(int step)
    {
        return (step < stepsPerYear ? 1.0 : 1.2) * (2.0 + std::sin(0.3 * step) * std::cos(0.071 * step));
    }

    QString seaFile(const QString &name, int firstStep, int endStep, double factor) const
    {
        QByteArray text = "time,Hs,Tz\n";
        for (int step = firstStep; step < endStep; ++step)
            text += QString("%1,%2,%3\n")
                        .arg(toQString(formatIsoTime(6 * secondsPerHour * step)))
                        .arg(factor * referenceHsAt(step))
                        .arg(5.0 + referenceHsAt(step))
                        .toUtf8();
        return m_scratch.write(name, text);
    }

    QString projectOfBoth(const QString &name) const
    {
        QString path = m_scratch.path(name);
        runCommand({"import", path, seaFile("buoy.csv", stepsPerYear, 2 * stepsPerYear, 0.5), "--site", "Buoy"});
        runCommand({"import", path, seaFile("model.csv", 0, 2 * stepsPerYear, 1.0), "--site", "Model"});
        return path;
    }

private slots:
    void theEstimateRecoversAnExactRelation()
    {
        const QString project = projectOfBoth("exact.spindrift");
        const CommandResult result = runCommand({"longterm", project, "--site", "Buoy", "--table", "corrected"});
        const std::vector<CsvRow> rows = result.rows();
        QCOMPARE(rows.size(), 2U * stepsPerYear);
        for (const int step : {0, 77, 2 * stepsPerYear - 1})
            COMPARE_NEAR(rows[step].at("hs").toDouble(), 0.5 * referenceHsAt(step), 0.001);
        VERIFY_CONTAINS(runCommand({"longterm", project, "--site", "Buoy"}).out, "The measured period was rough");
        VERIFY_CONTAINS(runCommand({"longterm", project, "--site", "Buoy", "--from", "1971-10-01"}).err,
                        "only 3 of the 12 calendar months");
    }

    void filledRowsAreMarked()
    {
        const QString project = projectOfBoth("filled.spindrift");
        QCOMPARE(runCommand({"longterm", project, "--site", "Buoy", "--fill-gaps", "--store", "Filled"}).status, 0);
        const CommandResult result = runCommand({"series", project, "--site", "Filled", "--table", "seastates"});
        VERIFY_CONTAINS(result.err, "are estimated");
        const std::vector<CsvRow> rows = result.rows();
        QCOMPARE(rows.size(), 2U * stepsPerYear);
        QCOMPARE(rows[stepsPerYear - 1].at("estimated") + rows[stepsPerYear].at("estimated"), "10");
    }

    void theLagPushesNoRowOutOfTheSeason()
    {
        const QStringList command{"longterm", projectOfBoth("season.spindrift"),
                                  "--site",   "Buoy",
                                  "--season", "JJA",
                                  "--lag",    "-12",
                                  "--table",  "corrected"};
        const std::vector<CsvRow> rows = runCommand(command).rows();
        QCOMPARE(rows.front().at("time") + ' ' + rows.back().at("time"), "1970-06-01T00:00:00Z 1971-08-31T18:00:00Z");
    }

    void anExportedEstimateComesBackAsOne()
    {
        const QString project = projectOfBoth("exported.spindrift");
        runCommand({"longterm", project, "--site", "Buoy", "--store", "Long"});
        for (const QString &path : {m_scratch.path("long.csv"), m_scratch.path("long.nc")}) {
            QCOMPARE(runCommand({"export", project, "--site", "Long", "-o", path}).status, 0);
            VERIFY_CONTAINS(runCommand({"extremes", path}).err, "do not design to its return values");
            const QString headings = runCommand({"series", path, "--table", "seastates"}).out.section('\n', 0, 0);
            QCOMPARE(headings.split(',').count("estimated"), 1);
        }
    }

    void aStoredEstimateWarnsOfWhatItIs()
    {
        const QString project = projectOfBoth("stored.spindrift");
        const QStringList store{"longterm", project, "--site", "Buoy", "--store"};
        QCOMPARE(runCommand(store + QStringList{"Long"}).status, 0);
        VERIFY_CONTAINS(runCommand(store + QStringList{"Model"}).err, "already has a site");
        VERIFY_CONTAINS(runCommand({"extremes", project, "--site", "Long"}).err, "do not design to its return values");

        const auto remarks = [&] { return runCommand({"monthly", project, "--site", "Long"}).err; };
        QVERIFY(!remarks().contains("have changed"));
        runCommand(
            {"import", project, seaFile("more.csv", 2 * stepsPerYear, 2 * stepsPerYear + 50, 1.0), "--site", "Model"});
        VERIFY_CONTAINS(remarks(), "The data of Model have changed");
        QCOMPARE(runCommand(store + QStringList{"Long"}).status, 0);
        QVERIFY(!remarks().contains("have changed"));

        const QString pdf = m_scratch.path("report.pdf");
        QCOMPARE(runCommand({"report", project, "--site", "Buoy", "-o", pdf}).status, 0);
        VERIFY_CONTAINS(pdfText(pdf).simplified(), "In the long term, mean Hs is");
        QCOMPARE(runCommand({"report", project, "--site", "Long", "-o", pdf}).status, 0);
        VERIFY_CONTAINS(pdfText(pdf).simplified(), "estimated from Model, fitted to the measurements of Buoy");
    }

    void storingInTheWindowCanBeUndone()
    {
        const QString path = projectOfBoth("window.spindrift");
        WindowDriver driver;
        QVERIFY(driver.window.openProject(path));
        AnalysisView &view = driver.openAnalysis("longterm");
        VERIFY_CONTAINS(view.presentation().answer, "In the long term");
        driver.acceptNextDialog();
        view.findChild<QPushButton *>("storeEstimate")->click();
        driver.waitUntilIdle();
        QCOMPARE(siteLabel(view.workspace().data()->site), "Buoy, long term (estimated)");
        driver.window.document()->undoStack().undo();
        QCOMPARE(view.workspace().sites().size(), 2U);
        driver.window.document()->undoStack().redo();
        QVERIFY(view.workspace().sites().back().estimated);
        QCOMPARE(driver.messages, QStringList());
    }
};

SPINDRIFT_TEST(TestLongTermView);
#include "test_long_term_view.moc"
