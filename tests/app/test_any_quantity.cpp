#include "tests/support/window_driver.h"
#include "widgets/ui/views/option_panel.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>

using namespace spindrift;
using namespace spindrift::testing;

class TestAnyQuantity : public QObject
{
    Q_OBJECT

    static constexpr int dayCount = 91;

    /// The silt climbs each day from 5 to 235 mg/l.
    static QByteArray siltTable()
    {
        QByteArray text = "time,Hs,Tz,Silt load (mg/l)\n";
        for (int hour = 0; hour < 24 * dayCount; ++hour)
            text += QByteArray::fromStdString(formatIsoTime(utc("2020-01-01") + hour * secondsPerHour)) +
                    QString::asprintf(",%.1f,6,%d\n", 1.0 + 0.1 * (hour % 17), 5 + 10 * (hour % 24)).toLatin1();
        return text;
    }

    Scratch m_scratch;
    QString m_silt = m_scratch.write("silt.csv", siltTable());
    QString m_current = m_scratch.write(
        "current.csv", "time,current_speed,current_direction\n2020-01-01T00:00Z,0.2,350\n2020-01-01T01:00Z,0.4,10\n");

private slots:
    void ownQuantityReachesEveryCommand()
    {
        const auto rows = [this](const QString &command, const QString &table, const QStringList &more = {}) {
            return runCommand(QStringList{command, m_silt, "--quantity", "silt_load", "--weighting", "none", "--table",
                                          table} +
                              more)
                .rows();
        };
        QCOMPARE(rows("series", "values").at(5).at("silt_load"), "55");
        QCOMPARE(rows("monthly", "monthly").at(0).at("mean"), "120");
        QCOMPARE(rows("distributions", "hs_histogram", {"--class", "60"}).at(0).at("percent"), "25");
        QCOMPARE(rows("scatter", "hs_margin", {"--against", "hs", "--class", "120"}).at(0).at("ppt"), "500");
        // Above 180 from 17:30 to a little after 23:00 each day.
        COMPARE_NEAR(rows("persistence", "summary", {"--thresholds", "180"}).at(0).at("percent_time").toDouble(),
                     100.0 * (5.5 + 55.0 / 230.0) / 24.0, 1.1);
        QVERIFY(rows("extremes", "return_values").at(0).at("silt_load_50").toDouble() > 235.0);
    }

    void exportsImportAgain()
    {
        const QString expected = runCommand({"series", m_silt, "--table", "seastates"}).out;
        VERIFY_CONTAINS(expected, "silt_load");
        for (const char *name : {"again.nc", "again.csv", "again.xlsx"}) {
            const QString path = m_scratch.path(name);
            QCOMPARE(runCommand({"export", m_silt, "-o", path}).status, 0);
            QCOMPARE(runCommand({"series", path, "--table", "seastates"}).out, expected);
            QCOMPARE(siteOf({path})->quantity("silt_load").symbolWithUnit(), "Silt load (mg/l)");
        }
    }

    void correctedValuesAreNotPassedOverInSilence()
    {
        const QString project = m_scratch.path("corrected.spindrift");
        runCommand({"import", project, m_scratch.write("first.csv", "time,Hs,Silt (mg/l)\n2020-01-01T00:00Z,1,5\n")});
        VERIFY_CONTAINS(runCommand({"import", project,
                                    m_scratch.write("second.csv", "time,Hs,Silt (mg/l)\n2020-01-01T00:00Z,1,9\n")})
                            .err,
                        "values of Silt (mg/l) differ");
    }

    void viewsAndReportFollowTheQuantity()
    {
        const QString project = m_scratch.path("silt.spindrift");
        QCOMPARE(runCommand({"import", project, m_silt}).status, 0);
        WindowDriver driver;
        QVERIFY(driver.window.openProject(project));
        for (const char *id : {"series", "monthly", "distributions", "persistence", "extremes", "scatter"}) {
            AnalysisView &view = driver.openAnalysis(id);
            if (view.objectName() == "extremes")
                view.showTopic("all"); // Three months have too few storms for a recommended value.
            auto *box = view.optionPanel().findChild<QComboBox *>("quantity");
            QCOMPARE(box->currentText(), "Hs (m), automatic");
            box->setCurrentIndex(box->findText("Silt load (mg/l)"));
            driver.waitUntilIdle();
            const Figure &figure = view.presentation().figures.at(0);
            QVERIFY2((figure.title + figure.panels.front().y.title).contains("Silt load"), id);
            view.addToReport();
        }
        driver.window.document()->writeSettings();
        QCOMPARE(runCommand({"report", project, "-o", m_scratch.path("report.pdf")}).status, 0);
        const QString text = pdfText(m_scratch.path("report.pdf")).simplified();
        // Three months support no return values.
        for (const char *words : {"Scatter diagram of Silt load", "which are left out: Return values"})
            VERIFY_CONTAINS(text, words);

        driver.answerNextDialog([](QDialog &dialog) {
            auto *box = dialog.findChild<QComboBox *>("quantity");
            box->setCurrentIndex(box->findText("Silt load"));
            dialog.findChild<QLineEdit *>("limit")->setText("180");
            dialog.accept();
        });
        driver.trigger("ranges");
        const Document &document = *driver.window.document();
        QCOMPARE(select(*document.data(), document.filter()).size(), 6U * dayCount);
    }

    void directionsAreNeverAveraged()
    {
        for (const char *command : {"monthly", "extremes", "persistence"}) {
            const CommandResult result = runCommand({command, m_current, "--quantity", "current_direction"});
            QCOMPARE(result.status, 2);
            VERIFY_CONTAINS(result.err, "direction");
        }
        const QString mean = runCommand({"series", m_current, "--table", "quantities"}).rows().at(1).at("mean");
        QVERIFY(!mean.isEmpty());
        COMPARE_NEAR(std::remainder(mean.toDouble(), 360.0), 0.0, 1e-6); // Between 350° and 10°.
    }

    void currentAloneIsAFullSite()
    {
        const CommandResult monthly = runCommand({"monthly", m_current, "--table", "monthly"});
        QCOMPARE(monthly.rows().at(0).at("mean"), "0.3");
        VERIFY_CONTAINS(runCommand({"distributions", m_current}).err, "results are of Current");
        QCOMPARE(runCommand({"export", m_current, "-o", m_scratch.path("current.nc")}).status, 0);
        QCOMPARE(listed(observationsOf(*siteOf({m_scratch.path("current.nc")}), quantity::currentDirection).values),
                 (std::vector{350.0, 10.0}));
        QCOMPARE(runCommand({"report", m_current, "-o", m_scratch.path("current.pdf")}).status, 0);
        VERIFY_CONTAINS(pdfText(m_scratch.path("current.pdf")), "Current");
    }
};

SPINDRIFT_TEST(TestAnyQuantity);
#include "test_any_quantity.moc"
