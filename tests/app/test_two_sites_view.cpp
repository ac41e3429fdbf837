#include "tests/support/window_driver.h"
#include "widgets/ui/views/option_panel.h"

#include <QSlider>

using namespace spindrift;
using namespace spindrift::testing;

class TestTwoSitesView : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo;

    // A hundred hours from a given hour of 1970.
    QString hourlyFile(const QString &name, const QByteArray &headings, int firstHour,
                       const std::function<QString(int)> &valuesAt) const
    {
        QByteArray text = "time," + headings + '\n';
        for (int i = 0; i < 100; ++i)
            text += QByteArray::fromStdString(formatIsoTime((firstHour + i) * secondsPerHour)) + ',' +
                    valuesAt(i).toUtf8() + '\n';
        return m_scratch.write(name, text);
    }

    static QString seaAt(int hour) { return QString::number(1.0 + hour * hour % 17 / 10.0) + ",6"; }

    static QString pairsAtNoLag(const QStringList &arguments)
    {
        const CommandResult result =
            runCommand(QStringList{"compare", "--table", "lags", "--max-lag", "0"} + arguments);
        return result.rows().empty() ? result.err : result.rows().front().at("pairs");
    }

    CommandResult compareDemo(const QStringList &flags) const
    {
        return runCommand(QStringList{"compare", m_demo, "--site", "Outer Bank (synthetic)"} + flags);
    }

