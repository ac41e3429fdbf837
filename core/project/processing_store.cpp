#include "core/project/processing_store.h"

#include "core/energy/wave_power.h"
#include "core/model/parallel.h"
#include "core/project/record_store.h"
#include "core/project/series_store.h"
#include "core/project/spectrum_store.h"

namespace spindrift {
namespace {

// Workers may not touch the project while this thread holds its transaction, so records are read in batches here.
void analyseStoredRecords(Project &project, std::span<const RecordId> ids, const Processing &processing,
                          const JobControl &control, const std::function<void(const RecordAnalysis &)> &take)
{
    constexpr std::size_t batchSize = 128;
    for (std::size_t first = 0; first < ids.size(); first += batchSize) {
        control.checkpoint(first, ids.size());
        std::vector<Record> records;
        for (const RecordId id : ids.subspan(first, std::min(batchSize, ids.size() - first)))
            records.push_back(loadRecord(project, id));
        std::vector<RecordAnalysis> analyses(records.size());
        parallelFor(records.size(), [&](std::size_t i) {
            analyses[i] = analyseRecord(records[i], processing);
            analyses[i].summary.id = ids[first + i];
        });
        for (const RecordAnalysis &analysis : analyses)
            take(analysis);
    }
}

} // namespace

Processing loadProcessing(Project &project, SiteId site)
{
    return {.depthMetres = project.site(site).depthMetres};
}

void reprocessSite(Project &project, SiteId site, const JobControl &control)
{
    DataChange change(project);
    const Processing processing = loadProcessing(project, site);
    std::vector<RecordId> ids;
    for (const RecordSummary &summary : loadRecordSummaries(project, site))
        ids.push_back(summary.id);
    analyseStoredRecords(project, ids, processing, control, [&](const RecordAnalysis &analysis) {
        storeRecordAnalysis(project, analysis.summary.id, analysis);
    });
    rewriteSeaStates(project, site, Origin::Spectrum, [&](SourceId source, SeaStateSeries &states) {
        control.throwIfCancelled();
        for (std::size_t row = 0; row < states.size(); ++row)
            if (const auto spectrum = loadImportedSpectrum(project, site, source, states.time[row]))
                states.powerKwPerMetre[row] = spectralPowerKwPerMetre(*spectrum, processing.depthMetres);
    });
    change.commit();
}

std::vector<RecordSummary> summariesUnder(Project &project, std::span<const RecordId> records,
                                          const Processing &processing, const JobControl &control)
{
    std::vector<RecordSummary> summaries;
    analyseStoredRecords(project, records, processing, control,
                         [&](const RecordAnalysis &analysis) { summaries.push_back(analysis.summary); });
    return summaries;
}

} // namespace spindrift
