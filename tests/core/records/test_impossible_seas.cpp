#include "core/formats/input/column_roles.h"
#include "core/project/edit_store.h"
#include "core/project/importer.h"
#include "core/project/row_checksums.h"
#include "core/project/site_store.h"
#include "tests/support/testing.h"

using namespace spindrift;
using namespace spindrift::testing;

class TestImpossibleSeas : public QObject
{
    Q_OBJECT

    static QByteArray tableAround(const QByteArray &values)
    {
        return "time,hs,hmax,tz,tp\n2020-01-01T00Z,2,3,6,9\n2020-01-01T01Z,2,3,6,10\n2020-01-01T02Z," + values +
               "\n2020-01-01T03Z,2,3,6,10\n2020-01-01T04Z,2,3,6,9\n";
    }

private slots:
    void eachRuleOfTheMethod_data()
    {
        QTest::addColumn<QByteArray>("values"); // Hs, Hmax, Tz and Tp, among seas of 2 m.
        QTest::addColumn<QString>("verdict");
        QTest::newRow("over twice the median") << QByteArray("4.1,7,7,10") << "failed false-height";
        QTest::newRow("under twice") << QByteArray("3.9,7,7,10") << "good";
        QTest::newRow("snatch") << QByteArray("2.6,5,7,22") << "failed snatch";
        QTest::newRow("long Tp alone") << QByteArray("2.4,5,7,22") << "suspect lone-period";
        QTest::newRow("a swell's Tp") << QByteArray("2.6,5,7,21") << "good";
        QTest::newRow("above Hmax") << QByteArray("2.3,2,7,10") << "failed above-hmax";
        QTest::newRow("Hmax not measured") << QByteArray("2.3,0,7,10") << "good";
        QTest::newRow("steeper than 1 in 7") << QByteArray("2.1,4,3,10") << "failed steepness";
        QTest::newRow("just less steep") << QByteArray("2,4,3,10") << "good";
    }

    void eachRuleOfTheMethod()
    {
        QFETCH(QByteArray, values);
        QFETCH(QString, verdict);
        const SeaState state = siteOfText(tableAround(values))->states.at(2);
        QStringList found{QString::fromStdString(std::string(statusId(state.status)))};
        for (const QualityTest test : testsIn(state.raisedTests))
            found.append(QString::fromStdString(std::string(testId(test))));
        QCOMPARE(found.join(' '), verdict);
    }

    void anOlderProjectIsCheckedAndItsDecisionsStand()
    {
        const Scratch scratch;
        const std::string path = scratch.path("old.spindrift").toStdString();
        {
            const auto project = Project::openOrCreate(path);
            const QByteArray table = tableAround("9,15,9,12") + "2020-01-02T00Z,3,2,7,10\n";
            importFiles(*project, std::array{std::filesystem::path(scratch.write("t.csv", table).toStdString())},
                        {.siteName = "Old"});
            const UtcSeconds accepted = utc("2020-01-02T00:00");
            addEdits(*project, 1, std::array{Edit{.kind = EditKind::Accept, .span = {accepted, accepted}}}, "");
        }
        {
            Database database(path, false);
            for (const ChecksummedTable &table : checksummedTables())
                database.executeScript((std::string("ALTER TABLE ") + table.name + " DROP COLUMN checksum").c_str());
            database.executeScript("DROP TABLE source_column; PRAGMA user_version = 2");
        }
        for (int opening = 0; opening < 2; ++opening) {
            const auto project = Project::open(path);
            QCOMPARE(project->siteData(1)->states.status.at(2), Status::Failed);
            QVERIFY(counts(project->siteData(1)->states.status.back()));
            const std::vector<LogEntry> log = editLog(*project, 1);
            QCOMPARE(std::ranges::count(log, "checks", &LogEntry::event), 1);
            QCOMPARE(QString::fromStdString(std::ranges::find(log, "checks", &LogEntry::event)->note),
                     "Sea states that now fail as impossible: 1. The highest is 9 m, at 2020-01-01T02:00:00Z. "
                     "Sea states that would fail, but count because they were accepted: 1.");
        }
    }

    // The agency's flags tell the true heights from the false: 39 lie above the highest true one, 7.71 m.
    void bidefordWithoutItsFlags()
    {
        REAL_DATA(folder, "series/cco");
        const auto flagged = siteOf({folder});
        const auto bare = siteOf({folder}, {.columns = parseColumnChoices("Flag=ignore")});
        QCOMPARE(bare->states.time, flagged->states.time);
        int falseCount = 0;
        int caughtCount = 0;
        for (std::size_t row = 0; row < bare->states.size(); ++row) {
            const SeaState state = bare->states.at(row);
            falseCount += state.hsMetres > 7.71 ? 1 : 0;
            caughtCount += state.hsMetres > 7.71 && !counts(state.status) ? 1 : 0;
            if (state.hsMetres > 5.0 && (flagged->states.raisedTests[row] & testBit(QualityTest::SourceFlag)) == 0)
                QVERIFY2(counts(state.status), formatIsoTime(state.time).c_str());
        }
        QCOMPARE(falseCount, 39);
        QVERIFY2(caughtCount >= 37, qPrintable(QString::number(caughtCount)));
    }

    void greatStormsCount()
    {
        for (const auto &[name, metres] :
             {std::pair{"ndbc/42040", 16.91}, {"ndbc/44005", 11.57}, {"ec-benchmark/Ar.txt.gz", 11.80}}) {
            REAL_DATA(path, QString("series/") + name);
            const auto site = siteOf({path});
            const std::span<const double> heights = site->states[quantity::hs];
            const auto highest = std::ranges::max_element(heights);
            COMPARE_NEAR(*highest, metres, 0.005);
            QVERIFY(counts(site->states.status[static_cast<std::size_t>(highest - heights.begin())]));
        }
    }
};

SPINDRIFT_TEST(TestImpossibleSeas);
#include "test_impossible_seas.moc"
