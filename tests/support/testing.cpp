#include "tests/support/testing.h"

#include "app/commands/command_line.h"
#include "core/energy/wave_power.h"
#include "core/project/importer.h"

#include <QApplication>
#include <QProcess>

#include <iostream>
#include <sstream>

namespace spindrift::testing {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>> &testClasses()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> classes;
    return classes;
}

} // namespace

bool registerTest(const char *file, std::function<std::unique_ptr<QObject>()> make)
{
    return testClasses().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

QString realDataPath(const QString &relative)
{
    const QString path =
        qEnvironmentVariable("SPINDRIFT_TEST_DATA", SPINDRIFT_SOURCE_DIR "/../shared/data") + '/' + relative;
    return QFileInfo::exists(path) ? path : QString();
}

QString fixturePath(const QString &relative)
{
    return SPINDRIFT_SOURCE_DIR "/tests/" + relative;
}

QString Scratch::write(const QString &name, const QByteArray &bytes) const
{
    QFileInfo(path(name)).dir().mkpath(".");
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("cannot write %s", qPrintable(path(name)));
    return path(name);
}

QByteArray fileBytes(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

std::shared_ptr<Project> projectOf(const QStringList &paths, ImportOptions options)
{
    std::vector<std::filesystem::path> files;
    std::ranges::transform(paths, std::back_inserter(files), toPath);
    if (options.siteName.empty())
        options.siteName = "Test";
    auto project = Project::temporary();
    importFiles(*project, files, options);
    return project;
}

std::shared_ptr<const SiteData> siteOf(const QStringList &paths, const ImportOptions &options)
{
    const auto project = projectOf(paths, options);
    return project->siteData(project->sites().front().id);
}

std::shared_ptr<const SiteData> siteOfText(const QByteArray &bytes, const QString &name, const ImportOptions &options)
{
    return siteOf({Scratch().write(name, bytes)}, options);
}

SiteData siteWith(SeaStateSeries states)
{
    orderByTime(states);
    estimateEnergyPeriods(states);
    fillBulkPower(states, std::nullopt);
    SiteData data{.site = {.name = "Test"}, .states = std::move(states)};
    data.months = monthBlocks(data.states.time);
    data.statusBeforeEdits = data.states.status;
    return data;
}

UtcSeconds utc(const char *isoTime)
{
    return QDateTime::fromString(QString(isoTime) + 'Z', Qt::ISODate).toSecsSinceEpoch();
}

QString errorOf(const std::function<void()> &action)
{
    try {
        action();
        return {};
    } catch (const std::exception &error) {
        return error.what();
    }
}

std::vector<CsvRow> parseCsv(const QString &text)
{
    QStringList names;
    std::vector<CsvRow> rows;
    for (const QString &line : text.split('\n', Qt::SkipEmptyParts)) {
        if (line.startsWith('#'))
            continue;
        const QStringList fields = line.trimmed().split(',');
        if (names.isEmpty()) {
            names = fields;
            continue;
        }
        CsvRow &row = rows.emplace_back();
        for (int i = 0; i < names.size(); ++i)
            row[names[i]] = fields.value(i);
    }
    return rows;
}

CommandResult runCommand(const QStringList &arguments)
{
    std::ostringstream out;
    std::ostringstream err;
    const int status = runCommandLine(arguments, {out, err});
    return {status, toQString(out.str()), toQString(err.str())};
}

QString pdfText(const QString &path, bool keepLayout)
{
    QProcess process;
    process.start("pdftotext", {keepLayout ? "-layout" : "-raw", path, "-"});
    process.waitForFinished(-1);
    return QString::fromUtf8(process.readAllStandardOutput());
}

} // namespace spindrift::testing

/// spindrift_tests FILE_NAME [Qt Test arguments]
int main(int argc, char *argv[])
{
    const auto &classes = spindrift::testing::testClasses();
    const auto chosen = argc > 1 ? classes.find(argv[1]) : classes.end();
    if (chosen == classes.end()) {
        std::cerr << "Name one of the tests:\n";
        for (const auto &entry : classes)
            std::cerr << "  " << entry.first.toStdString() << '\n';
        return 2;
    }
    // The user's own settings and demo are neither read nor changed.
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("Spindrift");
    const QApplication application(argc, argv);
    return QTest::qExec(chosen->second().get(), argc - 1, argv + 1);
}
