#include "core/project/importer.h"
#include "core/simulate/climate_simulator.h"
#include "tests/bench/bench.h"
#include "tests/support/analyses.h"

using namespace spindrift;

SPINDRIFT_BENCHMARK(operations)
{
    RandomEngine random(40);
    StationData station{.synthetic = true, .windHeightMetres = 10.0};
    for (const SimulatedHour &hour : simulateWeather(monthStart(1981, 1), std::size_t{40} * 8766, true, random)) {
        station.states.append(observeSeaState(hour, random));
        appendWind(station.wind, hour.time, hour.windMetresPerSecond, hour.windDirectionDegrees);
    }
    const auto project = Project::temporary();
    importStation(*project, station, "forty years", {.siteName = "Forty years"});
    const auto data = project->siteData(project->sites().front().id);

    const Analysis analysis = analysisById("operations");
    double limitMetres = 2.0;
    const auto optionsWithAnotherLimit = [&] {
        limitMetres += 0.01;
        GridRows rows{{"hours", "pause", "hs", "hs_by_tp", "wind", "wind_height"}};
        for (int task = 0; task < 10; ++task)
            rows.push_back({std::to_string(4 + task), task % 2 == 0 ? "yes" : "no",
                            formatNumber(limitMetres + 0.1 * task), task % 3 == 0 ? "8:3 16:1.5" : "", "18", "100"});
        OptionValues options(analysis.options);
        setOption(options, "tasks", gridTextOf(rows));
        return options;
    };
    for (const char *id : {"durations", "waiting", "run"}) {
        const Topic &topic = *analysis.findTopic(id);
        const auto present = [&] {
            (void)presentTopic(topic, {.project = project, .data = data, .options = optionsWithAnotherLimit()});
        };
        bench::printTime("Ten tasks over 40 years, after a change of limit: " + topic.title,
                         bench::medianMilliseconds(9, present), 100.0);
    }
}
