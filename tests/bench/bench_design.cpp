#include "core/extremes/recommended_value.h"
#include "core/simulate/known_climates.h"
#include "core/support/parallel.h"
#include "tests/bench/bench.h"
#include "tests/bench/foreign_climates.h"
#include "tests/support/analyses.h"
#include "widgets/results/analysis/analysis.h"

#include <cstdio>

using namespace spindrift;

namespace {

SiteData fortyYearsHourly()
{
    RandomEngine random(1);
    const SiteData heights = simulateKnownClimate(FitMethod::Ft3, 40, 1, random);
    std::lognormal_distribution<double> scatter(0.0, 0.1);
    SiteData data{.site = heights.site};
    for (std::size_t row = 0; row < heights.states.size(); ++row) {
        const double hsMetres = heights.states[quantity::hs][row];
        data.states.append({.time = heights.states.time[row],
                            .hsMetres = hsMetres,
                            .tzSeconds = (3.0 + 2.5 * std::sqrt(hsMetres)) * scatter(random)});
    }
    data.months = monthBlocks(data.states.time);
    return data;
}

ReturnValue recommendedForOneTrial(const bench::ForeignClimate &climate, int years, std::size_t trial)
{
    RandomEngine random(trial);
    SiteData data;
    UtcSeconds time = monthStart(1980, 1);
    for (const double hsMetres : bench::simulateForeignClimate(climate, years, random)) {
        data.states.append({.time = time, .hsMetres = hsMetres});
        time += bench::foreignIntervalHours * secondsPerHour;
    }
    data.months = monthBlocks(data.states.time);
    return RecommendedValues(extremeSample(data, {}), {}).at(50.0);
}

} // namespace

SPINDRIFT_BENCHMARK(design)
{
    const auto data = std::make_shared<const SiteData>(fortyYearsHourly());
    const auto time = [&data](const char *name, const char *analysisId, const char *topicId,
                              double targetMilliseconds) {
        const Analysis analysis = analysisById(analysisId);
        const auto present = [&] {
            const Presentation result =
                presentTopic(*analysis.findTopic(topicId), {.data = data, .options = OptionValues(analysis.options)});
            if (!result.whyEmpty.isEmpty())
                std::printf("%s\n", qPrintable(result.whyEmpty));
        };
        bench::printTime(QStringLiteral("%1, 40 years hourly").arg(name), bench::medianMilliseconds(5, present),
                         targetMilliseconds);
    };
    time("Recommended values with their plot", "extremes", "recommended", 100.0);
    time("Design criteria", "criteria", "criteria", 500.0);
    time("Four contours", "contours", "contours", 500.0);
}

SPINDRIFT_BENCHMARK(recommended)
{
    constexpr std::size_t trialCount = 200;
    const auto climates = bench::foreignClimates();
    std::vector<double> trueMetres(climates.size());
    parallelFor(climates.size(), [&](std::size_t i) { trueMetres[i] = bench::countedFiftyYearMetres(climates[i]); });
    for (const int years : {10, 40}) {
        double allCovering = 0.0;
        for (std::size_t i = 0; i < climates.size(); ++i) {
            std::vector<ReturnValue> values(trialCount);
            parallelFor(trialCount, [&](std::size_t trial) {
                values[trial] = recommendedForOneTrial(climates[i], years, i * trialCount + trial);
            });
            double covering = 0.0;
            double bias = 0.0;
            for (const ReturnValue &value : values) {
                covering += value.lower <= trueMetres[i] && trueMetres[i] <= value.upper ? 100.0 / trialCount : 0.0;
                bias += 100.0 * (value.level / trueMetres[i] - 1.0) / trialCount;
            }
            std::printf("%d years, %-24s true %5.2f m, bias %+3.0f %%, coverage %3.0f %%\n", years, climates[i].name,
                        trueMetres[i], bias, covering);
            allCovering += covering / static_cast<double>(climates.size());
        }
        std::printf("%d years: the recommended 90 %% interval holds the true 50-year Hs in %.0f %% of trials (target "
                    "85 to 95)\n",
                    years, allCovering);
    }
}
