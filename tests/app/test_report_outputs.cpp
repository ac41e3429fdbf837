#include "core/formats/grids/number_grid.h"
#include "tests/support/commands.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/tables/table_actions.h"
#include "widgets/ui/views/analysis_view.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUrl>

using namespace spindrift;
using namespace spindrift::testing;

class TestReportOutputs : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QStringList m_source;

    static QString outputOf(const QString &program, const QStringList &arguments)
    {
        QProcess process;
        process.start(program, arguments);
        process.waitForFinished(100000);
        return process.readAllStandardOutput();
    }

private slots:
    void initTestCase()
    {
        QByteArray text = "time,Hs,Tz\n";
        for (int hour = 0; hour < 24; ++hour)
            text += QString::asprintf("2001-01-01T%02d:00Z,%.2f,6\n", hour, 1.0 + 0.05 * hour).toLatin1();
        m_source =
            QStringList{"report", m_scratch.write("day.csv", text), "--site", "<b>A & B</b>", "--template", "survey"};
    }

    void libreOfficeFindsHeadingsTablesAndFigures()
    {
        const QString office = QStandardPaths::findExecutable("soffice");
        if (office.isEmpty())
            SKIP_VISIBLY("LibreOffice is absent: install libreoffice-writer.");
        QCOMPARE(
            runCommand(m_source + QStringList{"-o", m_scratch.path("day.docx"), "--client", "R&D \x01<Ltd>"}).status,
            0);
        outputOf(office,
                 {"--headless", "-env:UserInstallation=" + QUrl::fromLocalFile(m_scratch.path("office")).toString(),
                  "--convert-to", "fodt", "--outdir", m_scratch.path("."), m_scratch.path("day.docx")});
        const QString document = fileBytes(m_scratch.path("day.fodt"));
        VERIFY_CONTAINS(document, QRegularExpression(R"(<text:h [^>]*outline-level="1"[^>]*>(<[^>]*>)*Time series<)"));
        VERIFY_CONTAINS(document, "<text:table-of-content ");
        VERIFY_CONTAINS(document, "&lt;b&gt;A &amp; B&lt;/b&gt;");
        VERIFY_CONTAINS(document, "&lt;Ltd&gt;");
        VERIFY_CONTAINS(
            document,
            QRegularExpression(R"(<table:table-cell[^>]*>\s*<text:p[^>]*>(<[^>]*>)*2\.15 m at 2001-01-01 23:00 UTC)"));
        // Each has a caption whose number is a field.
        QVERIFY(document.count("<draw:frame ") >= 4 && document.count("<table:table ") >= 6);
        QCOMPARE(document.count(QRegularExpression(R"(<text:sequence [^>]*text:name="Figure")")),
                 document.count("<draw:frame "));
        QCOMPARE(document.count(QRegularExpression(R"(<text:sequence [^>]*text:name="Table")")),
                 document.count("<table:table "));
        QVERIFY(fileBytes(m_scratch.path("day.docx")).contains("word/media/picture1.svg"));
    }

    void bookmarksAndContentsLeadToTheirPages()
    {
        const QString path = m_scratch.path("day.pdf");
        QCOMPARE(runCommand(m_source + QStringList{"-o", path}).status, 0);
        const QString xml = outputOf("pdftohtml", {"-xml", "-stdout", "-i", path});
        const QString page = QRegularExpression("<item page=.(\\d+).>\\d+ +Time series</item>").match(xml).captured(1);
        QVERIFY(!page.isEmpty());
        VERIFY_CONTAINS(pdfText(path).split('\f').at(page.toInt() - 1), "The whole series is shown");
        VERIFY_CONTAINS(xml, QRegularExpression("<a href=\"[^\"]*#" + page + "\">[^<]*Time series"));
    }

    void figuresAndTablesGoToAFolder()
    {
        const QString folder = m_scratch.path("files");
        QCOMPARE(runCommand(m_source + QStringList{"--files", folder}).status, 0);
        VERIFY_CONTAINS(QString(fileBytes(folder + "/table-01.csv")), "2.15 m at 2001-01-01 23:00 UTC");
        VERIFY_CONTAINS(QString(fileBytes(folder + "/figure-01.svg")), "<svg");
        QVERIFY(QImage(folder + "/figure-01.png").width() > 1900);
        const auto contents = readCellGrid(toPath(folder + "/tables.xlsx"));
        QCOMPARE(toQString(contents.at(1).at(1)), "Table 1. Key results");
        const auto tableCount = QDir(folder).entryList({"*.csv"}).size();
        QCOMPARE(std::ssize(contents) - 1, tableCount + QDir(folder).entryList({"*.svg"}).size());
        QVERIFY(fileBytes(folder + "/tables.xlsx")
                    .contains(QStringLiteral("worksheets/sheet%1.xml").arg(tableCount + 1).toLatin1()));
        VERIFY_CONTAINS(runCommand(m_source + QStringList{"--files", folder}).err, "the folder is not empty");
    }

    void copiesAreInFormsThatWordTakes()
    {
        Table table{"t", "T", {{"name", "Name"}, {"hs", "Hs (m)"}}};
        table.setRows({{QString("<b>A & B</b>"), 1.234}});
        copyTableToClipboard(table);
        VERIFY_CONTAINS(
            QApplication::clipboard()->mimeData()->html(),
            QRegularExpression(R"(<th[^>]*>Hs \(m\)</th>.*&lt;b&gt;A &amp; B&lt;/b&gt;</td><td[^>]*>1\.23</td>)"));
        QCOMPARE(QApplication::clipboard()->text(), "name\ths\n<b>A & B</b>\t1.234\n");
        FigureWidget figure;
        figure.setFigure({.panels = {{.layers = {Curve{.points = {{0.0, 0.0}, {1.0, 1.0}}}}}}});
        figure.copyToClipboard();
        QVERIFY(QApplication::clipboard()->mimeData()->hasImage());
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("<svg"));
    }
};

SPINDRIFT_TEST(TestReportOutputs);
#include "test_report_outputs.moc"
