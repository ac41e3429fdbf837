#include "core/formats/grids/number_grid.h"
#include "core/formats/input/compression.h"
#include "core/project/record_store.h"
#include "tests/support/commands.h"
#include "tests/support/window_driver.h"
#include "widgets/render/files/table_export.h"
#include "widgets/ui/dialogs/import_columns.h"

#include <QDialog>
#include <QLabel>
#include <QProcess>
#include <QPushButton>

using namespace spindrift;
using namespace spindrift::testing;

class TestImportAndExport : public QObject
{
    Q_OBJECT

    /// Packs files of the scratch folder with CMake's own archiver.
    static QString zipped(const Scratch &scratch, const QStringList &names)
    {
        QProcess archiver;
        archiver.setWorkingDirectory(scratch.path(""));
        archiver.start("cmake", QStringList{"-E", "tar", "cf", "packed.zip", "--format=zip"} + names);
        archiver.waitForFinished();
        return scratch.path("packed.zip");
    }

    static QString seaStatesOf(const QString &source)
    {
        return runCommand({"series", source, "--table", "seastates"}).out;
    }

private slots:
    void archiveIsReadLikeAFolder()
    {
        const Scratch scratch;
        scratch.write("a.csv", "time,Hs\n2020-01-01,1\n");
        scratch.write("b.csv", "time,Hs\n2020-01-02,2\n");
        scratch.write("readme.txt", "About the buoy.\n");
        const QString archive = zipped(scratch, {"a.csv", "b.csv", "readme.txt"});
        QCOMPARE(listed(siteOf({archive})->states[quantity::hs]), (std::vector{1.0, 2.0}));
        VERIFY_CONTAINS(runCommand({"info", archive}).err, "packed.zip/readme.txt");
        VERIFY_CONTAINS(errorOf([&] { siteOfText(fileBytes(archive).chopped(30), "cut.zip"); }),
                        "damaged or cut short");
        std::size_t allowanceBytes = 30;
        VERIFY_CONTAINS(
            errorOf([&] { static_cast<void>(unzip(fileBytes(archive).toStdString(), "z", allowanceBytes)); }), "limit");
    }

    void workbookWithSharedStringsGapsAndDates()
    {
        const Scratch scratch;
        scratch.write("xl/workbook.xml",
                      R"(<workbook><workbookPr date1904="1"/><sheets><sheet name="S" r:id="r1"/></sheets></workbook>)");
        scratch.write("xl/_rels/workbook.xml.rels",
                      R"(<Relationships><Relationship Id="r1" Target="/xl/s.xml"/></Relationships>)");
        scratch.write("xl/sharedStrings.xml",
                      "<sst><si><t>Date</t></si><si><t>Time</t></si><si><r><t>H</t></r><r><t>s</t></r></si></sst>");
        scratch.write("xl/styles.xml",
                      R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; days&quot;"/></numFmts>
            <cellXfs><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>)");
        scratch.write("xl/s.xml", R"(<worksheet><sheetData>
            <row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="E2" t="s"><v>2</v></c></row>
            <row r="3"><c r="B3" s="1"><v>42393</v></c><c r="C3" s="2"><v>0.5625</v></c><c r="E3"><v>1.1000000000000001</v></c></row>
            </sheetData></worksheet>)");
        const auto data = siteOf({zipped(scratch, {"xl"})});
        QCOMPARE(data->states.time, std::vector{utc("2020-01-25T13:30")});
        QCOMPARE(listed(data->states[quantity::hs]), std::vector{1.1});
    }

    void cellGrid()
    {
        const Scratch scratch;
        using Grid = std::vector<std::vector<std::string>>;
        const Grid expected{{"", "5.5", "6"}, {"0.5", "12", "1.25"}};
        for (const char *text :
             {",5.5,6\r0.5,12,1.25", ";5,5;6;\r\n;;\r\n0,5; 12 ;1,25;\r\n", "\"\" 5,5 6\n0,5 12 1,25\n"})
            QVERIFY2(readCellGrid(scratch.write("grid.csv", text).toStdString()) == expected, text);
    }

    void exportedSeaStatesImportUnchanged()
    {
        const Scratch scratch;
        scratch.write("in/a.csv", "time,status,hs,tz,direction,wspd,wdir\n2020-01-01T00:00Z,edited,1.5,6,99,5,10\n"
                                  "2020-01-01T03:00Z,calm,0.25,,,0,\n2020-01-01T06:00Z,suspect,2.5,7,,6,20\n");
        scratch.write("in/b.csv", "time,hs,tp\n2020-01-02T00:00Z,1.5,10\n");
        scratch.write("in/c.txt", "YYYY MM DD hh .100 .200 .300\n2020 01 03 00 1.00 1.00 .50\n");
        const QString project = scratch.path("p.spindrift");
        QCOMPARE(runCommand({"import", project, scratch.path("in"), "--depth", "12"}).status, 0);
        QCOMPARE(parseCsv(seaStatesOf(project)).size(), 5U);
        for (const char *name : {"out.csv", "out.json", "out.xlsx", "out.nc"}) {
            QCOMPARE(runCommand({"export", project, "-o", scratch.path(name)}).status, 0);
            QCOMPARE(seaStatesOf(scratch.path(name)), seaStatesOf(project));
        }
    }

