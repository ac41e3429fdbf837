#include "core/project/removal.h"
#include "tests/support/window_driver.h"

#include <QFileInfo>

#include <filesystem>

using namespace spindrift;
using namespace spindrift::testing;

class TestWorkIsKept : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    QString oldProject(const QString &name) const
    {
        return m_scratch.write(name, fileBytes(fixturePath("projects/format-1.spindrift")));
    }

    static QString contentsOf(const QString &path)
    {
        QString text;
        for (const auto &[command, table] : {std::pair{"series", "seastates"},
                                             {"records", "records"},
                                             {"info", "sources"},
                                             {"subset", "members"},
                                             {"deployment", "deployments"}})
            text += runCommand({command, path, "--table", table}).out;
        return text;
    }

private slots:
    void projectInTheImportedFolderIsPassedOver_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"coast.db", "coast", "coast.SPINDRIFT", "coast.csv"})
            QTest::newRow(name) << name;
    }

    void projectInTheImportedFolderIsPassedOver()
    {
        QFETCH(const QString, name);
        const Scratch scratch;
        scratch.write("data/waves.csv", "time,Hs\n2020-01-01T00:00Z,1\n");
        const QString project = scratch.path("data/" + name);
        for (int time = 0; time < 2; ++time) {
            const CommandResult result = runCommand({"import", project, scratch.path("data")});
            QCOMPARE(result.status, 0);
            QVERIFY2(!(result.out + result.err).contains(name), qPrintable(result.out + result.err));
        }
        QCOMPARE(runCommand({"series", project, "--table", "seastates"}).rows().size(), 1U);
    }

    void openProjectIsNeitherInputNorOutput()
    {
        const QString path = oldProject("held.csv");
        const QString link = m_scratch.path("link.csv");
        std::filesystem::create_hard_link(toPath(path), toPath(link));
        const auto project = Project::open(toPath(path));
        const QByteArray before = runCommand({"series", path, "--table", "seastates"}).out.toUtf8();
        const QString table = m_scratch.write("other.csv", "time,Hs\n2020-01-01T00:00Z,1\n");
        for (const QStringList &command : {QStringList{"import", path, link},
                                           {"export", table, "-o", path},
                                           {"export", table, "-o", link},
                                           {"series", table, "--table", "seastates", "-o", path + "-journal"},
                                           {"yield", path, "--matrix", link, "--matrix-period", "te"}})
            QVERIFY2(runCommand(command).status != 0, qPrintable(command.join(' ')));
        QVERIFY(!QFileInfo::exists(path + "-journal"));
        QCOMPARE(runCommand({"series", path, "--table", "seastates"}).out.toUtf8(), before);
    }

    void cancelledRemovalRemovesNothing()
    {
        const QString path = oldProject("cancelled.spindrift");
        const QString before = contentsOf(path);
        const auto project = Project::open(toPath(path));
        std::stop_source stop;
        const JobControl cancelling{stop.get_token(), [&stop](double) { stop.request_stop(); }};
        QCOMPARE(errorOf([&] { removeSite(*project, 1, cancelling); }), QString(Cancelled().what()));
        QCOMPARE(errorOf([&] { removeImport(*project, 1, {}, cancelling); }), QString(Cancelled().what()));
        QCOMPARE(contentsOf(path), before);
    }

    void removalsCanBeUndone()
    {
        const QString path = oldProject("undone.spindrift");
        const QString before = contentsOf(path);
        WindowDriver driver;
        QVERIFY(driver.window.openProject(path));
        Document &document = *driver.window.document();
        QVERIFY(document.perform(removalAction("Remove Import", [](Project &project, const JobControl &control) {
            return removeImport(project, 1, 1, control);
        })));
        QVERIFY(document.data()->records.empty());
        driver.trigger("removeSite");
        QVERIFY(document.sites().empty());
        for (const int index : {0, 2, 0}) {
            document.undoStack().setIndex(index);
            QCOMPARE(document.sites().size(), index == 0 ? 1U : 0U);
        }
        QCOMPARE(contentsOf(path), before);
    }

    void cancelledUndoStaysInTheHistory()
    {
        WindowDriver driver;
        QVERIFY(driver.window.openProject(oldProject("history.spindrift")));
        QUndoStack &history = driver.window.document()->undoStack();
        int value = 0;
        bool cancels = true;
        driver.window.document()->perform({"Count", [&](Project &, const JobControl &) { ++value; },
                                           [&](Project &, const JobControl &) {
                                               if (std::exchange(cancels, false))
                                                   throw Cancelled();
                                               --value;
                                           }});
        history.undo();
        QTRY_VERIFY(history.canUndo());
        QCOMPARE(value, 1);
        history.undo();
        QCOMPARE(value, 0);
    }

    void removedSiteInAnOptionDoesNotStopTheReport()
    {
        const QString path = m_scratch.write("two.spindrift", fileBytes(fixturePath("projects/format-2.spindrift")));
        const auto project = Project::open(toPath(path));
        project->setSetting(2, "options/subset", R"({"wind-site":"site:1"})");
        removeSite(*project, 1);
        QCOMPARE(runCommand({"report", path, "-o", m_scratch.path("removed.pdf")}).status, 0);
        VERIFY_CONTAINS(pdfText(m_scratch.path("removed.pdf")).simplified(), "Wind from: a site that has been removed");
    }

    void badSavedOptionIsNamedAndTheRestPrints()
    {
        const QString path = oldProject("report.spindrift");
        Project::open(toPath(path))->setSetting(1, "options/subset", R"({"te-limits":"8,6"})");
        const CommandResult result = runCommand({"report", path, "--standard", "-o", m_scratch.path("report.pdf")});
        VERIFY_CONTAINS(result.err, "te-limits must rise");
        const QString text = pdfText(m_scratch.path("report.pdf")).simplified();
        for (const char *words : {"\"Test sets\" could not be worked out", "Scatter diagram", "Source files"})
            VERIFY_CONTAINS(text, words);
    }
};

SPINDRIFT_TEST(TestWorkIsKept);
#include "test_work_is_kept.moc"
