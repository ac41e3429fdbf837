#include "core/project/processing_store.h"

#include "core/project/deployment_store.h"
#include "core/project/edit_store.h"
#include "core/project/record_store.h"
#include "core/project/series_store.h"
#include "core/project/spectrum_store.h"
#include "core/support/strings.h"

namespace spindrift {
namespace {

constexpr std::string_view processingSetting = "processing";

// Every limit is stored, so that a later version's defaults do not change a site that has been set up.
std::string settingsToText(const QualityLimits &limits, const SpectrumSettings &spectrum)
{
    std::vector<std::string> parts{"spectrum=" + std::string(presetId(spectrum.preset))};
    for (const auto &[name, member] : spectrumSettingNames)
        if (hasValue(spectrum.*member))
            parts.push_back(std::string(name) + '=' + formatNumber(spectrum.*member, 12));
    for (const auto &[name, member] : qualityLimitNames)
        parts.push_back(std::string(name) + '=' + formatNumber(limits.*member, 12));
    return joined(parts, " ");
}

void readSettings(std::string_view text, Processing &processing)
{
    for (const std::string_view part : splitAt(text, ' ')) {
        const auto pair = splitAt(part, '=');
        const auto read = [&pair](auto &settings, const auto &names) {
            for (const auto &[name, member] : names)
                if (name == pair.front())
                    settings.*member = parseNumber(pair.back()).value_or(settings.*member);
        };
        read(processing.limits, qualityLimitNames);
        read(processing.spectrum, spectrumSettingNames);
        if (pair.front() == "spectrum")
            processing.spectrum.preset = presetFromId(pair.back()).value_or(SpectrumPreset::Scilly);
    }
}

void forEachAnalysis(const Project &project, std::span<const RecordId> ids, const Processing &processing,
                     const JobControl &control, const std::function<void(const RecordAnalysis &)> &take)
{
    forEachStoredRecord(project, ids, control, [&](std::size_t, const StoredRecord &stored) -> OrderedStep {
        RecordAnalysis analysis = analyseRecord(stored.record, processing, stored.edits);
        analysis.summary.id = stored.id;
        return [&take, analysis = std::move(analysis)] { take(analysis); };
    });
}

} // namespace

Processing loadProcessing(const Project &project, SiteId site)
{
    Processing processing{.depthMetres = project.site(site).depthMetres, .deployments = loadDeployments(project, site)};
    readSettings(project.setting(site, processingSetting).value_or(""), processing);
    const SpectrumSettings &spectrum = processing.spectrum;
    const auto isOutside = [](double value, double lowest, double highest) {
        return value < lowest || value > highest;
    };
    if (isOutside(spectrum.harmonicsPerBlock, 1.0, 1e6) || isOutside(spectrum.segmentSamples, 2.0, 1e9) ||
        isOutside(spectrum.taperPercent, 0.0, 50.0))
        project.database().failAsDamaged();
    return processing;
}

void changeLimits(Project &project, SiteId site, const QualityLimits &limits, const SpectrumSettings &spectrum,
                  const JobControl &control)
{
    DataChange change(project);
    const Processing before = loadProcessing(project, site);
    const std::string oldText = settingsToText(before.limits, before.spectrum);
    const std::string newText = settingsToText(limits, spectrum);
    const std::vector<std::string_view> oldParts = splitAt(oldText, ' ');
    std::vector<std::string> changes;
    for (const std::string_view part : splitAt(newText, ' '))
        if (std::ranges::count(oldParts, part) == 0)
            changes.emplace_back(part);
    project.setSetting(site, processingSetting, newText);
    logChange(project, site, "limits", joined(changes, " "));
    reprocessSite(project, site, control);
    change.commit(control);
}

void reprocessSite(Project &project, SiteId site, const JobControl &control)
{
    DataChange change(project);
    reprocessRecords(project, site, recordIdsOf(project, site), control);
    const Processing processing = loadProcessing(project, site);
    rewriteSeaStates(project, site, Origin::Spectrum, [&](SourceId source, SeaStateSeries &states) {
        control.throwIfCancelled();
        for (std::size_t row = 0; row < states.size(); ++row) {
            if (const auto spectrum = loadImportedSpectrum(project, site, source, states.time[row])) {
                const SeaState redone = seaStateOf(*spectrum, processing);
                states.column(quantity::hs)[row] = redone.hsMetres;
                states.column(quantity::tz)[row] = redone.tzSeconds;
                states.column(quantity::te)[row] = redone.teSeconds;
                states.column(quantity::tp)[row] = redone.tpSeconds;
                states.column(quantity::tm01)[row] = redone.tm01Seconds;
                states.column(quantity::power)[row] = redone.powerKwPerMetre;
            }
        }
    });
    change.commit(control);
}

void reprocessRecords(Project &project, SiteId site, std::span<const RecordId> records, const JobControl &control)
{
    forEachAnalysis(project, records, loadProcessing(project, site), control, [&](const RecordAnalysis &analysis) {
        storeRecordAnalysis(project, analysis.summary.id, analysis);
    });
}

void reprocessEditedRecords(Project &project, SiteId site, std::span<const RecordId> records, const JobControl &control)
{
    const Processing processing = loadProcessing(project, site);
    std::vector<Status> beforeEdits;
    for (const RecordId id : records)
        beforeEdits.push_back(loadStatusBeforeEdits(project, id));
    forEachStoredRecord(project, records, control, [&](std::size_t index, const StoredRecord &stored) -> OrderedStep {
        return [&project, id = stored.id,
                analysis = analyseRecord(stored.record, processing, stored.edits, beforeEdits[index])] {
            storeRecordAnalysis(project, id, analysis);
        };
    });
}

std::vector<RecordSummary> summariesUnder(const Project &project, std::span<const RecordId> records,
                                          const Processing &processing, const JobControl &control)
{
    std::vector<RecordSummary> summaries;
    forEachAnalysis(project, records, processing, control,
                    [&](const RecordAnalysis &analysis) { summaries.push_back(analysis.summary); });
    return summaries;
}

StoredRecord loadStoredRecord(const Project &project, RecordId id)
{
    return {id, loadRecord(project, id), editsOfRecord(project, id)};
}

void forEachStoredRecord(const Project &project, std::span<const RecordId> ids, const JobControl &control,
                         const std::function<OrderedStep(std::size_t, const StoredRecord &)> &work)
{
    // This thread may hold a transaction, which would lock the workers out, so it does the reading, in batches.
    constexpr std::size_t batchSize = 128;
    for (std::size_t first = 0; first < ids.size(); first += batchSize) {
        control.checkpoint(first, ids.size());
        std::vector<StoredRecord> batch;
        for (const RecordId id : ids.subspan(first, std::min(batchSize, ids.size() - first)))
            batch.push_back(loadStoredRecord(project, id));
        prepareInParallel(batch.size(), [&](std::size_t i) { return work(first + i, batch[i]); });
    }
    control.checkpoint(ids.size(), ids.size());
}

} // namespace spindrift
