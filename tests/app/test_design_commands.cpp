#include "tests/support/window_driver.h"
#include "widgets/ui/views/option_panel.h"

#include <QLabel>

using namespace spindrift;
using namespace spindrift::testing;

class TestDesignCommands : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QStringList m_site;

    [[nodiscard]] CsvRow firstRow(const QString &command, const QString &table, const QStringList &flags) const
    {
        return runCommand(QStringList{command} + m_site + flags + QStringList{"--table", table}).rows().at(0);
    }

private slots:
    void initTestCase() { m_site = QStringList{demoIn(m_scratch), "--site", "Outer Bank (synthetic)"}; }

    void everyCommandQuotesOneValue()
    {
        for (const QStringList &choice :
             {QStringList(), QStringList{"--adopt", "weibull3"}, QStringList{"--sampling", "3-hour-means"}}) {
            const QStringList flags = QStringList{"--years", "50"} + choice;
            const double metres = firstRow("extremes", "recommended", flags).at("value").toDouble();
            QVERIFY(metres > 5.0);
            COMPARE_NEAR(firstRow("criteria", "criteria", flags).at("hs").toDouble(), metres, 1e-6);
            COMPARE_NEAR(firstRow("contours", "contours", flags).at("top").toDouble(), metres, 1e-6);
        }
    }

    void anAdoptedMethodIsGivenWithItsReason()
    {
        const QStringList adopt =
            QStringList{"extremes"} + m_site + QStringList{"--topic", "recommended", "--adopt", "ft1"};
        VERIFY_CONTAINS(runCommand(adopt).err, "No reason is given");
        const QString text = runCommand(adopt + QStringList{"--reason", "As in the <b>1989</b> study"}).out;
        VERIFY_CONTAINS(text, "Reason: \"As in the <b>1989</b> study\".");
        VERIFY_CONTAINS(text, "The recommended value would be");
    }

    void criteriaFollowTheValueAdoptedInTheWindow()
    {
        WindowDriver driver;
        driver.window.openProject(m_site.front());
        const auto answerOfCriteria = [&driver] {
            return driver.openAnalysis("criteria").findChild<QLabel *>("answer")->text();
        };
        VERIFY_CONTAINS(answerOfCriteria(), "The recommended 50-year Hs");
        driver.openAnalysis("extremes").optionPanel().change("adopt", "pot");
        driver.waitUntilIdle();
        VERIFY_CONTAINS(answerOfCriteria(), "The adopted 50-year Hs");
    }

    void threeHurricaneSeasonsBoundNothing()
    {
        REAL_DATA(buoy, "series/ndbc/42040");
        const CommandResult result = runCommand({"criteria", buoy});
        QVERIFY(result.out.startsWith("The 50-year Hs is not bounded by these data"));
        VERIFY_CONTAINS(result.err, "The tail is heavy");
    }

    void aLonePeakIsNamedWithTheValueWithoutIt()
    {
        QByteArray text = "time,Hs (m)\n";
        for (int hour = 0; hour < 3 * 8760; ++hour) {
            const double stormMetres = 3.0 + std::sin(hour / 900.0) + 0.7 * std::sin(hour / 3100.0);
            const double metres = 1.0 + stormMetres * std::pow(std::sin(hour / 60.0), 2);
            text += timeText(utc("2001-01-01T00:00") + hour * secondsPerHour).toLatin1() + ',' +
                    QByteArray::number(hour == 1414 ? 1.55 * metres : metres, 'f', 2) + '\n';
        }
        const CommandResult result =
            runCommand({"extremes", m_scratch.write("lone.csv", text), "--topic", "recommended"});
        VERIFY_CONTAINS(result.err, "on 2001-02-28 22:00. Without them");
    }

    void waterCannotFallBelowTheBed()
    {

        REAL_DATA(buoy, "series/ndbc/46022");
        QCOMPARE(runCommand({"criteria", buoy, "--depth", "10", "--tide-and-surge", "-12"}).status, 2);
        VERIFY_CONTAINS(runCommand({"criteria", buoy, "--depth", "5", "--tide-and-surge", "1"}).err,
                        "can hardly occur in 6 m");
    }

    void aFewDaysGiveNoValue()
    {
        const QStringList days = m_site + QStringList{"--from", "2005-01-01", "--to", "2005-01-09", "--table"};
        const std::vector<CsvRow> fits = runCommand(QStringList{"extremes"} + days + QStringList{"fits"}).rows();
        QVERIFY(!fits.empty());
        for (const CsvRow &fit : fits)
            QCOMPARE(fit.at("return_value"), QString());
        QVERIFY(runCommand(QStringList{"criteria"} + days + QStringList{"criteria"}).rows().empty());
        QVERIFY(runCommand(QStringList{"contours"} + days + QStringList{"points"}).rows().empty());
    }

    void aPickedSeaStateLiesOnTheContour()
    {
        const std::vector<CsvRow> seas =
            runCommand(QStringList{"contours"} + m_site +
                       QStringList{"--years", "50", "--pick", "8.25", "--table", "sea_states"})
                .rows();
        const auto picked = std::ranges::find(seas, "8.25", [](const CsvRow &row) { return row.at("value"); });
        QVERIFY(picked != seas.end());
        QVERIFY(picked->at("hs").toDouble() <=
                firstRow("contours", "contours", {"--years", "50"}).at("top").toDouble());
    }

    void theReportGivesOneMeanHs()
    {
        COMPARE_NEAR(firstRow("monthly", "gap_bias", {}).at("mean_hs").toDouble(),
                     firstRow("distributions", "modal", {}).at("mean_hs").toDouble(), 1e-9);
    }

    void yieldWarnsWhenItsSetMisleads()
    {
        REAL_DATA(buoy, "series/ndbc/44005");
        REAL_DATA(matrix, "series/power-matrix/pelamis.csv");
        const CommandResult result = runCommand({"yield", buoy, "--matrix", matrix, "--matrix-period", "te"});
        QVERIFY(result.out.startsWith("From all sea states"));
        VERIFY_CONTAINS(result.err, "over 10 % apart");
    }
};

SPINDRIFT_TEST(TestDesignCommands);
#include "test_design_commands.moc"
