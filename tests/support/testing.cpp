#include "tests/support/testing.h"

#include "core/project/importer.h"
#include "core/records/impossible_seas.h"
#include "core/series/merging.h"
#include "core/spectra/wave_power.h"

#include <iostream>

namespace spindrift::testing {
namespace {

bool hasSkipped = false;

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

void noteSkip()
{
    hasSkipped = true;
}

QString realDataPath(const QString &relative)
{
    const QString folder = qEnvironmentVariable("SPINDRIFT_TEST_DATA", SPINDRIFT_SOURCE_DIR "/../shared/data");
    return QFileInfo(folder).isDir() ? folder + '/' + relative : QString();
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
    std::ranges::transform(paths, std::back_inserter(files), &QString::toStdString);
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

std::shared_ptr<const SiteData> withImpossibleSeas(SiteData data)
{
    for (std::size_t row = 0; row < data.states.size(); ++row)
        if ((data.states.raisedTests[row] & impossibleSeaTests) != 0)
            data.states.status[row] = Status::Good;
    return std::make_shared<const SiteData>(std::move(data));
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

QString differenceOf(std::span<const double> values, double share, const std::vector<double> &expected)
{
    if (std::ranges::equal(values, expected, [share](double value, double wanted) {
            return std::abs(value - wanted) <= share * std::abs(wanted);
        }))
        return {};
    QStringList words{"got"};
    for (const double value : values)
        words.append(QString::number(value));
    words.append("but expected");
    for (const double value : expected)
        words.append(QString::number(value));
    return words.join(' ');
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

int runNamedTest(int argc, char **argv)
{
    const auto chosen = argc > 1 ? testClasses().find(argv[1]) : testClasses().end();
    if (chosen == testClasses().end()) {
        std::cerr << "Name one of the tests:\n";
        for (const auto &entry : testClasses())
            std::cerr << "  " << entry.first.toStdString() << '\n';
        return 2;
    }
    constexpr int skippedStatus = 77;
    if (QTest::qExec(chosen->second().get(), argc - 1, argv + 1) != 0)
        return 1;
    return hasSkipped ? skippedStatus : 0;
}

} // namespace spindrift::testing
