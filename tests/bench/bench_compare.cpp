#include "core/compare/lag_scan.h"
#include "core/project/importer.h"
#include "tests/bench/bench.h"
#include "tests/support/analyses.h"
#include "widgets/results/analysis/analysis.h"

using namespace spindrift;

SPINDRIFT_BENCHMARK(compare)
{
    const QString folder = bench::realDataOrSkip("series/nsw-mhl");
    if (folder.isEmpty())
        return;
    const auto project = Project::temporary();
    for (const char *code : {"CRHDOW", "COFHOW"})
        importFiles(*project, std::array{toPath(folder + '/' + code + " 10-10-1985 to 1-11-2014.csv.gz")},
                    {.siteName = code});
    const auto crowdy = project->siteData(project->findSite("CRHDOW")->id);
    const auto coffs = project->siteData(project->findSite("COFHOW")->id);
    bench::printTime("Scan of 49 lags with intervals, two sites of 29 years",
                     bench::medianMilliseconds(
                         9,
                         [&] {
                             const ComparedSeries first = comparedSeries(*crowdy, {}, ComparedQuantity::DeepWaterPower);
                             const ComparedSeries second = comparedSeries(*coffs, {}, ComparedQuantity::DeepWaterPower);
                             (void)scanLags(first, second, lagStepSeconds(first, second), secondsPerDay);
                         }),
                     100.0);
    const Analysis analysis = analysisById("compare");
    bench::printTime("The same with its histogram, as on each change of lag",
                     bench::medianMilliseconds(9,
                                               [&] {
                                                   (void)presentTopic(analysis.topics.front(),
                                                                      {.project = project,
                                                                       .data = crowdy,
                                                                       .options = OptionValues(analysis.options)});
                                               }),
                     100.0);
}
