#include "tests/support/analyses.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/views/option_panel.h"

#include <QCheckBox>
#include <QRegularExpression>

#include <sstream>

using namespace spindrift;
using namespace spindrift::testing;

class TestReturnValuesView : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo;

    template <typename Kind>
    static Kind lastLayer(const Figure &figure, std::size_t panel)
    {
        std::optional<Kind> last;
        for (const Layer &layer : figure.panels.at(panel).layers)
            if (std::holds_alternative<Kind>(layer))
                last = std::get<Kind>(layer);
        return last.value();
    }

    static double fitsCell(const AnalysisView &view, const QString &columnId)
    {
        const Table &fits = view.presentation().tables.front();
        return fits.rowAt(0)
            .at(std::ranges::find(fits.columns, columnId, &TableColumn::id) - fits.columns.begin())
            .number();
    }

    CommandResult extremesOfDemo(const QStringList &flags) const
    {
        return runCommand(QStringList{"extremes", m_demo, "--site", "Outer Bank (synthetic)", "--resamples", "100"} +
                          flags);
    }

private slots:
    void initTestCase() { m_demo = demoIn(m_scratch); }

    void doubtsOfARealSiteAreSaid()
    {
        REAL_DATA(buoy, "series/ndbc/44005");
        const QString warnings = runCommand({"extremes", buoy, "--resamples", "100"}).err;
        VERIFY_CONTAINS(warnings, "Many heights are rounded");
        VERIFY_CONTAINS(warnings, "With classes of 0.1 to 1 m");
        VERIFY_CONTAINS(warnings, QRegularExpression("Winter.*above that of all the months together"));
        VERIFY_CONTAINS(runCommand({"extremes", buoy, "--wave-sector", "45:135", "--topic", "ft1"}).err,
                        "Only 4 % of the observations have a direction");
    }

    void defaultsLeavesOtherTabsAlone()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        OptionPanel &options = driver.openAnalysis("extremes", "peaks").optionPanel();
        options.change("threshold", "4.4");
        driver.openAnalysis("extremes", "weibull2");
        options.change("cutoff", "3");
        options.resetToDefaults();
        QCOMPARE(options.values().save(), R"({"threshold":"4.4"})");
        driver.openAnalysis("extremes", "peaks");
        options.resetToDefaults();
        QCOMPARE(optionText(options.values(), "threshold"), "");
    }

    void fitsHasARowForEachMethodAndPeriod()
    {
        const CommandResult fifty = extremesOfDemo({"--years", "50", "--table", "fits"});
        QVERIFY2(fifty.out.startsWith("method,a,b,c,return_value,lower,upper,years,"), qPrintable(fifty.err));
        QStringList methods;
        for (const CsvRow &row : fifty.rows())
            methods.append(row.at("method"));
        QCOMPARE(methods.join(' '), "ft1 weibull2 weibull3 ft3 annual-maxima monthly-maxima pot");
        VERIFY_CONTAINS(fifty.err, "under 20");

        const auto rows = extremesOfDemo({"--table", "fits"}).rows();
        QCOMPARE(rows.size(), 28U);
        QVERIFY(rows[0] == fifty.rows()[0]);
        QCOMPARE(rows[11].at("method") + ' ' + rows[11].at("years") + ' ' + rows[11].at("return_value"),
                 "annual-maxima 1 ");
        VERIFY_CONTAINS(rows[11].at("remarks"), "would be 0");
    }

    void ft1OfASeasonIsTheSameByFilterAndByTable()
    {
        const CsvRow winter = extremesOfDemo({"--table", "ft1_seasons"}).rows().at(3);
        const CsvRow filtered =
            extremesOfDemo({"--season", "winter", "--topic", "ft1", "--table", "fits"}).rows().at(0);
        QCOMPARE(winter.at("return_value"), filtered.at("return_value"));
        COMPARE_NEAR(winter.at("return_value").toDouble(),
                     winter.at("a").toDouble() + winter.at("b").toDouble() * std::log(50.0 * 2922.0 / 4.0), 1e-3);
    }

    void designWaveFollowsFromItsSeaState()
    {
        const CsvRow row = extremesOfDemo({"--design-tz", "10", "--table", "design_waves"}).rows().at(0);
        COMPARE_NEAR(row.at("hmax").toDouble() / row.at("hs").toDouble(), 16.0 / 8.5, 0.006); // Fortnum (1981).
        QVERIFY(row.at("individual").toDouble() > row.at("hmax").toDouble());
    }

    void scantDataBreakNoTopic()
    {
        const QString one = m_scratch.write("one.csv", "time,Hs\n2001-01-01T00:00Z,1.5\n");
        QByteArray steady = "time,Hs\n";
        for (int hour = 0; hour < 100; ++hour)
            steady += QByteArray::fromStdString(formatIsoTime(hour * secondsPerHour)) + ",0.25\n";
        for (const QStringList &source :
             {QStringList{one}, {one, "--from", "2030"}, {m_scratch.write("steady.csv", steady)}}) {
            QCOMPARE(runCommand(QStringList{"extremes"} + source).status, 0);
            const auto rows = runCommand(QStringList{"extremes", "--years", "50", "--table", "fits"} + source).rows();
            QCOMPARE(rows.size(), 7U);
            for (const CsvRow &row : rows)
                QVERIFY(row.at("return_value").isEmpty() && !row.at("remarks").isEmpty());
        }
    }

    void reportTablesAreFittedWithoutOtherData()
    {
        const QStringList fit{"fit", fixturePath("tables/dowsing_monthly.csv"),
                              fixturePath("tables/dowsing_hs_histogram.csv"), "--depth", "26"};
        VERIFY_CONTAINS(runCommand(fit).out, "in 26 m of water");
        const QString fits = runCommand(fit + QStringList{"--table", "fits"}).out;
        const auto rows = parseCsv(fits);
        COMPARE_NEAR(rows.at(1).at("return_value").toDouble(), 7.60, 0.005);
        COMPARE_NEAR(rows.at(5).at("return_value").toDouble(), 8.31, 0.005);
        VERIFY_CONTAINS(rows.at(6).at("remarks"), "needs records");
    }

    void draggingRefits_data()
    {
        QTest::addColumn<QString>("option");
        QTest::addColumn<QString>("column");
        QTest::addColumn<double>("metres");
        QTest::newRow("weibull2") << "cutoff" << "above" << 5.0;
        QTest::newRow("weibull3") << "location" << "a" << 0.2;
        QTest::newRow("ft3") << "bound" << "a" << 25.0;
        QTest::newRow("peaks") << "threshold" << "a" << 5.5;
    }

    void draggingRefits()
    {
        QFETCH(QString, option);
        QFETCH(QString, column);
        QFETCH(double, metres);
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_demo));
        AnalysisView &view = driver.openAnalysis("extremes", QTest::currentDataTag());
        FigureWidget &figure = *view.currentFigure();
        const Range y = figure.viewport().at(1).y;
        const QPoint from = pixelOf(figure, {lastLayer<Guide>(figure.figure(), 1).position, (y.from + y.to) / 2.0}, 1);
        const QPoint to = pixelOf(figure, {metres, (y.from + y.to) / 2.0}, 1);

        QTest::mousePress(&figure, Qt::LeftButton, {}, from);
        QMouseEvent move(QEvent::MouseMove, to, figure.mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(&figure, &move);
        driver.waitUntilIdle();
        COMPARE_NEAR(fitsCell(view, column), metres, 0.03 * metres);
        QVERIFY(hasValue(fitsCell(view, "return_value")) && !hasValue(fitsCell(view, "upper")));

        QTest::mouseRelease(&figure, Qt::LeftButton, {}, to);
        driver.waitUntilIdle();
        COMPARE_NEAR(optionText(view.optionPanel().values(), option).toDouble(), metres, 0.03 * metres);
        QVERIFY(fitsCell(view, "upper") > fitsCell(view, "return_value"));
    }

    void topPointOpensItsStorm()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_demo));
        AnalysisView &view = driver.openAnalysis("extremes", "ft1");
        FigureWidget &figure = *view.currentFigure();
        view.findChild<QCheckBox *>("without-top")->click();
        driver.waitUntilIdle();
        VERIFY_CONTAINS(figure.figure().panels.front().note,
                        "Without the top point: " + fixed(fitsCell(view, "without_top"), 2));
        QVERIFY(fitsCell(view, "without_top") < fitsCell(view, "return_value"));

        QTest::mouseClick(&figure, Qt::LeftButton, {},
                          pixelOf(figure, lastLayer<Curve>(figure.figure(), 0).points.front()));
        driver.waitUntilIdle();
        QCOMPARE(driver.window.page()->currentView().objectName(), "series");
        const SiteData &data = *driver.window.document()->data();
        const Row highest =
            std::ranges::max(select(data, {}).rows, {}, [&data](Row row) { return data.states[quantity::hs][row]; });
        const Range shown = driver.window.page()->currentView().currentFigure()->viewport().front().x;
        QVERIFY(shown.from < static_cast<double>(data.states.time[highest]) &&
                static_cast<double>(data.states.time[highest]) < shown.to);
        QVERIFY(shown.length() < 10.0 * secondsPerDay);
    }
};

SPINDRIFT_TEST(TestReturnValuesView);
#include "test_return_values_view.moc"
