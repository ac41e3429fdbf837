#include "core/project/removal.h"
#include "core/project/site_store.h"
#include "tests/support/buoy_project.h"
#include "widgets/results/values/text.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <sys/prctl.h>
#include <unistd.h>

using namespace spindrift;
using namespace spindrift::testing;

class TestNothingLost : public QObject
{
    Q_OBJECT

    static constexpr int pageBytes = 4096;

    Scratch m_scratch;
    QString m_january = writeBuoyMonth(m_scratch, 1, 100);
    QString m_february = writeBuoyMonth(m_scratch, 2, 300); // More than SQLite's cache, so it spills before the commit.
    QString m_path = buoyProjectIn(m_scratch, m_january);
    QString m_journal = m_path + "-journal";
    QByteArray m_sound = fileBytes(m_path);
    QString m_results = buoyResults(m_path);
    QStringList m_import{"import", m_path, m_february, "--site", "Buoy"};
    QStringList m_edit{"edit", m_path, "--site", "Buoy", "--all", "--cut", "100:699"};

    void replaceProject(const QByteArray &bytes) const
    {
        QFile::remove(m_journal);
        m_scratch.write("buoy.spindrift", bytes);
    }

    /// Kills the command when the moment comes. Returns whether that was inside its transaction.
    [[nodiscard]] bool killAt(const QStringList &command, const std::function<bool()> &moment) const
    {
        replaceProject(m_sound);
        ProgramRun run(command);
        while (run.isRunning() && !moment()) {
        }
        run.kill();
        run.result();
        return QFile::exists(m_journal);
    }

    void verifyKillsLeaveAllOrNothing(const QStringList &command,
                                      const std::vector<std::function<bool()>> &moments) const
    {
        QCOMPARE(ProgramRun(command).result().status, 0);
        const QString complete = buoyResults(m_path);
        QVERIFY(complete != m_results);
        for (const auto &moment : moments) {
            // On a busy machine the command may get to its end first, and is then tried again.
            bool interrupted = false;
            for (int attempt = 0; attempt < 50 && !interrupted; ++attempt) {
                interrupted = killAt(command, moment);
                QCOMPARE(buoyResults(m_path), interrupted ? m_results : complete);
                QCOMPARE(runForeignSql(m_path, "PRAGMA integrity_check"), "ok");
            }
            QVERIFY(interrupted);
            QCOMPARE(runCommand(command).status, 0);
            QCOMPARE(buoyResults(m_path), complete);
        }
    }

    void verifyRefused(const std::vector<QStringList> &commands, const QString &cause) const
    {
        const QByteArray before = fileBytes(m_path);
        for (const QStringList &command : commands) {
            const CommandResult result = runCommand(command);
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.err, "buoy.spindrift: ");
            VERIFY_CONTAINS(result.err, cause);
            QCOMPARE(result.out, "");
            QVERIFY(fileBytes(m_path) == before);
        }
    }

    void verifyAllRefused(const QString &cause) const { verifyRefused({{"info", m_path}, m_import, m_edit}, cause); }

    /// Flips one bit in the middle of the stored block that a query gives in hexadecimal.
    void flipBitOf(const char *query) const
    {
        const QByteArray part = QByteArray::fromHex(runForeignSql(m_path, query).toLatin1());
        QByteArray bytes = fileBytes(m_path);
        const auto place = static_cast<int>(bytes.indexOf(part));
        QVERIFY(!part.isEmpty() && place > 0);
        bytes[place] = static_cast<char>(bytes.at(place) ^ 1);
        replaceProject(bytes);
        QCOMPARE(runForeignSql(m_path, "PRAGMA integrity_check"), "ok");
    }

