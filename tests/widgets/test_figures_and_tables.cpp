#include "tests/support/window_driver.h"
#include "widgets/render/files/table_text.h"
#include "widgets/ui/tables/table_model.h"

#include <QAbstractItemModelTester>
#include <QSvgRenderer>

#include <sstream>

using namespace spindrift;
using namespace spindrift::testing;

class TestFiguresAndTables : public QObject
{
    Q_OBJECT

    // 100,000 hours of 1 m, with one hour of 9 m and a long gap.
    static Figure longSeries()
    {
        SeaStateSeries states;
        for (UtcSeconds hour = 0; hour < 100'000; ++hour)
            if (hour < 60'000 || hour > 70'000)
                states.append({.time = hour * secondsPerHour, .hsMetres = hour == 20'001 ? 9.0 : 1.0});
        const auto data = std::make_shared<const SiteData>(siteWith(states));
        const auto rows = std::make_shared<const std::vector<Row>>(select(*data, {}).rows);
        return {"Title",
                "<b>A & B</b>",
                {{.x = {.scale = Axis::Scale::Time}, .y = {"Hs (m)"}, .layers = {traceOf(data, quantity::hs, rows)}}}};
    }

private slots:
    void zoomedOutNoPeakIsLostAndGapsAreBlank()
    {
        FigureWidget widget;
        widget.resize(700, 300);
        widget.setFigure(longSeries());
        const QImage image = widget.grab().toImage();
        const auto inkedNear = [&](double hour, double metres) {
            const QPoint pixel = pixelOf(widget, {hour * secondsPerHour, metres});
            return std::ranges::any_of(std::array{-1, 0, 1}, [&](int dx) {
                return image.pixelColor(pixel + QPoint(dx, 0)).saturation() > 100;
            });
        };
        QVERIFY(inkedNear(20'001, 8.7));
        QVERIFY(!inkedNear(30'000, 1.5));
        QVERIFY(inkedNear(30'000, 0.5));
        QVERIFY(!inkedNear(65'000, 0.5));
        const Hit hit =
            hitTest(widget.figure().panels[0], widget.frames()[0], pixelOf(widget, {20'001.0 * secondsPerHour, 5.0}));
        QCOMPARE(hit.link().times, std::vector<UtcSeconds>{20'001 * secondsPerHour});
    }

    void zoomStaysWithinTheDataAndResets()
    {
        FigureWidget widget;
        widget.setFigure(longSeries());
        const Range whole = widget.viewport()[0].x;
        QTest::keyClick(&widget, Qt::Key_Plus);
        COMPARE_NEAR(widget.viewport()[0].x.length() / whole.length(), 0.6, 1e-6);
        dragMouse(widget, {100, 100}, {600, 100});
        QCOMPARE(widget.viewport()[0].x.from, whole.from);
        QTest::keyClick(&widget, Qt::Key_Home);
        QVERIFY(widget.viewport()[0].x == whole);
    }

    void exportsHaveTheirSizeAndTheirText()
    {
        const Scratch scratch;
        const Figure figure = longSeries();
        for (const char *name : {"a.pdf", "a.svg", "a.png"})
            exportFigures(std::array{FigureView{&figure}}, scratch.path(name),
                          {.widthMillimetres = 85.0, .heightMillimetres = 50.8, .dotsPerInch = 254.0});
        QCOMPARE(QImage(scratch.path("a.png")).size(), QSize(850, 508));
        VERIFY_CONTAINS(pdfText(scratch.path("a.pdf")), "<b>A & B</b>");
        QVERIFY(!fileBytes(scratch.path("a.pdf")).contains("/Subtype /Image"));
        QVERIFY(QSvgRenderer(scratch.path("a.svg")).isValid());
        VERIFY_CONTAINS(fileBytes(scratch.path("a.svg")), "&lt;b&gt;A &amp; B");
    }

    void tablesKeepTextAsText()
    {
        Table table{"t", "T", {{"time", "Time"}, {"name", "Name"}, {"hs", "Hs"}}};
        table.setRows({{Stamp{1800}, QString("=1+1,\"x\""), -1.23456789}, {Stamp{0}, QString("b"), noValue}});
        std::ostringstream csv;
        writeDelimited(csv, table);
        QCOMPARE(csv.str(),
                 "time,name,hs\n1970-01-01T00:30:00Z,\"'=1+1,\"\"x\"\"\",-1.23456789\n1970-01-01T00:00:00Z,b,\n");

        TableModel model;
        const QAbstractItemModelTester tester(&model);
        model.setTable(table);
        model.sort(0, Qt::AscendingOrder);
        QCOMPARE(model.index(0, 1).data().toString(), "b");
        model.sort(2, Qt::DescendingOrder);
        QCOMPARE(model.index(0, 2).data().toString(), "-1.23");
    }
};

SPINDRIFT_TEST(TestFiguresAndTables);
#include "test_figures_and_tables.moc"
