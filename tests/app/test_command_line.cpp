#include "tests/support/window_driver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace spindrift;
using namespace spindrift::testing;

class TestCommandLine : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_table = m_scratch.write("site.csv", "time,Hs,Tz\n2001-01-01T00:00Z,1.5,5\n2001-01-01T01:00Z,0,0\n2001-01-"
                                                  "01T02:00Z,2.1,\n2001-07-01T00:00Z,0.7,4.2\n");

private slots:
    void tablesBeginWithTheirPromisedColumns_data()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("columns");
        QTest::newRow("records") << "records" << "time,samples,status,failed_tests,hs,tz,te,tp,waves,h13,hmax";
        QTest::newRow("series") << "seastates" << "time,status,hs,tz,te,tp,power,wind_speed,wind_direction";
        QTest::newRow("monthly") << "monthly" << "year,month,count,return_percent,mean,max,median,p90";
        QTest::newRow("persistence") << "summary" << "threshold,events,mean_hours,percent_time";
        QTest::newRow("scatter") << "cells" << "hs_to,period_to,count,ppt,energy_ppt";
    }

    void tablesBeginWithTheirPromisedColumns()
    {
        QFETCH(QString, table);
        QFETCH(QString, columns);
        // The second filter matches nothing, which is no error.
        for (const char *from : {"2000", "2030"}) {
            const CommandResult result =
                runCommand({QTest::currentDataTag(), m_table, "--table", table, "--from", from});
            QVERIFY2(result.status == 0, qPrintable(result.err));
            QCOMPARE(result.out.left(columns.size()), columns);
        }
    }

    void seriesListsOnlyWhatCounts()
    {
        const CommandResult result = runCommand({"series", m_table, "--table", "seastates", "--to", "2001-01"});
        const auto rows = result.rows();
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(rows[0].at("time"), "2001-01-01T00:00:00Z");
        COMPARE_NEAR(rows[0].at("power").toDouble(), 0.4906 * 1.5 * 1.5 * 6.0, 1e-3);
        QCOMPARE(rows[1].at("tz"), "");
        VERIFY_CONTAINS(result.err, "Te is estimated as 1.2 Tz");
        VERIFY_CONTAINS(result.err, "Zero height");
    }

    void projectGivesWhatItsFilesGive()
    {
        const QString project = m_scratch.path("p.spindrift");
        QCOMPARE(runCommand({"import", project, m_table, "--site", "A", "--depth", "20"}).status, 0);
        QCOMPARE(runCommand({"scatter", project, "--json"}).out,
                 runCommand({"scatter", m_table, "--depth", "20", "--json"}).out);
        const QJsonArray cells =
            QJsonDocument::fromJson(
                runCommand({"scatter", project, "--json", "--season", "summer"}).out.toUtf8())["cells"]
                .toArray();
        QCOMPARE(cells.size(), 1);
        QCOMPARE(cells[0]["period_to"].toDouble(), 4.5);
        QCOMPARE(runCommand({"info", project, "--table", "sites"}).rows().at(0).at("depth"), "20");

        QCOMPARE(runCommand({"import", project, m_table, "--site", "B"}).status, 0);
        const CommandResult ambiguous = runCommand({"series", project});
        QCOMPARE(ambiguous.status, 2);
        VERIFY_CONTAINS(ambiguous.err, "--site: \"A\", \"B\"");
    }

    void badUsageIsTwoAndBadDataIsOne()
    {
        for (const QStringList &arguments : std::vector<QStringList>{{"frobnicate"},
                                                                     {"scatter"},
                                                                     {"scatter", m_table, "--period", "t9"},
                                                                     {"scatter", m_table, "--nonsense"},
                                                                     {"scatter", m_table, "--table", "none"},
                                                                     {"series", m_table, "--from", "yesterday"},
                                                                     {"series", m_table, "--depth", "-5"},
                                                                     {"series", m_table, "--figure", "a.bmp"}})
            QVERIFY2(runCommand(arguments).status == 2, qPrintable(arguments.join(' ')));
        QCOMPARE(runCommand({"series", m_scratch.path("absent.csv")}).status, 1);
        QCOMPARE(runCommand({"info", m_scratch.path("absent.spindrift")}).status, 1);
        QCOMPARE(runCommand({"import", m_scratch.path("absent.spindrift"),
                             m_scratch.write("bad.csv", "time,Hs\nsoon,1\n"), "--site", "A"})
                     .status,
                 1);
        QVERIFY(!QFile::exists(m_scratch.path("absent.spindrift")));
    }

    void everyTopicOfTheDemoHasSomethingToShow()
    {
        const auto project = Project::open(toPath(demoIn(m_scratch)));
        for (const Analysis &analysis : allAnalyses()) {
            const Request request{
                .project = project, .data = project->siteData(1), .options = OptionValues(analysis.options)};
            for (const Topic &topic : analysis.topics) {
                const Presentation presentation = presentTopic(topic, request);
                QVERIFY2(presentation.whyEmpty.isEmpty(), qPrintable(topic.id + ": " + presentation.whyEmpty));
                QStringList tableIds;
                for (const Table &table : presentation.tables) {
                    tableIds.append(table.id);
                    QVERIFY2(table.rowCount == 0 || table.rowAt(table.rowCount - 1).size() == table.columns.size(),
                             qPrintable(table.id));
                }
                QCOMPARE(tableIds, topic.tableIds);
                for (const Figure &figure : presentation.figures)
                    VERIFY_CONTAINS(figure.caption, "synthetic");
            }
        }
    }

    void programDrawsWithoutADisplay()
    {
        QProcess program;
        program.setEnvironment({"LC_ALL=C", "LSAN_OPTIONS=" + qEnvironmentVariable("LSAN_OPTIONS")});
        program.start(QCoreApplication::applicationDirPath() + "/spindrift",
                      {"scatter", m_table, "--site", "Ålesund", "--figure", m_scratch.path("Å.pdf")});
        QVERIFY(program.waitForFinished(-1));
        QCOMPARE(program.exitCode(), 0);
        VERIFY_CONTAINS(pdfText(m_scratch.path("Å.pdf")), "Ålesund");
    }
};

SPINDRIFT_TEST(TestCommandLine);
#include "test_command_line.moc"
