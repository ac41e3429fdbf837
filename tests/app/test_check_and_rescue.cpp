#include "app/window/document.h"
#include "core/project/project_check.h"
#include "core/support/platform.h"
#include "tests/support/window_driver.h"

#include <csignal>
#include <random>
#include <thread>

#include <QProcess>

using namespace spindrift;
using namespace spindrift::testing;

class TestCheckAndRescue : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_sound;

    // A plain connection keeps no checksums, so what it changes is damage.
    QString damagedBy(const QString &sql) const
    {
        QString path = m_scratch.write("damaged.spindrift", fileBytes(m_sound));
        Database(path.toStdString(), false).executeScript(qPrintable(sql));
        return path;
    }

private slots:
    void initTestCase()
    {
        m_sound = m_scratch.path("sound.spindrift");
        for (const char *site : {"North", "South"}) {
            QByteArray table = "time,Hs,Tz\n";
            for (int hour = 0; hour < 3000; ++hour)
                table += QString("%1,%2,%3\n")
                             .arg(toQString(formatIsoTime(hour * secondsPerHour)))
                             .arg(1.0 + hour % 10 / 10.0)
                             .arg(5 + hour % 3)
                             .toUtf8();
            QCOMPARE(runCommand({"import", m_sound, m_scratch.write(site + QString(".csv"), table), "--site", site,
                                 "--depth", "40"})
                         .status,
                     0);
        }
        QCOMPARE(runCommand({"edit", m_sound, "--site", "North", "--record", "1970-01-01T05:00Z", "--reject"}).status,
                 0);
        QCOMPARE(
            runCommand({"deployment", m_sound, "--site", "North", "--from", "1970", "--sensitivity", "-10"}).status, 0);
        Project::open(toPath(m_sound))->setSetting(1, "options/extremes", "{}");
    }

    void soundProjectsOfEveryFormatPassUnchanged()
    {
        for (const QString &source :
             {m_sound, fixturePath("projects/format-1.spindrift"), fixturePath("projects/format-2.spindrift")}) {
            const QString path = m_scratch.write("checked.spindrift", fileBytes(source));
            const CommandResult result = runCommand({"check", path});
            QCOMPARE(result.out + result.err, "The project is sound.\n");
            QCOMPARE(fileBytes(path), fileBytes(source));
        }
    }

    void aChangedValueIsFoundAndTheRestIsRescued_data()
    {
        QTest::addColumn<QString>("damage");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<int>("seaStatesLeftInNorth");
        QTest::newRow("decision") << "UPDATE edit SET time_to = time_to + 86400"
                                  << "North,Edits and decisions: 1 damaged" << 3000;
        QTest::newRow("deployment") << "UPDATE deployment SET sensitivity_percent = -20"
                                    << "Deployments, with their corrections: 1 damaged" << 2999;
        QTest::newRow("setting") << "UPDATE setting SET value = '{ }'" << "defaults: 1 damaged. (options/extremes)"
                                 << 2999;
        QTest::newRow("depth") << "UPDATE site SET depth_m = 4 WHERE id = 1" << "depth and position of sites: 1 damaged"
                               << 2999;
        QTest::newRow("series") << "UPDATE series_block SET columns = substr(columns, 2) WHERE source_id = 1"
                                << "Series of files: 1 damaged. (North.csv)" << 0;
        QTest::newRow("series of another site") << "UPDATE series_block SET source_id = 2 WHERE source_id = 1"
                                                << "North,Files whose data are all lost: 1. (North.csv)" << 0;
        QTest::newRow("column of another quantity")
            << "UPDATE series_column SET quantity = 'tp' WHERE block_id = 1 AND quantity = 'tz'"
            << "Columns of files: 1 damaged" << 2999;
        QTest::newRow("import") << "UPDATE import SET time = 5 WHERE id = 1" << "users of imports: 1 damaged" << 2999;
    }

    void aChangedValueIsFoundAndTheRestIsRescued()
    {
        QFETCH(QString, damage);
        QFETCH(QString, fault);
        QFETCH(int, seaStatesLeftInNorth);
        const QString path = damagedBy(damage);
        VERIFY_CONTAINS(runCommand({"monthly", path, "--site", "North"}).err, "the project is damaged");
        const CommandResult checked = runCommand({"check", path, "--table", "faults"});
        QCOMPARE(checked.status, 1);
        VERIFY_CONTAINS(checked.out, fault);

        const QString rescued = m_scratch.path(QTest::currentDataTag() + QString(".spindrift"));
        QCOMPARE(runCommand({"check", path, "--rescue", rescued}).status, 0);
        QCOMPARE(runCommand({"check", rescued}).status, 0);
        const std::vector<CsvRow> sites = runCommand({"info", rescued, "--table", "sites"}).rows();
        QCOMPARE(sites.at(0).at("sea_states").toInt(), seaStatesLeftInNorth);
        QCOMPARE(sites.at(1).at("mean_hs"), "1.45");
        QCOMPARE(sites.at(1).at("sea_states"), "3000");
        VERIFY_CONTAINS(runCommand({"check", path, "--rescue", rescued}).err, "already such a file");
    }

    void aRescuedSiteSaysWhatItLost()
    {
        const QString rescued = m_scratch.path("told.spindrift");
        QCOMPARE(runCommand({"check", damagedBy("UPDATE deployment SET notes = 'x'"), "--rescue", rescued}).status, 0);
        VERIFY_CONTAINS(runCommand({"overview", rescued, "--site", "North"}).out, "rescued from a damaged project");
        VERIFY_CONTAINS(runCommand({"records", rescued, "--site", "North", "--table", "log"}).out, "Deployments, with");
        QVERIFY(!runCommand({"overview", rescued, "--site", "South"}).out.contains("rescued"));
    }

    void theDataOutliveThePageThatSaysWhoseTheyAre()
    {
        for (const char *table : {"site", "import", "source"}) {
            Database sound(m_sound.toStdString(), false);
            Statement root(sound, "SELECT rootpage - 1 FROM sqlite_master WHERE name = ?", std::string(table));
            QVERIFY(root.next());
            const QString path = m_scratch.write(
                "rootless.spindrift",
                fileBytes(m_sound).replace(static_cast<int>(root.integer(0)) * 4096, 4096, QByteArray(4096, 0)));
            const QString rescued = m_scratch.path(table + QString(" page.spindrift"));
            VERIFY_CONTAINS(runCommand({"check", path, "--rescue", rescued}).out, "none can be read");
            const std::vector<CsvRow> sites = runCommand({"info", rescued, "--table", "sites"}).rows();
            QCOMPARE(sites.at(0).at("sea_states"), "2999");
            QCOMPARE(sites.at(1).at("sea_states"), "3000");
        }
    }

    void lostSpectraAndResultsAreDoneWithout_data()
    {
        QTest::addColumn<QString>("damage");
        QTest::addColumn<QString>("fault");
        QTest::newRow("spectra") << "DELETE FROM spectrum WHERE origin = 2"
                                 << "Spectra that are lost: 2, from 2001-01-01T00:00";
        QTest::newRow("spectrum of a record") << "DELETE FROM spectrum WHERE origin = 3" << "worked out again";
        QTest::newRow("times") << "UPDATE spectrum SET time = time + 86400" << "Spectra: 3 damaged";
        QTest::newRow("result") << "UPDATE record_result SET hs = 5" << "worked out again";
    }

    void lostSpectraAndResultsAreDoneWithout()
    {
        QFETCH(QString, damage);
        QFETCH(QString, fault);
        QByteArray heave;
        for (int sample = 0; sample < 2400; ++sample)
            heave += QByteArray::number(std::sin(0.3 * sample) + 0.4 * std::sin(0.47 * sample)) + '\n';
        const QString name = QTest::currentDataTag();
        const QString path = m_scratch.path(name + " of records.spindrift");
        const QString spectra = m_scratch.write("spectra.txt", "#YY MM DD hh mm .050 .100 .150 .200\n"
                                                               "2001 01 01 00 00 0.10 3.00 1.50 0.40\n"
                                                               "2001 01 01 01 00 0.10 3.20 1.40 0.30\n");
        QCOMPARE(runCommand({"import", path, spectra, "--site", "A"}).status, 0);
        QCOMPARE(runCommand({"import", path, m_scratch.write("heave.txt", heave), "--site", "A", "--rate", "2",
                             "--start", "2001-01-01T02:00Z"})
                     .status,
                 0);
        const std::vector<CsvRow> before = runCommand({"series", path, "--table", "seastates"}).rows();
        Database(path.toStdString(), false).executeScript(qPrintable(damage));
        VERIFY_CONTAINS(runCommand({"spectra", path}).err, "the project is damaged");

        const QString rescued = m_scratch.path(name + " rescued.spindrift");
        VERIFY_CONTAINS(runCommand({"check", path, "--rescue", rescued}).out, fault);
        QCOMPARE(runCommand({"check", rescued}).status, 0);
        QCOMPARE(runCommand({"spectra", rescued}).status, 0);
        const std::vector<CsvRow> after = runCommand({"series", rescued, "--table", "seastates"}).rows();
        QCOMPARE(after.size(), 3U);
        for (std::size_t row = 0; row < after.size(); ++row)
            QCOMPARE(after[row].at("hs"), before[row].at("hs"));
    }

    void noLostPageGoesUnnoticedOrStopsTheRescue()
    {
        constexpr int pageBytes = 4096;
        const QByteArray sound = fileBytes(m_sound);
        int rescuedCount = 0;
        for (int start = pageBytes; start < sound.size(); start += pageBytes) {
            const QString path = m_scratch.write(
                "paged.spindrift", QByteArray(sound).replace(start, pageBytes, QByteArray(pageBytes, 'x')));
            const QString rescued = m_scratch.path(QString("page%1.spindrift").arg(start));
            std::vector<ProjectFault> faults;
            if (!errorOf([&] { faults = rescueProject(toPath(path), toPath(rescued)); }).isEmpty()) {
                QVERIFY(!QFileInfo::exists(rescued)); // The page held the list of tables.
                continue;
            }
            QVERIFY(!faults.empty());
            QVERIFY(checkProject(toPath(rescued)).empty());
            ++rescuedCount;
        }
        QVERIFY(rescuedCount >= sound.size() / pageBytes - 6);
    }

    void aDamagedIndexIsFoundBeforeItHidesAColumn()
    {
        Database sound(m_sound.toStdString(), false);
        Statement root(sound, "SELECT rootpage - 1 FROM sqlite_master WHERE name = 'sqlite_autoindex_series_column_1'");
        QVERIFY(root.next());
        QByteArray bytes = fileBytes(m_sound);
        bytes[bytes.indexOf("tz", static_cast<int>(root.integer(0)) * 4096) + 1] = 'p';
        const QString path = m_scratch.write("index.spindrift", bytes);
        VERIFY_CONTAINS(runCommand({"monthly", path, "--site", "South"}).err, "the project is damaged");
        QCOMPARE(runCommand({"check", path}).status, 1);
    }

    void aFileCutShortKeepsItsEarlierSite()
    {
        const QString path = m_scratch.write("cut.spindrift", fileBytes(m_sound).chopped(5000));
        const QString rescued = m_scratch.path("uncut.spindrift");
        VERIFY_CONTAINS(runCommand({"check", path, "--rescue", rescued}).out, "The file is cut short");
        QCOMPARE(runCommand({"info", rescued, "--table", "sites"}).rows().at(0).at("sea_states"), "2999");
    }

    void theWindowSavesACopyAndRescues()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(m_scratch.write("open.spindrift", fileBytes(m_sound))));
        driver.window.document()->keepSetting(1, "note", "not yet written");
        const QString copy = m_scratch.path("copy.spindrift");
        driver.chooseNextFile(copy);
        driver.trigger("saveCopy");
        QCOMPARE(toQString(Project::open(toPath(copy))->setting(1, "note").value_or("")), "not yet written");
        QCOMPARE(runCommand({"info", copy}).out, runCommand({"info", m_sound}).out);

        const QString rescued = m_scratch.path("from the window.spindrift");
        driver.chooseNextFile(damagedBy("UPDATE edit SET kind = 0"));
        driver.chooseNextFile(rescued);
        driver.trigger("checkProject");
        VERIFY_CONTAINS(driver.messages.join(' '), "North: Edits and decisions: 1 damaged");
        QCOMPARE(toQString(driver.window.document()->project()->path()), rescued);
    }

    void anExpendableProcessMayCrashOrHang()
    {
        const auto answer = [](std::string_view request) {
            if (request == "crash")
                std::raise(SIGABRT);
            if (request == "hang")
                std::this_thread::sleep_for(std::chrono::hours(1));
            return std::string(request) + '!';
        };
        for (const char *fate : {"crash", "hang"}) {
            ExpendableProcess process(answer, 1);
            QVERIFY(process.ask("well") == "well!");
            QVERIFY(!process.ask(fate));
            QVERIFY(!process.ask("well"));
        }
    }

    void damagedNetcdf4GivesAMessage()
    {
        const QString classic = m_scratch.path("classic.nc");
        const QString packed = m_scratch.path("packed.nc");
        QCOMPARE(runCommand({"export", m_sound, "--site", "South", "--to", "1970-01-02", "-o", classic}).status, 0);
        QCOMPARE(QProcess::execute("nccopy", {"-k", "nc4", classic, packed}), 0);
        QCOMPARE(runCommand({"info", packed, "--table", "sites"}).rows().at(0).at("sea_states"), "48");
        std::mt19937 random(4);
        int refusalCount = 0;
        for (int trial = 0; trial < 30; ++trial) {
            QByteArray bytes = fileBytes(packed);
            for (int flip = 0; flip < 20; ++flip)
                bytes[8 + static_cast<int>(random() % static_cast<unsigned>(bytes.size() - 8))] =
                    static_cast<char>(random());
            const CommandResult result = runCommand({"info", m_scratch.write("flipped.nc", bytes)});
            QVERIFY2(result.status == 0 || result.err.contains("flipped.nc"), qPrintable(result.err));
            refusalCount += result.status;
        }
        QVERIFY(refusalCount > 0);
    }
};

SPINDRIFT_TEST(TestCheckAndRescue);
#include "test_check_and_rescue.moc"
