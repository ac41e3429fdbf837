#include "core/simulate/known_climates.h"
#include "tests/bench/bench.h"
#include "tests/support/analyses.h"
#include "widgets/results/analysis/analysis.h"

#include <cstdio>

using namespace spindrift;

SPINDRIFT_BENCHMARK(extremes)
{
    RandomEngine random(1);
    const auto data = std::make_shared<const SiteData>(simulateKnownClimate(FitMethod::Ft3, 40, 1, random));
    bench::printTime(
        "Seven fits with 1000 resamples, 40 years hourly",
        bench::medianMilliseconds(5,
                                  [&] {
                                      const ExtremeSample sample = extremeSample(*data, {});
                                      for (const FitMethod method : allFitMethods)
                                          if (!hasValue(returnValue(fitReturnValues(sample, method, {}), 50.0).upper))
                                              std::printf("No interval by %s\n", fitMethodName(method).c_str());
                                  }),
        500.0);
    const Analysis analysis = analysisById("extremes");
    for (const char *topic : {"weibull2", "weibull3", "ft3", "peaks"})
        bench::printTime(QStringLiteral("One step of a drag, 40 years hourly: %1").arg(topic),
                         bench::medianMilliseconds(5,
                                                   [&] {
                                                       const Request request{.data = data,
                                                                             .options = OptionValues(analysis.options),
                                                                             .draft = true};
                                                       (void)presentTopic(*analysis.findTopic(topic), request);
                                                   }),
                         100.0);
}

SPINDRIFT_BENCHMARK(coverage)
{
    constexpr std::size_t trialCount = 400;
    for (const FitMethod method : allFitMethods) {
        std::printf("90 %% intervals of %-15s hold the true 50-year Hs in %3.0f %% (10 years) and %3.0f %% (40 years) "
                    "of %zu trials\n",
                    std::string(fitMethodId(method)).c_str(), 100.0 * measureCoverage(method, 10, trialCount, 1000),
                    100.0 * measureCoverage(method, 40, trialCount, 1000), trialCount);
        std::fflush(stdout);
    }
}