    void exportedRecordsImportUnchanged()
    {
        const Scratch scratch;
        const QString project = scratch.path("p.spindrift");
        for (const int minute : {0, 30}) {
            QByteArray text;
            for (int i = 0; i < 2303; ++i)
                text += "0," +
                        QByteArray::number(qRound(90 * std::sin(0.5 * i + minute) + 50 * std::sin(0.71 * i) +
                                                  40 * std::sin(0.37 * i))) +
                        ",5,-7\n";
            scratch.write(QString("in/b}2005-07-01T00h%1Z.raw").arg(minute, 2, 10, QChar('0')), text);
        }
        runCommand({"import", project, scratch.path("in")});
        runCommand({"edit", project, "--all", "--accept"});
        QCOMPARE(runCommand({"export", project, "--what", "records", "-o", scratch.path("r.csv")}).status, 0);
        const Record before = loadRecord(*Project::open(project.toStdString()), 2);
        const Record after = loadRecord(*projectOf({scratch.path("r.csv")}), 2);
        QCOMPARE(after.start, before.start);
        QCOMPARE(after.rateHz, 1.28);
        QCOMPARE(after.heaveMetres, before.heaveMetres);
        QCOMPARE(after.eastMetres, before.eastMetres);
    }

    void formulaStaysTextInAWorkbook()
    {
        const Scratch scratch;
        Table table{"sites", {}, {{"site"}, {"hs"}}};
        table.setRows({{QString("=1+1"), 2.5}});
        exportTable(table, scratch.path("t.xlsx"));
        QCOMPARE(readCellGrid(scratch.path("t.xlsx").toStdString()).at(1), (std::vector<std::string>{"=1+1", "2.5"}));
        std::size_t allowanceBytes = 1'000'000;
        for (const ArchiveMember &part : unzip(fileBytes(scratch.path("t.xlsx")).toStdString(), "t", allowanceBytes))
            QVERIFY(part.bytes.find("<f>") == std::string::npos);
    }

    void importsAddOnlyWhatIsNewAndCanBeRemoved()
    {
        const Scratch scratch;
        const QString project = scratch.path("p.spindrift");
        const QString first = scratch.write("a.csv", "time,Hs\n2020-01-01,1\n2020-01-02,2\n");
        const QString second = scratch.write("b.csv", "time,Hs\n2020-01-02,2.5\n2020-01-03,3\n");
        const auto heights = [&] {
            return listed(Project::open(project.toStdString())->siteData(1)->states[quantity::hs]);
        };
        runCommand({"import", project, first});
        VERIFY_CONTAINS(runCommand({"import", project, first}).out, "Nothing new");
        VERIFY_CONTAINS(runCommand({"import", project, second}).out, "Sea states added: 1.");
        QCOMPARE(heights(), (std::vector{1.0, 2.0, 3.0}));
        QCOMPARE(runCommand({"import", project, "--remove", "1"}).status, 0);
        QCOMPARE(heights(), (std::vector{2.5, 3.0}));
        QCOMPARE(runCommand({"import", project, "--remove", "1"}).status, 2);
    }

    void dialogAsksForAnUnnamedPeriod()
    {
        const Scratch scratch;
        WindowDriver driver;
        QVERIFY(driver.window.createProject(scratch.path("p.spindrift")));
        QString question;
        bool plotted = false;
        driver.answerNextDialog([&](QDialog &dialog) {
            auto *columns = dialog.findChild<ImportColumns *>();
            if (QTest::qWaitFor([columns] { return columns->rowCount() == 3; })) {
                question = dialog.findChild<QLabel *>("problem")->text();
                QTest::keyClicks(columns->cellWidget(2, 2), "Tp");
                QTest::keyClicks(columns->cellWidget(1, 3), "f");
                plotted = QTest::qWaitFor(
                    [&] { return dialog.findChild<QLabel *>("summary")->text().contains("Sea states: 1."); });
            }
            dialog.done(plotted ? QDialog::Accepted : QDialog::Rejected);
        });
        driver.window.importPaths({scratch.write("t.csv", "time,Hs,Period\n2020-01-01,5,8\n")});
        VERIFY_CONTAINS(question, "which period");
        QVERIFY(plotted);
        QCOMPARE(listed(driver.window.document()->data()->states[quantity::tp]), std::vector{8.0});
        QCOMPARE(listed(driver.window.document()->data()->states[quantity::hs]), std::vector{1.524});
        QVERIFY2(question.contains("“Columns”") && !question.contains("--"), qPrintable(question));

        // The next file with these headings is offered the same choices.
        driver.answerNextDialog([&](QDialog &dialog) {
            auto *use = dialog.findChild<QPushButton *>("useRemembered");
            const bool isOffered = QTest::qWaitFor([use] { return use->isVisible(); });
            use->click();
            dialog.done(isOffered ? QDialog::Accepted : QDialog::Rejected);
        });
        driver.window.importPaths({scratch.write("u.csv", "time,Hs,Period\n2020-01-02,10,9\n")});
        QCOMPARE(listed(driver.window.document()->data()->states[quantity::tp]), std::vector{9.0});
        QCOMPARE(listed(driver.window.document()->data()->states[quantity::hs]), std::vector{3.048});
    }
};

SPINDRIFT_TEST(TestImportAndExport);
#include "test_import_and_export.moc"
