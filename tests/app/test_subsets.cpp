#include "core/project/importer.h"
#include "tests/support/analyses.h"
#include "tests/support/window_driver.h"
#include "widgets/results/analysis/site_subset.h"
#include "widgets/ui/views/option_panel.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>
#include <QTableWidget>

using namespace spindrift;
using namespace spindrift::testing;

class TestSubsets : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo = demoIn(m_scratch);
    QString m_matrix = m_scratch.write("matrix.csv", ",6,10,14\r1,10,20,30\r3,100,200,300\r5,400,500,600");

    QString copyOfDemo() const
    {
        QString path = m_scratch.path(QString(QTest::currentTestFunction()) + ".spindrift");
        QFile::copy(m_demo, path);
        return path;
    }

    static CommandResult onFirstSite(const QString &command, const QString &project, const QStringList &flags)
    {
        return runCommand(QStringList{command, project, "--site", "Outer Bank (synthetic)"} + flags);
    }

    static QString shownCell(const AnalysisView &view, const QString &tableId, const QString &columnId,
                             std::size_t row = 0)
    {
        const Table &table = *std::ranges::find(view.presentation().tables, tableId, &Table::id);
        const auto column = std::ranges::find(table.columns, columnId, &TableColumn::id);
        return displayText(table.rowAt(row).at(column - table.columns.begin()), *column);
    }

    static void press(const WindowDriver &driver, const char *name)
    {
        auto *button = driver.window.findChild<QPushButton *>(name);
        QVERIFY2(button->isVisible(), name);
        QTest::mouseClick(button, Qt::LeftButton);
        driver.waitUntilIdle();
    }

