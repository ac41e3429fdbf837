#include "tests/support/buoy_project.h"

#include "core/simulate/heave_simulator.h"

#include <sqlite3.h>

namespace spindrift::testing {

QString writeBuoyMonth(const Scratch &scratch, int month, int recordCount)
{
    RandomEngine random(month);
    const Record record = simulateRecord(std::array{WaveSystem{}}, 0, 1.28, 2304, random);
    QByteArray text;
    for (std::size_t i = 0; i < record.size(); ++i)
        text +=
            QString::asprintf(" 0,%5ld,%5ld,%5ld\r\n", std::lround(100.0 * record.heaveMetres[i]),
                              std::lround(100.0 * record.northMetres[i]), std::lround(-100.0 * record.eastMetres[i]))
                .toLatin1();
    const QString folder = "month" + QString::number(month);
    for (int hour = 0; hour < recordCount; ++hour)
        scratch.write(folder + QString::asprintf("/b}2005-%02d-%02dT%02dh00Z.raw", month, 1 + hour / 24, hour % 24),
                      text);
    return scratch.path(folder);
}

QString buoyProjectIn(const Scratch &scratch, const QString &folder)
{
    QString path = scratch.path("buoy.spindrift");
    if (const CommandResult made = runCommand({"import", path, folder, "--site", "Buoy"}); made.status != 0)
        qFatal("%s", qPrintable(made.err));
    return path;
}

QString buoyResults(const QString &project)
{
    const CommandResult records = runCommand({"records", project, "--site", "Buoy", "--table", "records"});
    if (records.status != 0)
        return records.err;
    return records.out +
           runForeignSql(project, "SELECT 'edits: ' || (SELECT count(*) FROM edit) || ', log: ' || (SELECT count(*) "
                                  "FROM log) || ', files: ' || (SELECT count(*) FROM source)");
}

QString runForeignSql(const QString &path, const char *sql)
{
    QStringList values;
    const auto collect = [](void *list, int, char **row, char **) {
        static_cast<QStringList *>(list)->append(QString::fromUtf8(row[0]));
        return 0;
    };
    sqlite3 *connection = nullptr;
    if (sqlite3_open(path.toUtf8().constData(), &connection) != SQLITE_OK ||
        sqlite3_exec(connection, sql, collect, &values, nullptr) != SQLITE_OK)
        qFatal("%s: %s", sql, sqlite3_errmsg(connection));
    sqlite3_close(connection);
    return values.value(0);
}

ProgramRun::ProgramRun(const QStringList &arguments, std::optional<qint64> fileLimitBytes)
{
    // With its signal ignored, a write beyond the limit fails as on a full disk. The unit is 512 bytes.
    const QString limit =
        fileLimitBytes ? QString("trap '' XFSZ; ulimit -f %1; ").arg(*fileLimitBytes / 512) : QString();
    start("sh", QStringList{"-c", limit + "exec \"$@\"", "sh", QCoreApplication::applicationDirPath() + "/spindrift"} +
                    arguments);
    waitForStarted(-1);
}

bool ProgramRun::isRunning()
{
    return state() == Running && !waitForFinished(1);
}

CommandResult ProgramRun::result()
{
    waitForFinished(-1);
    return {exitStatus() == NormalExit ? exitCode() : -1, QString::fromUtf8(readAllStandardOutput()),
            QString::fromUtf8(readAllStandardError())};
}

} // namespace spindrift::testing