private slots:
    void initTestCase() { m_demo = demoIn(m_scratch); }

    void unrelatedSitesAreSaidToBe()
    {
        const QString here = hourlyFile("here.csv", "Hs,Tz", 0, seaAt);
        const QString there =
            hourlyFile("there.csv", "Hs,Tz", 0, [](int hour) { return QString::number(1 + hour % 2) + ",6"; });
        VERIFY_CONTAINS(runCommand({"compare", here, "--with", there, "--max-lag", "0"}).err,
                        "says little of the seas here");
        VERIFY_CONTAINS(runCommand({"compare", here, "--with", here, "--to", "1970-01-01"}).err,
                        "Only 24 sea states pair");
        QVERIFY(!runCommand({"compare", here, "--with", here}).err.contains("says little"));
    }

    void commandFindsTheLagOfAFile()
    {
        const QString early = hourlyFile("early.csv", "Hs,Tz", 0, seaAt);
        const QString late = hourlyFile("late.csv", "Hs,Tz", 6, seaAt);
        const CommandResult result =
            runCommand({"compare", early, "--with", late, "--max-lag", "8", "--table", "lags"});
        QVERIFY2(result.out.startsWith("lag_hours,pairs,r"), qPrintable(result.err));
        VERIFY_CONTAINS(result.out, "\n6,100,1,");
        const CsvRow same =
            runCommand({"compare", late, "--with", early, "--lag", "-6", "--table", "agreement"}).rows().at(0);
        QCOMPARE(same.at("mean_power"), same.at("other_mean_power"));
        COMPARE_NEAR(same.at("rms").toDouble(), 0.0, 1e-6);
    }

    void windComesFromEitherSiteOrAThird()
    {
        const auto northerlyFor = [](int hours) {
            return [hours](int hour) { return hour < hours ? "8,350" : "8,180"; };
        };
        const auto withWind = [&](const char *name, int hours) {
            return hourlyFile(name, "Hs,Tz,wind_speed,wind_direction", 0,
                              [&](int hour) { return seaAt(hour) + ',' + northerlyFor(hours)(hour); });
        };
        const QString here = withWind("here.csv", 10);
        const QString there = withWind("there.csv", 20);
        const QString station = hourlyFile("station.csv", "wind_speed,wind_direction", 0, northerlyFor(30));
        const QString windless = hourlyFile("windless.csv", "Hs,Tz", 0, seaAt);
        QCOMPARE(pairsAtNoLag({here, "--with", there, "--wind-sector", "315:45"}), "10");
        QCOMPARE(pairsAtNoLag({here, "--with", there, "--wind-sector", "315:45", "--wind-site", there}), "20");
        QCOMPARE(pairsAtNoLag({here, "--with", there, "--wind-sector", "315:45", "--wind-site", station}), "30");
        QCOMPARE(pairsAtNoLag({windless, "--with", there, "--wind-sector", "315:45"}), "20");
        VERIFY_CONTAINS(pairsAtNoLag({windless, "--with", windless, "--wind-sector", "315:45"}), "no wind directions");
        const auto sectors = runCommand({"compare", here, "--with", there, "--sectors", "315:45,90:270", "--max-lag",
                                         "0", "--table", "sector_lags"})
                                 .rows();
        QCOMPARE(sectors.at(0).at("pairs") + ' ' + sectors.at(1).at("pairs"), "10 90");
        QCOMPARE(runCommand({"compare", here, "--with", there, "--sectors", "west"}).status, 2);
    }

    void whatCannotBeComparedSaysWhy()
    {
        const QString first = hourlyFile("first.csv", "Hs,Tz", 0, seaAt);
        const QString heightsOnly = hourlyFile("heights.csv", "Hs", 0, [](int) { return "1.5"; });
        const QString lone = m_scratch.write("lone.csv", "time,Hs,Tz\n1970-01-01T05:00Z,1.5,5\n");
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"--with", hourlyFile("later.csv", "Hs,Tz", 5000, seaAt)}, "no time in common"},
            {{}, "needs a second site"},
            {{"--with", heightsOnly}, "no wave periods"},
            {{"--with", heightsOnly, "--quantity", "hs"}, "no correlation"},
            {{"--with", lone}, "no correlation"},
            {{"--with", lone, "--lag", "30"}, "No sea states pair"},
            {{"--with", first, "--from", "2030"}, "No sea state passes"}};
        for (const auto &[flags, message] : cases) {
            const CommandResult result = runCommand(QStringList{"compare", first} + flags);
            QCOMPARE(result.status, 0);
            VERIFY_CONTAINS(result.err, message);
        }
    }

    void demoLosesItsHighestSeas()
    {
        // The demo's buoys fail more often in storms, and its second site is the more sheltered.
        for (const char *members : {"series", "subset"}) {
            const CsvRow row = compareDemo({"--infill", members, "--match-heights", "--table", "infill"}).rows().at(0);
            QVERIFY(row.at("infilled_mean_power").toDouble() > row.at("mean_power").toDouble());
            QCOMPARE(row.at("records") == "400", QByteArray(members) == "subset");
        }
        VERIFY_CONTAINS(compareDemo({"--table", "infill"}).err, "unless the heights are matched");
    }

    void histogramFollowsTheLag()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_demo));
        AnalysisView &view = driver.openAnalysis("compare");
        FigureWidget &figure = *view.currentFigure();
        const auto shownLag = [&] {
            driver.waitUntilIdle();
            return figure.figure().panels.at(1).title.section(':', 0, 0);
        };
        QCOMPARE(shownLag(), "+4 h");

        const double r = view.presentation().tables.front().rowAt(24 - 12).at(2).number();
        QTest::mouseClick(&figure, Qt::LeftButton, {}, pixelOf(figure, {-12.0, r}));
        QCOMPARE(shownLag(), "−12 h");
        const double lowR = figure.viewport().front().y.from + 0.02;
        dragMouse(figure, pixelOf(figure, {-12.0, lowR}), pixelOf(figure, {9.2, lowR}));
        QCOMPARE(shownLag(), "+9 h");
        QTest::keyClick(view.findChild<QSlider *>(), Qt::Key_Right);
        QCOMPARE(shownLag(), "+10 h");
    }

    void cellOpensItsPairs()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_demo));
        AnalysisView &view = driver.openAnalysis("compare", "histogram");
        view.optionPanel().resetToDefaults();
        driver.waitUntilIdle();
        FigureWidget &figure = *view.currentFigure();
        QTest::mouseClick(&figure, Qt::LeftButton, {}, pixelOf(figure, {155.0, 155.0}));
        driver.waitUntilIdle();
        const Table &cells = view.presentation().tables.front();
        const Table &pairs = view.presentation().tables.back();
        QVERIFY(pairs.rowCount > 0);
        COMPARE_NEAR(pairs.rowCount, cells.rowAt(cells.rowCount - 1).at(4).number(), 0.0);
        for (std::size_t row = 0; row < pairs.rowCount; ++row) {
            const TableRow pair = pairs.rowAt(row);
            QVERIFY(pair[2].number() > 150.0 && pair[5].number() > 150.0);
            COMPARE_NEAR(pair[3].number() - pair[0].number(), 4 * secondsPerHour, 0.0);
        }
    }
};

SPINDRIFT_TEST(TestTwoSitesView);
#include "test_two_sites_view.moc"
