#include "tests/bench/bench.h"

#include "core/support/numbers.h"
#include "core/support/platform.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QTemporaryDir>

#include <cstdio>
#include <map>

namespace spindrift::bench {
namespace {

std::map<QString, void (*)()> &benchmarks()
{
    static std::map<QString, void (*)()> all;
    return all;
}

} // namespace

bool registerBenchmark(const char *name, void (*run)())
{
    return benchmarks().emplace(name, run).second;
}

double medianMilliseconds(int runCount, const std::function<void()> &work)
{
    work();
    std::vector<double> times;
    for (int run = 0; run < runCount; ++run) {
        QElapsedTimer timer;
        timer.start();
        work();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    return quantileInPlace(times, 0.5);
}

void printTime(const QString &what, double milliseconds, double targetMilliseconds)
{
    std::printf("%-66s %8.1f ms   target %6.0f ms%s\n", qPrintable(what), milliseconds, targetMilliseconds,
                milliseconds > targetMilliseconds ? "   MISS" : "");
    std::fflush(stdout);
}

QString realDataOrSkip(const QString &relative)
{
    QString path = qEnvironmentVariable("SPINDRIFT_TEST_DATA", "../shared/data") + '/' + relative;
    if (QFileInfo::exists(path))
        return path;
    std::printf("Skipped, since %s is absent: set SPINDRIFT_TEST_DATA.\n", qPrintable(path));
    return {};
}

} // namespace spindrift::bench

int main(int argc, char *argv[])
{
    spindrift::prepareProcess();
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Spindrift");
    for (const auto &[name, run] : spindrift::bench::benchmarks())
        if (argc == 1 || QApplication::arguments().contains(name))
            run();
    return 0;
}
