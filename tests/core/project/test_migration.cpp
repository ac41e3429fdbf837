#include "core/project/project.h"
#include "tests/support/testing.h"

#include <sqlite3.h>

using namespace spindrift;
using namespace spindrift::testing;

class TestMigration : public QObject
{
    Q_OBJECT

    Scratch m_scratch;

    QString oldProject(const QString &name, const char *sql) const
    {
        const QString path = m_scratch.write(name, fileBytes(fixturePath("projects/format-1.spindrift")));
        sqlite3 *database = nullptr;
        sqlite3_open(qPrintable(path), &database);
        if (sqlite3_exec(database, sql, nullptr, nullptr, nullptr) != SQLITE_OK)
            qFatal("%s", sqlite3_errmsg(database));
        sqlite3_close(database);
        return path;
    }

private slots:
    void namesOfSitesBecomeIds()
    {
        const QString path =
            oldProject("named.spindrift",
                       R"sql(INSERT INTO setting VALUES (1, 'options/compare', '{"with":"Récif (synthetic)"}'))sql");
        QCOMPARE(Project::open(path.toStdString())->setting(1, "options/compare").value(), R"({"with":"site:1"})");
    }

    void failureLeavesTheOldFormatWhole()
    {
        const QString path = oldProject("blocked.spindrift", "CREATE TABLE quantity (obstacle)");
        const QByteArray before = fileBytes(path);
        QVERIFY(!errorOf([&] { std::ignore = Project::open(path.toStdString()); }).isEmpty());
        QVERIFY(fileBytes(path) == before);
    }
};

SPINDRIFT_TEST(TestMigration);
#include "test_migration.moc"
