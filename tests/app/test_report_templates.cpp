#include "tests/support/commands.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "widgets/results/report/paper_table.h"
#include "widgets/results/report/report_layout.h"
#include "widgets/ui/views/view.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>

using namespace spindrift;
using namespace spindrift::testing;

class TestReportTemplates : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo;

    QString printed(const QStringList &arguments) const
    {
        const CommandResult result = runCommand(QStringList{"report", "-o", m_scratch.path("report.pdf")} + arguments);
        return result.status == 0 ? pdfText(m_scratch.path("report.pdf")).simplified() : result.err;
    }

    QString heights(const QString &name, const QByteArray &highest) const
    {
        return m_scratch.write(name, "time,Hs,Tz\n2001-01-01T00:00Z,1.8,6\n2001-01-01T01:00Z," + highest +
                                         ",6\n2001-01-01T02:00Z,1.9,6\n");
    }

private slots:
    void initTestCase() { m_demo = demoIn(m_scratch); }

    void eachTemplateHasItsOwnSections_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("present");
        QTest::addColumn<QString>("absent");
        QTest::newRow("climate") << "climate" << "Persistence" << "Environmental contours";
        QTest::newRow("design") << "design" << "Environmental contours" << "Wave power";
        QTest::newRow("survey") << "survey" << "Year by year" << "Return values";
        QTest::newRow("energy") << "energy" << "Wave power" << "Design criteria";
        QTest::newRow("full") << "full" << "The fits, method by method" << "Representative sets";
    }

    void eachTemplateHasItsOwnSections()
    {
        QFETCH(QString, name);
        QFETCH(QString, present);
        QFETCH(QString, absent);
        const QString text = printed({m_demo, "--site", "Outer Bank (synthetic)", "--template", name});
        VERIFY_CONTAINS(text, present);
        QVERIFY(!text.contains(absent));
        for (const char *part : {"Key results", "Main cautions", "Symbols", "References"})
            VERIFY_CONTAINS(text, part);
        // No other site was chosen, and a client has no window.
        const QRegularExpression unwanted(
            R"(Test Berth|Comparison with|\bImport\b|[Cc]lick|the window|--\w|%\d|\bnan\b)");
        QCOMPARE(unwanted.match(text).captured(), QString());
        // Each figure and table is in its list, in a sentence and over its caption.
        VERIFY_CONTAINS(text, QRegularExpression(R"(shown in Figure 2\..*Figure 2\. Times covered)"));
    }

    void fortyYearsFitThirtyFullPages()
    {
        REAL_DATA(folder, "series/ndbc/44005");
        const QString text = printed({folder});
        VERIFY_CONTAINS(text, "The recommended 50-year Hs is 10.86 m"); // As tests/oracles/design_values.py gives it.
        VERIFY_CONTAINS(text, "The trend of mean Hs");
        QProcess words;
        words.start("pdftotext", {"-bbox", m_scratch.path("report.pdf"), "-"});
        QVERIFY(words.waitForFinished());
        const QStringList pages = QString(words.readAllStandardOutput()).split("<page ").mid(1);
        QVERIFY(pages.size() > 12 && pages.size() <= 30);
        for (const QString &page :
             pages.mid(1, pages.size() - 2)) // Some word of its body lies in the lower half of each.
            QVERIFY(page.contains(QRegularExpression(R"(yMax="(4[3-9]\d|[56]\d\d|7[0-8]\d)\.)")));
    }

    void aFewYearsGiveNoTrend()
    {
        REAL_DATA(folder, "series/ndbc/44005");
        const QString text = printed({folder + "/44005h2009.txt.gz", folder + "/44005h2010.txt.gz",
                                      folder + "/44005h2011.txt.gz", "--template", "full"});
        QVERIFY(!text.contains("per decade"));
        VERIFY_CONTAINS(text.section("Contents", 0, 0), "Values from under ten years are often too low");
    }

    void directionsFromACompassAreSaidToBeMagnetic()
    {
        REAL_DATA(path, "instruments/nortek/test_data.wap");
        VERIFY_CONTAINS(printed({path}), "they are from magnetic north");
        QVERIFY(!printed({heights("plain.csv", "2.0")}).contains("magnetic"));
    }

    void anAuthorIsToldWhenTheNumbersUnderTheirTextChange()
    {
        const QString project = m_scratch.path("words.spindrift");
        QCOMPARE(runCommand({"import", project, heights("first.csv", "2.77"), "--site", "Test"}).status, 0);
        WindowDriver driver;
        driver.window.openProject(project);
        View &view = driver.openView("report");
        auto *items = view.findChild<QListWidget *>("items");
        items->setCurrentItem(items->findItems("    Time series", Qt::MatchExactly).at(0));
        QString offered;
        driver.answerNextDialog([&offered](QDialog &dialog) {
            offered = dialog.findChild<QPlainTextEdit *>("words")->toPlainText();
            dialog.findChild<QPlainTextEdit *>("words")->setPlainText("The <b>storm</b> reached 2.77 m.");
            dialog.accept();
        });
        view.findChild<QPushButton *>("edit")->click();
        driver.waitUntilIdle();
        VERIFY_CONTAINS(offered, "The highest is 2.77 m");
        QVERIFY(view.findChild<QLabel *>("notice")->isHidden());
        driver.trigger("close");
        const QString text = printed({project});
        VERIFY_CONTAINS(text, "The <b>storm</b> reached 2.77 m.");
        QVERIFY(!text.contains("The highest measured"));

        QCOMPARE(runCommand({"edit", project, "--record", "2001-01-01T01:00Z", "--reject"}).status, 0);
        VERIFY_CONTAINS(
            runCommand({"report", project, "-o", m_scratch.path("stale.pdf")}).err,
            QRegularExpression("your own text for \"Time series\" have changed.*highest measured is 1.90 m"));
        driver.window.openProject(project);
        VERIFY_CONTAINS(driver.openView("report").findChild<QLabel *>("notice")->text(), "Time series");
    }

    void aSavedLayoutServesAnotherProject()
    {
        const QString layout = m_scratch.path("layout.json");
        QImage logo(40, 20, QImage::Format_RGB32);
        logo.fill(Qt::red);
        QVERIFY(logo.save(m_scratch.path("logo.png")));
        QCOMPARE(runCommand({"report", heights("one.csv", "2.77"), "--template", "survey", "--client", "Harbour Trust",
                             "--logo", m_scratch.path("logo.png"), "--save-layout", layout})
                     .status,
                 0);
        QVERIFY(QFile::remove(m_scratch.path("logo.png")));
        const QString text = printed({heights("two.csv", "2.55"), "--layout", layout});
        for (const char *words : {"Survey data report", "Harbour Trust", "2.55 m"})
            VERIFY_CONTAINS(text, words);
        VERIFY_CONTAINS(QString::fromLatin1(fileBytes(m_scratch.path("report.pdf")).replace('\0', ' ')), "/Width 40");
        VERIFY_CONTAINS(runCommand({"report", m_demo, "--site", "Outer Bank (synthetic)", "--layout",
                                    m_scratch.path("two.csv"), "-o", m_scratch.path("none.pdf")})
                            .err,
                        "two.csv: is not a saved layout");
    }

    void aRepeatedRemarkIsPrintedOnce()
    {
        Table table{"t", "T", {{"name", "Name"}, {"kind", "Kind"}, {"remarks", "Remarks"}, {"years", "Years"}}};
        const QString remark = "too few storms";
        table.setRows({{QString("c"), QString("fit"), remark, 50},
                       {QString("a"), QString("fit"), remark, 1},
                       {QString("d"), QString("fit"), QString(), 100},
                       {QString("b"), QString("fit"), remark, 10}});
        table.printedInOrderOf = "years";
        const Table onPaper = tableForPaper(table);
        QStringList cells;
        for (std::size_t row = 0; row < onPaper.rowCount; ++row)
            for (const TableCell &cell : onPaper.rowAt(row))
                cells.append(displayText(cell, {}));
        QCOMPARE(cells.join('|'), "1|a|(a)|10|b|(a)|50|c|(a)|100|d|");
        QCOMPARE(onPaper.note.simplified(), "For every row: Kind: fit. (a) Too few storms.");
    }
};

SPINDRIFT_TEST(TestReportTemplates);
#include "test_report_templates.moc"
