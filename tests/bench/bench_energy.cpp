#include "core/project/importer.h"
#include "tests/bench/bench.h"
#include "tests/support/analyses.h"
#include "widgets/results/analysis/analysis.h"

using namespace spindrift;
using namespace spindrift::bench;

namespace {

void timeEnergyTopics(const QString &what, const QStringList &paths, const QStringList &topicIds)
{
    std::vector<std::filesystem::path> files;
    std::ranges::transform(paths, std::back_inserter(files), toPath);
    const auto project = Project::temporary();
    const auto data = project->siteData(importFiles(*project, files, {.siteName = "Bench"}).sites.at(0).id);
    for (const Analysis &analysis : {analysisById("power"), analysisById("subset")}) {
        for (const Topic &topic : analysis.topics) {
            const auto present = [&] {
                std::ignore =
                    presentTopic(topic, {.project = project, .data = data, .options = OptionValues(analysis.options)});
            };
            if (topicIds.contains(topic.id))
                printTime(what + ": " + topic.title, medianMilliseconds(3, present), 1000.0);
        }
    }
}

} // namespace

SPINDRIFT_BENCHMARK(energy)
{
    if (const QString folder = realDataOrSkip("series/ndbc/44005"); !folder.isEmpty())
        timeEnergyTopics("39 years of sea states", {folder}, {"resource", "exceedance", "match", "cells"});
    if (const QString folder = realDataOrSkip("spectra/ndbc-historical"); !folder.isEmpty()) {
        QStringList paths;
        for (const char *letter : {"w", "d", "i", "j", "k"})
            paths.append(folder + "/41010" + letter + "2019.txt.gz");
        timeEnergyTopics("7389 directional spectra", paths, {"spectrum", "directional", "cells"});
    }
}
