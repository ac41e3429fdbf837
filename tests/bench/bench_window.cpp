#include "app/window/main_window.h"
#include "core/project/importer.h"
#include "core/simulate/climate_simulator.h"
#include "tests/bench/bench.h"
#include "widgets/ui/editor/record_display.h"
#include "widgets/ui/editor/records_view.h"
#include "widgets/ui/plots/figure_widget.h"
#include "widgets/ui/views/analysis_view.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>

using namespace spindrift;
using namespace spindrift::bench;

namespace {

// 80 years of hourly sea states and wind, and then half-hourly three-axis records.
void makeProject(const QString &path, std::size_t seaStateCount, std::size_t recordCount)
{
    RandomEngine random(1);
    const auto project = Project::openOrCreate(toPath(path));
    StationData series;
    for (const SimulatedHour &hour : simulateWeather(monthStart(1940, 1), seaStateCount, true, random)) {
        series.states.append(observeSeaState(hour, random));
        appendWind(series.wind, hour.time, std::round(10.0 * hour.windMetresPerSecond) / 10.0,
                   std::round(hour.windDirectionDegrees));
    }
    importStation(*project, std::move(series), "series", {.siteName = "Large", .depthMetres = 60.0});

    Record record = simulateRecord(std::array{WaveSystem{3.0, 10.0}}, monthStart(2020, 1), 1.28, 2304, random);
    for (std::size_t made = 0; made < recordCount;) {
        StationData batch;
        for (; batch.records.size() < 2000 && made < recordCount; ++made, record.start += 1800)
            batch.records.push_back(record);
        for (std::size_t i = 0; i < batch.records.size(); i += 100)
            addInterference(batch.records[i], 3, 10.0, random);
        importStation(*project, std::move(batch), "records", {.siteName = "Large"});
    }
}

void drawWhenReady(MainWindow &window)
{
    while (window.page()->currentView().isBusy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QApplication::processEvents();
}

double panStepMilliseconds(FigureWidget &figure)
{
    const Range whole = figure.viewport().front().x;
    double step = 0.0;
    return medianMilliseconds(25, [&] {
        figure.showXRange({whole.from + 0.001 * ++step * whole.length(), whole.to});
        figure.repaint();
    });
}

void timeFilterChanges(MainWindow &window)
{
    for (const char *id : {"series", "scatter", "distributions", "monthly", "persistence"}) {
        auto &view = static_cast<AnalysisView &>(window.page()->showView(id));
        for (const Topic &topic : view.analysis().topics) {
            view.showTopic(topic.id);
            UtcSeconds from = monthStart(1940, 1);
            // Each filter is new, and passes nearly all the records, which is the slowest case.
            printTime(QStringLiteral("Filter change on 700,000 sea states: %1, %2").arg(id, topic.id),
                      medianMilliseconds(9,
                                         [&] {
                                             window.document()->setFilter({.from = from += secondsPerHour});
                                             drawWhenReady(window);
                                         }),
                      25.0);
        }
        view.showTopic(view.analysis().topics.front().id);
    }
    window.document()->setFilter({});
}

// From a key until the change is on disk and its record is drawn, through the window's own actions.
void timeEditsOfALargeSite(MainWindow &window)
{
    View &editor = window.page()->showView("records");
    drawWhenReady(window);
    const auto press = [&editor](const char *key) {
        QElapsedTimer timer;
        timer.start();
        editor.findChild<QAction *>(key)->trigger();
        QApplication::processEvents();
        return static_cast<double>(timer.nsecsElapsed()) / 1e6;
    };
    std::map<QString, std::vector<double>> milliseconds;
    for (int round = 0; round < 20; ++round)
        for (const char *key : {"repair", "next", "reject", "next", "accept", "next"})
            milliseconds[key].push_back(press(key));
    for (auto &[key, times] : milliseconds)
        printTime(QStringLiteral("Key to its record drawn, with 700,000 sea states: %1").arg(key),
                  quantileInPlace(times, 0.5), 30.0);
}

} // namespace

SPINDRIFT_BENCHMARK(window)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("large.spindrift");
    makeProject(path, 700'000, 17'520);
    MainWindow window;
    window.resize(1366, 700);
    window.show();
    printTime("Open 700,000 sea states and 17,520 records to a drawn view",
              medianMilliseconds(5,
                                 [&] {
                                     window.closeProject();
                                     window.openProject(path);
                                     QApplication::processEvents();
                                     drawWhenReady(window);
                                 }),
              1000.0);

    FigureWidget &series = *window.page()->showView("series").currentFigure();
    drawWhenReady(window);
    printTime("Pan or zoom step on 700,000 sea states, three panels", panStepMilliseconds(series), 16.0);
    timeFilterChanges(window);
}

SPINDRIFT_BENCHMARK(spectra)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("spectra.spindrift");
    RandomEngine random(1);
    StationData station{.windHeightMetres = 10.0};
    for (const SimulatedHour &hour : simulateWeather(monthStart(2020, 1), 8760, true, random)) {
        station.spectra.push_back(simulateSpectrum(std::array{hour.windSea, hour.swell}, hour.time, random));
        appendWind(station.wind, hour.time, hour.windMetresPerSecond, hour.windDirectionDegrees);
    }
    importStation(*Project::openOrCreate(toPath(path)), std::move(station), "spectra", {.siteName = "Year"});
    MainWindow window;
    window.resize(1366, 700);
    window.show();
    window.openProject(path);
    drawWhenReady(window);
    FigureWidget &spectrogram = *window.page()->showView("spectra").currentFigure();
    drawWhenReady(window);
    printTime("Pan or zoom step on a year of hourly spectra", panStepMilliseconds(spectrogram), 16.0);
}

SPINDRIFT_BENCHMARK(edits)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("large.spindrift");
    makeProject(path, 700'000, 17'520);
    MainWindow window;
    window.resize(1366, 700);
    window.show();
    window.openProject(path);
    drawWhenReady(window);
    timeEditsOfALargeSite(window);
}

SPINDRIFT_BENCHMARK(editor)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("records.spindrift");
    makeProject(path, 1, 1488);
    MainWindow window;
    window.resize(1366, 700);
    window.show();
    window.openProject(path);
    RecordDisplay &display = static_cast<RecordsView &>(window.page()->showView("records")).display();
    drawWhenReady(window);

    StoredRecord stored = display.record().value();
    const Edit repair = repairOf(stored.record, {}, {});
    bool mended = false;
    printTime("Trace, spectra, values and tests follow an edit",
              medianMilliseconds(25,
                                 [&] {
                                     mended = !mended;
                                     stored.edits = mended ? std::vector{repair} : std::vector<Edit>{};
                                     display.showRecord(stored);
                                     QApplication::processEvents();
                                 }),
              16.0);
}
