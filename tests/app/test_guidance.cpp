#include "tests/support/analyses.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/option_panel.h"

#include <QLineEdit>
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
        TableWidget &table = *driver.window.page()->currentView().currentTable();
        const QModelIndex cell = table.model()->index(2, 0);
        QCOMPARE(cell.data().toString(), "50-year Hs");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(cell).center());
        QTest::mouseDClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(cell).center());
        QCOMPARE(driver.window.page()->currentView().objectName(), "extremes");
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
        view.findChild<QPushButton *>("hold")->click();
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