private slots:
    void tablesBeginWithTheirPromisedColumnsWhateverTheData()
    {
        const QStringList sources{
            m_scratch.write("one.csv", "time,Hs,Tz\n2001-01-01T00:00Z,2.5,7\n"),
            m_scratch.write("heights.csv", "time,Hs\n2001-01-01T00:00Z,2.5\n2001-01-01T01:00Z,2\n")};
        const std::vector<QStringList> promises{
            {"power", "summary", "mean_power,annual_energy"},
            {"subset", "members", "serial,time,hs,te,power,wind_speed,wind_direction"},
            {"testset", "members", "time,weight,hs,te,power,fw,dw,dp"}};
        for (const QString &source : sources) {
            for (const char *from : {"2000", "2030"}) {
                for (const QStringList &promise : promises) {
                    QCOMPARE(runCommand({promise[0], source, "--from", from}).status, 0);
                    VERIFY_CONTAINS('^' + runCommand({promise[0], source, "--from", from, "--table", promise[1]}).out,
                                    '^' + promise[2]);
                }
                QCOMPARE(
                    runCommand({"yield", source, "--from", from, "--matrix", m_matrix, "--matrix-period", "tp"}).status,
                    0);
            }
        }
        const CommandResult one = runCommand({"power", sources[0], "--table", "summary"});
        COMPARE_NEAR(one.rows().at(0).at("annual_energy").toDouble(), 0.4906 * 6.25 * 8.4 * 8760, 5.0);
        VERIFY_CONTAINS(one.err, "Power from Hs and Te, for deep water. Te is estimated as 1.2 Tz.");
        VERIFY_CONTAINS(runCommand({"subset", sources[0]}).err, "Import wind");
    }

    void calmsAloneAreSurvived()
    {
        const auto project = Project::temporary();
        StationData station;
        for (UtcSeconds time = 0; time < 50 * secondsPerHour; time += secondsPerHour) {
            station.states.append({.time = time, .hsMetres = 0.25, .status = Status::Calm});
            appendWind(station.wind, time, 0.0, noValue);
        }
        importStation(*project, station, "calms", {.siteName = "Pond"});
        for (const Analysis &analysis : {analysisById("power"), analysisById("subset")}) {
            const Request request{
                .project = project, .data = project->siteData(1), .options = OptionValues(analysis.options)};
            for (const Topic &topic : analysis.topics) {
                const Presentation presentation = presentTopic(topic, request);
                QCOMPARE(std::ssize(presentation.tables), topic.tableIds.size());
                QVERIFY2(presentation.figures.empty() != presentation.whyEmpty.isEmpty(), qPrintable(topic.id));
            }
        }
    }

    void powerIsSharedOutAmongMonthsAndLevels()
    {
        // 4.906 kW/m through January and 19.624 kW/m through July, which are equally long.
        const QString source = m_scratch.write("two.csv", "time,Hs,Te\n2001-01-01T00:00Z,1,10\n2001-01-01T01:00Z,1,"
                                                          "10\n2001-01-01T02:00Z,1,10\n2001-07-01T00:00Z,2,10\n");
        const auto number = [&](const char *table, std::size_t row, const char *column) {
            return runCommand({"power", source, "--table", table, "--levels", "10"})
                .rows()
                .at(row)
                .at(column)
                .toDouble();
        };
        COMPARE_NEAR(number("summary", 0, "mean_power"), 12.265, 1e-3);
        COMPARE_NEAR(number("months", 1, "energy"), 19.624 * 31 * 24 * 365 / 365.25, 1.0);
        COMPARE_NEAR(number("seasons", 0, "median"), 19.624, 1e-3);
        COMPARE_NEAR(number("exceedance", 0, "percent_time"), 50.0, 1e-6);
        COMPARE_NEAR(number("exceedance", 0, "percent_energy"), 80.0, 1e-6);
        COMPARE_NEAR(number("energy_cells", 0, "energy_ppt"), 200.0, 1e-6);
    }

    void commandsStoreAndFollowTheStoredSubset()
    {
        const QString project = copyOfDemo();
        const QStringList members{"--table", "members"};
        const QString table = m_scratch.path("wind.csv");
        QCOMPARE(onFirstSite("subset", project, {"--table", "wind_table", "-o", table}).status, 0);
        const CommandResult stored = onFirstSite(
            "subset", project, members + QStringList{"--size", "60", "--seed", "9", "--wind-table", table, "--store"});
        QVERIFY(QFile::remove(table));
        QCOMPARE(stored.rows().size(), 60U);
        QCOMPARE(onFirstSite("subset", project, members).out, stored.out);
        QCOMPARE(onFirstSite("subset", project, members + QStringList{"--size", "50"}).rows().size(), 50U);
        QCOMPARE(onFirstSite("testset", project, {"--source", "subset", "--table", "summary"}).rows().at(0).at("count"),
                 "60");
        const auto opened = Project::open(toPath(project));
        QCOMPARE(windMatchedSubsetTimes({.project = opened, .data = opened->siteData(1)}).size(), 60U);
        QVERIFY(windMatchedSubsetTimes({.project = opened, .data = opened->siteData(2)}).size() > 390U);
        QVERIFY(onFirstSite("subset", project, members + QStringList{"--wind-site", "North Sound (synthetic)"})
                    .rows()
                    .size() > 390);

        QCOMPARE(onFirstSite("yield", project, {"--matrix", m_matrix}).status, 2);
        QCOMPARE(onFirstSite("testset", project, {"--te-limits", "8,6"}).status, 2);
        QCOMPARE(onFirstSite("yield", project, {"--matrix", m_matrix, "--matrix-period", "te", "--store"}).status, 0);
        QCOMPARE(onFirstSite("yield", project, {"--table", "yield"}).rows().at(2).at("estimate"), "all_records");
    }

    void filesImportAgain()
    {
        const QString folder = m_scratch.path("files");
        const QStringList flags{"--from", "2020-12", "--season", "dec",     "--size",
                                "24",     "--table", "members",  "--files", folder};
        std::map<QString, CsvRow> members;
        for (const CsvRow &row : onFirstSite("subset", m_demo, flags).rows())
            members[row.at("time")] = row;
        QVERIFY(members.size() >= 20);
        QCOMPARE(parseCsv(fileBytes(folder + "/index.csv")).size(), members.size());
        QVERIFY(parseCsv(fileBytes(folder + "/spectra.csv")).size() > 50 * members.size());
        QVERIFY(QFileInfo(folder + "/spectra.nc").size() > 0);
        const auto again = runCommand({"series", folder + "/foula", "--table", "seastates"}).rows();
        QCOMPARE(again.size(), members.size());
        for (const CsvRow &row : again) {
            const CsvRow &member = members.at(row.at("time"));
            COMPARE_NEAR(row.at("hs").toDouble() / member.at("hs").toDouble(), 1.0,
                         0.01); // The band's ends differ a little.
            COMPARE_NEAR(row.at("wind_speed").toDouble(), member.at("wind_speed").toDouble(), 0.26); // Half a knot.
        }
        VERIFY_CONTAINS(onFirstSite("subset", m_demo, flags).err, "the folder is not empty");
    }

    void storedSubsetGoesOutOfDate()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(copyOfDemo()));
        AnalysisView &view = driver.openAnalysis("subset");
        const QString firstDraw = shownCell(view, "members", "time", 200);
        press(driver, "drawAgain");
        QVERIFY(shownCell(view, "members", "time", 200) != firstDraw);
        QCOMPARE(shownCell(view, "summary", "state"), "Not stored");
        press(driver, "storeSubset");
        view.optionPanel().resetToDefaults();
        driver.waitUntilIdle();
        QCOMPARE(shownCell(view, "summary", "state"), "Stored");
        QCOMPARE(shownCell(view, "summary", "seed"), "2");

        // A spectrum takes the place of one member's sea state.
        const UtcSeconds time = utc(qPrintable(shownCell(view, "members", "time", 200)));
        importStation(*view.workspace().project(), {.spectra = {{time, {0.1, 0.2}, {0.1, 0.1}, {5.0, 1.0}}}},
                      "spectrum", {.siteName = "Outer Bank (synthetic)"});
        view.workspace().refresh();
        driver.waitUntilIdle();
        QCOMPARE(shownCell(view, "summary", "state"), "Stored, out of date");
        VERIFY_CONTAINS(textsOf(view.presentation().warnings).join(' '), "of its sea states 1 have changed");
        press(driver, "storeSubset");
        QCOMPARE(shownCell(view, "summary", "state"), "Stored");
        for (QAction *action : driver.window.findChildren<QAction *>())
            if (action->text() == "&Undo Store the subset")
                action->trigger();
        driver.waitUntilIdle();
        QCOMPARE(shownCell(view, "summary", "state"), "Stored, out of date");
        press(driver, "forgetSubset");
        QCOMPARE(shownCell(view, "summary", "state"), "Not stored");
        QCOMPARE(driver.messages, QStringList());

        driver.chooseNextFile(m_scratch.path("from the window"));
        press(driver, "writeFiles");
        QCOMPARE(parseCsv(fileBytes(m_scratch.path("from the window/index.csv"))).size(), 400U);
    }

    void pickIsSwappedAndGivenAnOutput()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(copyOfDemo()));
        AnalysisView &view = driver.openAnalysis("subset", "swap");
        view.optionPanel().change("set", "1");
        driver.waitUntilIdle();
        FigureWidget &figure = *view.currentFigure();
        const QPointF strongest =
            std::ranges::max(std::get<Curve>(figure.figure().panels[0].layers[0]).points, {}, &QPointF::y);
        QTest::mouseClick(&figure, Qt::LeftButton, {}, pixelOf(figure, strongest));
        driver.openAnalysis("subset", "cells");
        QCOMPARE(shownCell(view, "members", "swapped"), "Yes");
        QCOMPARE(shownCell(view, "members", "power"), fixed(strongest.y(), 1));

        driver.openAnalysis("subset", "yield");
        driver.answerNextDialog([&strongest](QDialog &dialog) {
            dialog.findChild<QTableWidget *>()->currentItem()->setText(QString::number(0.25 * strongest.y()));
            dialog.findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok)->click();
        });
        press(driver, "typeOutputs");
        QCOMPARE(shownCell(view, "yield", "efficiency"), "0.250");
        VERIFY_CONTAINS(textsOf(view.presentation().warnings).join(' '),
                        "without an output, whose cells are left out: 4 of 5");

        driver.chooseNextFile(m_matrix);
        driver.acceptNextDialog();
        press(driver, "importMatrix");
        QCOMPARE(shownCell(view, "summary", "rated_power"), "600.0");
        QCOMPARE(driver.messages, QStringList());
    }
};

SPINDRIFT_TEST(TestSubsets);
#include "test_subsets.moc"