private slots:
    void init() { replaceProject(m_sound); }

    void killedImportIsCompleteOrAbsent()
    {
        verifyKillsLeaveAllOrNothing(m_import, {[this] { return QFile::exists(m_journal); },
                                                [this] { return QFileInfo(m_path).size() > m_sound.size(); }});
    }

    void killedEditIsCompleteOrAbsent()
    {
        verifyKillsLeaveAllOrNothing(m_edit, {[this] { return QFile::exists(m_journal); },
                                              [this] { return QFileInfo(m_journal).size() > 15LL * pageBytes; }});
    }

    void fullDiskChangesNothing()
    {
        // The project itself cannot grow; then not even its journal fits.
        for (const auto &[command, limitBytes] :
             std::vector<std::pair<QStringList, qint64>>{{m_import, m_sound.size() + 20LL * pageBytes},
                                                         {m_import, 2LL * pageBytes},
                                                         {m_edit, 2LL * pageBytes}}) {
            const CommandResult result = ProgramRun(command, limitBytes).result();
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.err, QRegularExpression("buoy.spindrift: .*full. Nothing was changed"));
            QCOMPARE(buoyResults(m_path), m_results);
            QVERIFY(fileBytes(m_path) == m_sound);
        }
    }

    void fullDiskLeavesNoHalfMadeProject()
    {
        for (const qint64 limitBytes : {0, pageBytes, 100 * pageBytes}) {
            const CommandResult result =
                ProgramRun({"import", m_scratch.path("new.spindrift"), m_january}, limitBytes).result();
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.err, "full");
            QVERIFY(!QFile::exists(m_scratch.path("new.spindrift")));
        }
    }

    void readOnlyProjectIsReadButNotChanged()
    {
        using std::filesystem::perms;
        constexpr uid_t nobody = 65534;
        const bool isRoot = geteuid() == 0; // Whom no permission stops.
        std::filesystem::permissions(toPath(m_scratch.path(".")), perms::all);
        std::filesystem::permissions(toPath(m_path), perms::owner_read | perms::group_read | perms::others_read);
        const QString table = m_scratch.write("table.csv", "time,Hs,Tz\n2001-01-01T00:00Z,1,5\n");
        std::filesystem::permissions(toPath(table), perms::all);
        const auto restore = qScopeGuard([&] {
            if (isRoot && (seteuid(0) != 0 || prctl(PR_SET_DUMPABLE, 1) != 0))
                qFatal("cannot become root again");
            QFile::remove(m_path);
        });
        if (isRoot && seteuid(nobody) != 0)
            SKIP_VISIBLY("There is no user but root here.");
        QCOMPARE(buoyResults(m_path), m_results);
        verifyRefused({{"import", m_path, table}, m_edit}, "read-only. Nothing was changed");
    }

    void truncatedProjectIsRefused()
    {
        const auto size = static_cast<int>(m_sound.size());
        for (const int keptBytes : {200, pageBytes, size / 2, size - pageBytes, size - 1}) {
            replaceProject(m_sound.left(keptBytes));
            verifyAllRefused("damaged");
        }
    }

    void overwrittenPagesAreRefused()
    {
        for (const int page : {1, 4, 60, static_cast<int>(m_sound.size()) / pageBytes - 8}) {
            replaceProject(
                QByteArray(m_sound).replace(page * pageBytes, 8 * pageBytes, QByteArray(8 * pageBytes, 'x')));
            verifyAllRefused("damaged");
        }
    }

    void flippedBitInSamplesIsFound()
    {
        flipBitOf("SELECT hex(substr(columns, 101, 32)) FROM record_samples");
        verifyRefused({m_edit}, "damaged");
    }

    void flippedBitInSeaStatesIsFound()
    {
        const QString table =
            m_scratch.write("table.csv", "time,Hs,Tz\n2001-01-01T00:00Z,1.25,5\n2001-01-01T01:00Z,2.5,6\n");
        QCOMPARE(runCommand({"import", m_path, table}).status, 0);
        // The times take 18 bytes and a header 6, so this is the first height.
        flipBitOf("SELECT hex(substr(columns, 25, 32)) FROM series_block");
        verifyRefused({{"series", m_path}, {"scatter", m_path}, m_edit}, "damaged");
    }

    void changedResultOfARecordIsFound()
    {
        runForeignSql(m_path, "UPDATE record_result SET hs = hs * 2 WHERE record_id = 2");
        verifyRefused({{"series", m_path}, {"records", m_path}, m_edit}, "damaged");
    }

    void impossibleSettingIsFound()
    {
        Project::open(toPath(m_path))->setSetting(1, "processing", "spectrum=welch segment=0");
        verifyRefused({{"records", m_path}, m_edit}, "damaged");
    }

    void impossibleChartDoesNotCount()
    {
        Project::open(toPath(m_path))
            ->database()
            .executeScript("INSERT INTO chart VALUES (1, 0, NULL, 720, 120, 1e300, 1, 1, 1, NULL)");
        QCOMPARE(runCommand({"records", m_path, "--table", "records"}).rows().at(0).at("status"), "failed");
        QCOMPARE(runCommand({"monthly", m_path}).status, 0);
    }

    void otherDatabaseIsLeftAlone()
    {
        replaceProject({});
        runForeignSql(m_path, "CREATE TABLE address (name TEXT); INSERT INTO address VALUES ('Foula')");
        verifyAllRefused("not a Spindrift project");
    }

    void newerFormatIsLeftAlone()
    {
        runForeignSql(m_path, "PRAGMA user_version = 99");
        verifyAllRefused("newer Spindrift (format 99");
    }

    void secondWriterIsTurnedAwayWhileTheFirstWorks()
    {
        {
            const auto project = Project::open(toPath(m_path));
            DataChange change(*project);
            addSite(*project, {.name = "First"});
            const CommandResult second = ProgramRun(m_import).result();
            QCOMPARE(second.status, 1);
            VERIFY_CONTAINS(second.err, "another program is using the project");
            change.commit();
        }
        QCOMPARE(buoyResults(m_path), m_results);
        QVERIFY(Project::open(toPath(m_path))->findSite("First"));
    }

    void racingImportsStoreEachRecordOnce()
    {
        QCOMPARE(runCommand(m_import).status, 0);
        const QString complete = buoyResults(m_path);
        replaceProject(m_sound);
        ProgramRun first(m_import);
        ProgramRun second(m_import);
        const QString said = first.result().out + second.result().out;
        QCOMPARE(said.count("Records added: 300"), 1);
        QCOMPARE(buoyResults(m_path), complete);
    }

    void removalGivesTheSpaceBack()
    {
        QCOMPARE(runCommand(m_import).status, 0);
        QVERIFY(QFileInfo(m_path).size() > 3 * m_sound.size());
        QCOMPARE(runCommand({"import", m_path, "--remove", "2"}).status, 0);
        QVERIFY(QFileInfo(m_path).size() < m_sound.size() + 10LL * pageBytes);
        QCOMPARE(buoyResults(m_path), m_results);
        removeSite(*Project::open(toPath(m_path)), 1);
        QVERIFY(QFileInfo(m_path).size() < m_sound.size() / 8);
    }
};

SPINDRIFT_TEST(TestNothingLost);
#include "test_nothing_lost.moc"
