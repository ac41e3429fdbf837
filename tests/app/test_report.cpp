#include "core/project/importer.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/report/report_view.h"
#include "widgets/ui/tables/table_widget.h"
#include "widgets/ui/views/option_panel.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace spindrift;
using namespace spindrift::testing;

class TestReport : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    QString dayOfData() const
    {
        QByteArray text = "time,Hs,Tz\n";
        for (int hour = 0; hour < 24; ++hour)
            text += QString::asprintf("2001-01-01T%02d:00Z,%.2f,6\n", hour, hour == 9 ? 2.77 : 1.0 + 0.05 * hour)
                        .toLatin1();
        return m_scratch.write("day.csv", text);
    }

    QString savedFromWindow(WindowDriver &driver) const
    {
        QFile::remove(m_scratch.path("window.pdf"));
        View &view = driver.openView("report");
        driver.chooseNextFile(m_scratch.path("window.pdf"));
        view.findChild<QPushButton *>("savePdf")->click();
        return pdfText(m_scratch.path("window.pdf")).simplified();
    }

private slots:
    void oneReturnValueInReportWindowAndCommand()
    {
        const QString demo = demoIn(m_scratch);
        const QStringList site{demo, "--site", "Outer Bank (synthetic)"};
        const CsvRow fit =
            runCommand(QStringList{"extremes"} + site + QStringList{"--years", "1", "--table", "recommended"})
                .rows()
                .at(0);
        const QString metres = fixed(fit.at("value").toDouble(), 2);

        WindowDriver driver;
        driver.window.openProject(demo);
        const QAbstractItemModel &table = *driver.openAnalysis("extremes").currentTable()->model();
        QStringList firstRow;
        for (int column = 0; column < table.columnCount(); ++column)
            firstRow.append(table.index(0, column).data().toString());
        VERIFY_CONTAINS(firstRow.join(' '), metres);

        const CommandResult result =
            runCommand(QStringList{"report"} + site + QStringList{"-o", m_scratch.path("demo.pdf")});
        QCOMPARE(result.status, 0);
        VERIFY_CONTAINS(result.err, "100 %");
        const QStringList pages = pdfText(m_scratch.path("demo.pdf")).split('\f');
        const QString text = pages.join(' ').simplified();
        VERIFY_CONTAINS(text, firstRow.filter(metres).front());
        QVERIFY(!text.contains(QRegularExpression(R"(\b(nan|inf)\b|%\d)")));
        for (const QString &page : pages.mid(0, pages.size() - 1))
            VERIFY_CONTAINS(page, "synthetic");
        // The contents give the page on which a section really starts.
        const QStringList contents =
            pdfText(m_scratch.path("demo.pdf"), true).section("Contents", 1).split('\n').filter("Persistence");
        VERIFY_CONTAINS(pages.at(contents.at(0).section(' ', -1).toInt() - 1),
                        QRegularExpression(R"(\d+\s+Persistence\n)"));
    }

    void namesPrintAsTypedAndOmissionsAreExplained_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("markup") << "<b>A & B</b>";
        QTest::newRow("scripts") << "Ålesund 波";
        QTest::newRow("places") << "%1 %2";
    }

    void namesPrintAsTypedAndOmissionsAreExplained()
    {
        QFETCH(QString, name);
        QCOMPARE(runCommand({"report", dayOfData(), "--site", name, "--paper", "letter", "--orientation", "landscape",
                             "-o", m_scratch.path("day.pdf")})
                     .status,
                 0);
        const QString text = pdfText(m_scratch.path("day.pdf")).simplified();
        QVERIFY(text.count(name) > 10);
        VERIFY_CONTAINS(text, "No data for Feb–Dec");
        VERIFY_CONTAINS(text, "The data do not support these sections, which are left out: Persistence; Return values");
        QVERIFY(!text.contains("50-year"));
        VERIFY_CONTAINS(QString(text).remove(' '), toQString(sha256Hex(fileBytes(dayOfData()).toStdString())).left(20));
        VERIFY_CONTAINS(QString::fromLatin1(fileBytes(m_scratch.path("day.pdf")).replace('\0', ' ')),
                        QRegularExpression(R"(/MediaBox \[ ?0 0 792\S* 612)"));
    }

    void layoutIsEditedKeptAndFollowsTheData()
    {
        const QString project = m_scratch.path("layout.spindrift");
        QCOMPARE(runCommand({"import", project, dayOfData(), "--site", "Test"}).status, 0);
        WindowDriver driver;
        driver.window.openProject(project);
        driver.window.document()->setFilter({.from = utc("2001-01-01T06:00")});
        driver.openAnalysis("scatter").optionPanel().change("hs-class", "0.25");
        driver.waitUntilIdle();
        driver.trigger("addToReport");
        driver.window.document()->setFilter({});

        View &view = driver.openView("report");
        driver.answerNextDialog([](QDialog &dialog) {
            dialog.findChild<QLineEdit *>("title")->setText("After dawn");
            dialog.accept();
        });
        view.findChild<QPushButton *>("edit")->click();
        driver.answerNextDialog([](QDialog &dialog) {
            dialog.findChild<QPlainTextEdit *>("text")->setPlainText("A remark <i>of mine</i>.");
            dialog.accept();
        });
        driver.trigger("add1");
        view.findChild<QPushButton *>("up")->click();
        QString text = savedFromWindow(driver);
        VERIFY_CONTAINS(
            text,
            QRegularExpression(
                R"(Further results A remark <i>of mine</i>\..*After dawn Test, 2001-01-01, 18 sea states.{0,120}0\.25 m)"));
        VERIFY_CONTAINS(text, "The highest is 2.77 m");

        driver.trigger("close");
        QCOMPARE(runCommand({"edit", project, "--record", "2001-01-01T09:00Z", "--reject"}).status, 0);
        driver.window.openProject(project);
        text = savedFromWindow(driver);
        VERIFY_CONTAINS(text, "After dawn Test, 2001-01-01, 17 sea states");
        VERIFY_CONTAINS(text, "The highest is 2.15 m");
    }

    void longTableRepeatsItsHeadings()
    {
        Table table{"t", "Long", {{"n", "Serial number"}}, 150, [](std::size_t row) {
                        return TableRow{QStringLiteral("entry number %1").arg(1000 + row)};
                    }};
        ReportPages({.blocks = {{TableBlock{table, 1}}}}, {OptionValues(pageOptions())})
            .savePdf(m_scratch.path("long.pdf"));
        const QString text = pdfText(m_scratch.path("long.pdf"));
        QCOMPARE(text.count("Serial number"), 3);
        QCOMPARE(text.count("(continued)"), 2);
        QCOMPARE(text.count(QRegularExpression(R"(\b1[01]\d\d\b)")), 150);
    }

    void cancelledOrFailedExportKeepsTheEarlierFile()
    {
        const Scratch folder;
        const QString path = folder.write("report.pdf", "earlier");
        const ReportPages pages({.blocks = {{TextBlock{"Words"}}}}, {OptionValues(pageOptions())});
        std::stop_source stop;
        VERIFY_CONTAINS(
            errorOf([&] { pages.savePdf(path, {stop.get_token(), [&stop](double) { stop.request_stop(); }}); }),
            "Cancelled");
        VERIFY_CONTAINS(errorOf([&] { pages.savePdf(folder.path("absent/report.pdf")); }), "cannot be written");
        QCOMPARE(fileBytes(path), "earlier");
        QCOMPARE(QDir(folder.path(".")).entryList(QDir::Files | QDir::Hidden), QStringList{"report.pdf"});
    }
};

SPINDRIFT_TEST(TestReport);
#include "test_report.moc"
