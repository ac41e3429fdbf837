#include "core/project/importer.h"
#include "tests/support/window_driver.h"
#include "widgets/results/report/report_layout.h"
#include "widgets/ui/editor/record_queue.h"
#include "widgets/ui/tables/table_widget.h"

#include <QComboBox>
#include <QPainter>
#include <QTabBar>

using namespace spindrift;
using namespace spindrift::testing;

class TestLinkedViews : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo = demoIn(m_scratch);

private slots:
    void thinDataGiveAViewOrAMessage_data()
    {
        QTest::addColumn<int>("count");
        QTest::addColumn<double>("tzSeconds");
        QTest::addColumn<bool>("calm");
        QTest::addColumn<int>("month");
        QTest::newRow("one record") << 1 << 6.0 << false << 1;
        QTest::newRow("one month") << 700 << 6.0 << false << 1;
        QTest::newRow("no periods") << 700 << noValue << false << 1;
        QTest::newRow("all calms") << 700 << noValue << true << 1;
        QTest::newRow("filter matches nothing") << 700 << 6.0 << false << 7;
    }

    void thinDataGiveAViewOrAMessage()
    {
        QFETCH(int, count);
        QFETCH(double, tzSeconds);
        QFETCH(bool, calm);
        QFETCH(int, month);
        StationData station;
        for (int hour = 0; hour < count; ++hour)
            station.states.append({.time = hour * secondsPerHour,
                                   .hsMetres = calm ? 0.25 : 2.0 + std::sin(hour / 9.0),
                                   .tzSeconds = tzSeconds,
                                   .status = calm ? Status::Calm : Status::Good});
        const auto project = Project::temporary();
        importStation(*project, station, "made", {.siteName = "Test"});
        for (const Analysis &analysis : allAnalyses()) {
            const Request request{.project = project,
                                  .data = project->siteData(1),
                                  .filter = {.months = monthBit(month)},
                                  .options = OptionValues(analysis.options)};
            for (const Topic &topic : analysis.topics) {
                const Presentation shown = presentTopic(topic, request);
                QCOMPARE(std::ssize(shown.tables), topic.tableIds.size());
                const bool hasRows =
                    std::ranges::any_of(shown.tables, [](const Table &table) { return table.rowCount > 0; });
                QVERIFY2(!shown.whyEmpty.isEmpty() || !shown.figures.empty() || hasRows, qPrintable(topic.id));
                QStringList words = textsOf(shown.warnings) + shown.findings;
                for (const Figure &figure : shown.figures) {
                    words.append(fullCaption(figure));
                    for (const PanelRanges &ranges : wholeViewport(figure))
                        QVERIFY2(std::isnormal(ranges.x.length()) && std::isnormal(ranges.y.length()),
                                 qPrintable(topic.id));
                    QVERIFY(!figureImage({&figure}, {.dotsPerInch = 50.0}).isNull());
                }
                QVERIFY2(!words.join(' ').contains(QRegularExpression(R"(\b(nan|inf)\b|%\d)")),
                         qPrintable(words.join(' ')));
            }
        }
    }

    void cellsListTheirRecordsAndMarkThem()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        AnalysisView &scatter = driver.openAnalysis("scatter");
        FigureWidget &figure = *scatter.currentFigure();
        dragMouse(figure, pixelOf(figure, {7.2, 3.2}, 2), pixelOf(figure, {7.8, 3.8}, 2), Qt::ShiftModifier);
        const SeaStateSeries &states = driver.window.document()->data()->states;
        std::size_t expected = 0;
        for (std::size_t row = 0; row < states.size(); ++row)
            expected += counts(states.status[row]) && states[quantity::hs][row] > 3.0 &&
                                states[quantity::hs][row] <= 4.0 && states[quantity::tz][row] > 7.0 &&
                                states[quantity::tz][row] <= 8.0
                            ? 1
                            : 0;
        auto *picked = driver.window.findChild<TableWidget *>("picked");
        QVERIFY(picked->isVisible() && expected > 100);
        QCOMPARE(picked->table().rowCount, expected);
        const auto &marks =
            std::get<TimeTrace>(driver.openAnalysis("series").currentFigure()->figure().panels[0].layers.back());
        QCOMPARE(marks.rows->size(), expected);
    }

    void eventOpensItsStretchAndDraggingSetsTheFilter()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        TableWidget &events = *driver.openAnalysis("persistence", "events").currentTable();
        const double startSeconds = events.table().rowAt(0)[0].number();
        events.setCurrentIndex(events.model()->index(0, 0));
        QTest::keyClick(&events, Qt::Key_Return);
        driver.waitUntilIdle();
        QCOMPARE(driver.window.page()->currentView().objectName(), "series");
        FigureWidget &series = *driver.window.page()->currentView().currentFigure();
        const Range shown = series.viewport()[0].x;
        QVERIFY(shown.from < startSeconds && shown.to > startSeconds && shown.length() < 30.0 * secondsPerDay);

        dragMouse(series, pixelOf(series, {startSeconds, 1.0}), pixelOf(series, {startSeconds + secondsPerDay, 1.0}),
                  Qt::ShiftModifier);
        const Filter filter = driver.window.document()->filter();
        COMPARE_NEAR(filter.from.value(), startSeconds, 1800.0);
        COMPARE_NEAR(filter.to.value(), startSeconds + secondsPerDay, 1800.0);
        driver.window.document()->setFilter({});
    }

    void zoomedSeriesGoesToTheEndOfTheReport()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        driver.openView("report");
        FigureWidget &series = *driver.openAnalysis("series").currentFigure();
        const auto data = driver.window.document()->data();
        const UtcSeconds from = data->states.time[5000];
        series.showXRange({static_cast<double>(from), static_cast<double>(from + 10 * secondsPerDay)});
        driver.trigger("addToReport");
        const std::vector<ReportItem> items = reportOf(*driver.window.document()->project(), *data).items;
        const auto further = std::ranges::find(items, "Further results", &ReportItem::title);
        QVERIFY(further != items.end());
        QCOMPARE(further[1].filter.value().from, from);
        QCOMPARE(further[1].filter.value().to, from + 10 * secondsPerDay);
    }

    void recordsListLetsGoOfWhatTheFilterLeavesOut()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        auto *queue = driver.openView("records").findChild<RecordQueue *>();
        const std::vector<UtcSeconds> times = driver.window.document()->data()->states.time;
        queue->showTime(times.front());
        driver.window.document()->setFilter({.from = times[100]});
        QVERIFY(queue->listedTimes().front() >= times[100]);
        driver.window.document()->setFilter({});
    }

    void winterWesterliesReachEveryView()
    {
        WindowDriver driver;
        driver.window.openProject(m_demo);
        for (const auto &[name, text] : {std::pair{"months", "Winter"}, {"windSector", "225"}}) {
            auto *box = driver.window.findChild<QComboBox *>(name);
            while (!box->currentText().startsWith(text))
                QTest::keyClick(box, Qt::Key_Down);
        }
        for (const char *id : {"series", "scatter", "distributions", "monthly"})
            VERIFY_CONTAINS(driver.openAnalysis(id).currentFigure()->figure().caption,
                            "Winter (Dec–Feb); wind from 225° to 315°");
        VERIFY_CONTAINS(textsOf(driver.openAnalysis("persistence").presentation().warnings).join(' '),
                        "sectors and ranges are not applied");
    }
};

SPINDRIFT_TEST(TestLinkedViews);
#include "test_linked_views.moc"
