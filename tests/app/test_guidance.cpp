#include "tests/support/analyses.h"
#include "tests/support/window_driver.h"
#include "widgets/results/analysis/site_map.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/option_panel.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>

using namespace spindrift;
using namespace spindrift::testing;

class TestGuidance : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo;

    // Follows the first link that comes after some words in a label of the view on show.
    static void followLinkAfter(const WindowDriver &driver, const char *labelName, const QString &words)
    {
        auto *label = driver.window.page()->currentView().findChild<QLabel *>(labelName);
        VERIFY_CONTAINS(label->text(), words);
        emit label->linkActivated(label->text().section(words, 1).section("href=\"", 1).section('"', 0, 0));
        QCoreApplication::processEvents();
        driver.waitUntilIdle();
    }

private slots:
    void initTestCase() { m_demo = demoIn(m_scratch); }

    void theOverviewNamesWhatIsLacking()
    {
        const QString file = m_scratch.write(
            "few.csv", "time,Hs (m),Tz (s),wind speed "
                       "(m/s)\n2001-01-01T00:00Z,1,5,4\n2001-01-01T01:00Z,1.2,6,5\n2001-01-01T02:00Z,1.7,5.5,6\n");
        QStringList ids;
        for (const CsvRow &row : runCommand({"overview", file, "--table", "attention"}).rows())
            ids.append(row.at("id"));
        QCOMPARE(ids, (QStringList{"no_depth", "no_position", "wind_height"}));
        std::map<QString, double> numbers;
        for (const CsvRow &row : runCommand({"overview", file, "--table", "key_numbers"}).rows())
            numbers[row.at("id")] = row.at("value").toDouble();
        COMPARE_NEAR(numbers["mean"], 1.3, 1e-6);
        COMPARE_NEAR(numbers["highest"], 1.7, 1e-6);
        COMPARE_NEAR(numbers["longest_period"], 6.0, 1e-6);
        QVERIFY(!numbers.contains("return_value"));
    }

    void aSiteOpensOnItsOverviewAndANumberOpensItsView()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        driver.waitUntilIdle();
        QCOMPARE(driver.window.page()->currentView().objectName(), "overview");
        followLinkAfter(driver, "summary", "50-year Hs");
        QCOMPARE(driver.window.page()->currentView().objectName(), "extremes");
        driver.openView("overview");
        followLinkAfter(driver, "summary", "Records that failed a test");
        QCOMPARE(driver.window.page()->currentView().objectName(), "records");
        const QComboBox &listed = *driver.window.findChild<QComboBox *>("statusFilter");
        QCOMPARE(listed.currentText().section(' ', 0, 0).toLower(), "failed");
        driver.openView("overview");
        followLinkAfter(driver, "summary", "Suspect sea states");
        QCOMPARE(listed.currentText().section(' ', 0, 0).toLower(), "suspect");
    }

    void aClickOnTheMapPicksASite()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        FigureWidget &map = *driver.openView("overview").findChild<FigureWidget *>("map");
        // North Sound is at 58.7° N, 6.1° W. Mercator's northing is ln tan(45° + latitude / 2).
        const QPointF northSound(-6.1, std::log(std::tan((45.0 + 58.7 / 2.0) * radiansPerDegree)) / radiansPerDegree);
        const PanelFrame frame = map.frames().front();
        COMPARE_NEAR(frame.xMap.pDist() / frame.xMap.sDist(), frame.yMap.pDist() / frame.yMap.sDist(), 1e-6);
        QTest::mouseClick(&map, Qt::LeftButton, {}, pixelOf(map, northSound));
        QCOMPARE(driver.window.document()->data()->site.name, "North Sound (synthetic)");
        driver.window.document()->showSite(1); // The project remembers the site, and other tests share it.
    }

    void aMapWithoutCoastlinesSaysWhereTheyAre()
    {
        qputenv("SPINDRIFT_COASTLINES", m_scratch.path("none").toUtf8());
        const std::optional<Figure> map = siteMap({.name = "A", .latitudeDegrees = 50.0, .longitudeDegrees = 0.0}, {});
        qunsetenv("SPINDRIFT_COASTLINES");
        VERIFY_CONTAINS(map.value().panels.front().note, "gmt-gshhg-low");
    }

    void aWarningLeadsToItsRemedy()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        driver.window.document()->setFilter({.waveSector = Sector{225.0, 315.0}});
        driver.openView("persistence");
        followLinkAfter(driver, "warnings", "persistence needs an unbroken series");
        QVERIFY(driver.window.document()->filter() == Filter{});
    }

    void theFilterAndOptionsCanBeUndone()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        AnalysisView &view = driver.openAnalysis("persistence", "events");
        QTest::keyClicks(driver.window.findChild<QComboBox *>("months"), "Jul");
        const Filter july = driver.window.document()->filter();
        QVERIFY(july.months == monthBit(7));
        for (const char *metres : {"2", "3"})
            view.optionPanel().change("threshold", metres, false);
        view.optionPanel().change("threshold", "4");
        QUndoStack &history = driver.window.document()->undoStack();
        history.undo(); // The whole drag is one step.
        QCOMPARE(optionText(view.optionPanel().values(), "threshold"), QString());
        QVERIFY(driver.window.document()->filter() == july);
        history.setIndex(0);
        QVERIFY(driver.window.document()->filter() == Filter{});
        history.setIndex(history.count());
        driver.waitUntilIdle();
        VERIFY_CONTAINS(view.currentFigure()->figure().title, "Hs > 4 m");
        history.setIndex(0);
    }

    void viewsAndTabsWithoutDataAreDimmedAndPassedOver()
    {
        const QString path = m_scratch.path("bare.spindrift");
        runCommand({"import", path,
                    m_scratch.write("bare.csv", "time,Hs (m),Tz (s)\n2001-01-01T00:00Z,1,5\n2001-01-01T01:00Z,2,6\n")});
        WindowDriver driver;
        driver.window.openProject(path);
        const auto reasonFor = [&](const char *title) {
            return driver.window.findChild<QListWidget *>("views")->findItems(title, Qt::MatchExactly).at(0)->toolTip();
        };
        VERIFY_CONTAINS(reasonFor("Two sites"), "second site");
        QCOMPARE(reasonFor("Power"), QString());
        QCOMPARE(driver.openAnalysis("subset").topic().id, "cells"); // The first three need wind.
        for (const View *view : driver.window.page()->views())
            QVERIFY2(QFile::exists(":/icons/" + view->objectName() + ".svg"), qPrintable(view->objectName()));
    }

    void aZoomedSeriesFramesTheHeightsInView()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        FigureWidget &series = *driver.openAnalysis("series", "series").currentFigure();
        const TimeRange week{utc("2016-07-01T00:00"), utc("2016-07-08T00:00")};
        series.showXRange({static_cast<double>(week.from), static_cast<double>(week.to)});
        const SiteData &data = *driver.window.document()->data();
        const double highestMetres =
            extremesOf(data.states[quantity::hs], select(data, {week.from, week.to}).rows).second;
        QVERIFY(series.viewport().front().y.to > highestMetres && series.viewport().front().y.to < 1.2 * highestMetres);
    }

    void matricesBySectorAddUpToTheWholeAndThoseByMonthToThemselves()
    {
        const QString file = m_scratch.write(
            "sectors.csv", "time,Hs (m),Tz (s),direction\n2001-01-01T00:00Z,1.2,5.2,350\n2001-01-01T01:00Z,1.3,5.3,20\n"
                           "2001-01-01T02:00Z,1.7,6.2,270\n2001-02-01T00:00Z,1.8,6.3,265\n");
        const auto totalsOf = [&](const char *table) {
            return runCommand({"scatter", file, "--weighting", "none", "--table", table}).rows().back();
        };
        QCOMPARE(totalsOf("matrix_N").at("to_5.5"), "500");
        QCOMPARE(totalsOf("matrix_N").at("to_6.5"), "0");
        QCOMPARE(totalsOf("matrix_W").at("total"), "500");
        COMPARE_NEAR(totalsOf("matrix_1").at("to_6.5").toDouble(), 1000.0 / 3.0, 1e-3);
        QCOMPARE(totalsOf("matrix_2").at("total"), "1000");
    }

    void theDemosTestSetsUseDirections()
    {
        const std::vector<CsvRow> seas =
            runCommand({"testset", m_demo, "--site", "Test Berth (synthetic)", "--table", "members"}).rows();
        std::set<QString> dwClasses;
        for (const CsvRow &sea : seas)
            dwClasses.insert(sea.at("dw_class"));
        QVERIFY(seas.size() > 20 && dwClasses.size() > 1);
    }

    void aHeldFigureStaysThroughAChangeOfFilter()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        AnalysisView &view = driver.openAnalysis("distributions", "histograms");
        const Bars allYear = std::get<Bars>(view.currentFigure()->figure().panels.front().layers.front());
        view.findChild<QPushButton *>("hold")->click();
        driver.window.document()->setFilter({.months = monthBit(7)});
        driver.waitUntilIdle();
        const Curve outline = std::get<Curve>(view.currentFigure()->figure().panels.front().layers.back());
        QCOMPARE(outline.points.at(2).y(), allYear.bars.at(1).value);
        VERIFY_CONTAINS(view.currentFigure()->figure().caption, "In grey: Outer Bank (synthetic).");
        VERIFY_CONTAINS(view.findChild<QLabel *>("held")->text(), "Held (Outer Bank (synthetic)): ");
        view.showTopic("exceedance");
        driver.waitUntilIdle();
        VERIFY_CONTAINS(view.currentFigure()->figure().caption, "In grey");
        view.findChild<QPushButton *>("hold")->click();
        driver.waitUntilIdle();
        QVERIFY(!view.currentFigure()->figure().caption.contains("In grey"));
    }

    void theManualOpensAtEachViewsMethodAndCanBeSearched()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        for (const Analysis &analysis : allAnalyses()) {
            driver.openView(analysis.id);
            driver.trigger("manual");
            const QTextBlock heading = driver.window.findChild<QTextBrowser *>()->textCursor().block();
            QVERIFY2(heading.blockFormat().headingLevel() == (analysis.manualPage.contains('#') ? 2 : 1),
                     qPrintable(analysis.id));
        }
        auto *text = driver.window.findChild<QTextBrowser *>();
        text->window()->findChild<QLineEdit *>()->setText("norsok");
        QCOMPARE(text->textCursor().selectedText(), "NORSOK");
        emit text->anchorClicked(QUrl("../glossary.md"));
        QVERIFY(text->toPlainText().startsWith("Glossary"));
    }

    void rareOptionsAreFoldedUnlessChanged()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        AnalysisView &view = driver.openAnalysis("extremes", "all");
        const auto isShown = [&view](const char *name) { return view.findChild<QWidget *>(name)->isVisible(); };
        QVERIFY(isShown("years") && !isShown("seed"));
        view.findChild<QAbstractButton *>("more")->click();
        view.optionPanel().change("seed", "7");
        view.findChild<QAbstractButton *>("more")->click();
        QVERIFY(isShown("seed") && !isShown("resamples"));
    }

    void numbersAreWrittenOut()
    {
        QCOMPARE(brief(3.8e-05), "0.000038");
        QCOMPARE(significant(1234567.0, 5), "1234600");
        QCOMPARE(brief(2.5), "2.5");
    }

    void everyScatterCellIsInOneUnit()
    {
        QByteArray text = "time,Hs (m),Tz (s)\n";
        for (int hour = 0; hour < 25000; ++hour)
            text += timeText(hour * secondsPerHour).toLatin1() + (hour == 0       ? ",2.2,6.2\n"
                                                                  : hour <= 10    ? ",1.7,6.2\n"
                                                                  : hour % 2 == 0 ? ",1.2,6.2\n"
                                                                                  : ",1.3,6.3\n");
        const Analysis scatter = analysisById("scatter");
        const auto data = siteOfText(text);
        const auto cellTexts = [&](const char *form) {
            Request request{
                .data = data, .filter = {.weighting = Weighting::None}, .options = OptionValues(scatter.options)};
            request.options.set(request.options.named("shares"), form);
            const Presentation shown = presentTopic(scatter.topics.front(), request);
            QStringList texts;
            for (const Cells::Cell &cell : std::get<Cells>(shown.figures.front().panels.at(2).layers.at(1)).cells)
                texts.append(cell.text);
            return texts.join(' ').simplified();
        };
        QCOMPARE(cellTexts("ppt"), "1000 0.4 <0.1");
        QCOMPARE(cellTexts("percent"), "100 <0.1 <0.1");
        QCOMPARE(cellTexts("ppt-or-count"), "1000 10 1");
    }
};

SPINDRIFT_TEST(TestGuidance);
#include "test_guidance.moc"
