#include "core/project/import_writer.h"

#include "core/spectra/wave_power.h"
#include "core/support/strings.h"
#include "core/project/chart_store.h"
#include "core/project/overlaps.h"
#include "core/project/processing_store.h"
#include "core/project/series_store.h"
#include "core/project/site_store.h"
#include "core/project/spectrum_store.h"
#include "core/records/sea_state_checks.h"

#include <algorithm>

namespace spindrift {
namespace {

void countLeftOut(std::map<std::string, std::size_t> &leftOut, const std::string &reason, std::size_t count)
{
    if (count > 0)
        leftOut[reason] += count;
}

// Done only after repeats are dropped, since the first row of a time stands even if it has no height.
void dropRowsWithoutHeight(SeaStateSeries &states)
{
    std::vector<Row> rows;
    for (Row row = 0; row < states.size(); ++row)
        if (hasValue(states.hsMetres[row]))
            rows.push_back(row);
    if (rows.size() < states.size())
        states.keepRows(rows);
}

bool isSummaryOfAny(std::span<const UtcSeconds> detailedTimes, const SeaStateSeries &states, std::size_t row)
{
    return states.origin[row] == Origin::Table && describesSeaOfAny(detailedTimes, states.time[row]);
}

// Returns how many of those dropped counted.
std::size_t dropSummaries(SeaStateSeries &states, std::span<const UtcSeconds> detailedTimes, ImportReport &report)
{
    std::vector<Row> kept;
    std::size_t countedCount = 0;
    for (Row row = 0; !detailedTimes.empty() && row < states.size(); ++row) {
        if (!isSummaryOfAny(detailedTimes, states, row))
            kept.push_back(row);
        else if (counts(states.status[row]))
            ++countedCount;
    }
    if (!detailedTimes.empty() && kept.size() < states.size()) {
        report.leftOut[Words::tr("summary of a spectrum or record that the site has")] += states.size() - kept.size();
        states.keepRows(kept);
    }
    return countedCount;
}

// Each spectrum becomes a sea state, which takes the source's verdict from a row of the same time if there is one.
void addStatesOfSpectra(StationData &station, const Processing &processing)
{
    std::ranges::stable_sort(station.spectra, {}, &Spectrum::time);
    const auto repeats = std::ranges::unique(station.spectra, {}, &Spectrum::time);
    countLeftOut(station.rowsLeftOut, Words::tr("repeated time"), repeats.size());
    station.spectra.erase(repeats.begin(), repeats.end());

    const std::size_t givenCount = station.states.size();
    std::vector<Spectrum> usable;
    for (Spectrum &spectrum : station.spectra) {
        SeaState state = seaStateOf(spectrum, processing);
        if (!(state.hsMetres > 0.0)) {
            countLeftOut(station.rowsLeftOut, Words::tr("spectrum missing or empty"), 1);
            continue;
        }
        if (const auto given = rowAtTime(std::span(station.states.time).first(givenCount), spectrum.time)) {
            // A row that was exported with its spectrum stands, being first of two of one origin.
            state.status = station.states.status[*given];
            state.raisedTests = station.states.raisedTests[*given];
            state.hmaxMetres = station.states.hmaxMetres[*given];
            if (!hasValue(state.directionDegrees))
                state.directionDegrees = station.states.directionDegrees[*given];
        }
        station.states.append(state);
        usable.push_back(std::move(spectrum));
    }
    station.spectra = std::move(usable);
    orderByTime(station.states);
}

} // namespace

ImportWriter::ImportWriter(Project &project, ImportOptions options, JobControl control)
    : m_project(project), m_change(project), m_options(std::move(options)), m_control(std::move(control))
{
    for (const Site &site : project.sites())
        m_processingBySite.emplace(site.name, loadProcessing(project, site.id));
}

std::string ImportWriter::siteNameFor(const StationData &station) const
{
    return station.name.empty() ? m_options.siteName : station.name;
}

Processing ImportWriter::processingFor(const StationData &station) const
{
    const auto known = m_processingBySite.find(siteNameFor(station));
    Processing processing = known == m_processingBySite.end() ? Processing{} : known->second;
    if (m_options.depthMetres || !processing.depthMetres)
        processing.depthMetres = m_options.depthMetres ? m_options.depthMetres : station.depthMetres;
    return processing;
}

PreparedFile ImportWriter::prepare(Source source, FileContent content) const
{
    PreparedFile file{std::move(source), std::move(content)};
    for (StationData &station : file.content.stations) {
        const Processing processing = processingFor(station);
        const std::size_t repeatedStates = orderByTime(station.states);
        countLeftOut(station.rowsLeftOut, Words::tr("repeated time"),
                     std::max(repeatedStates, orderByTime(station.wind)));
        addStatesOfSpectra(station, processing);
        dropRowsWithoutHeight(station.states);
        checkSeaStateValues(station.states);
        estimateEnergyPeriods(station.states);

        std::vector<PreparedRecord> &records = file.records.emplace_back();
        for (const Record &record : station.records) {
            m_control.throwIfCancelled();
            records.push_back({packedSamples(record), analyseRecord(record, processing)});
        }
    }
    return file;
}

ImportWriter::Target &ImportWriter::targetFor(const StationData &station)
{
    const std::string name = siteNameFor(station);
    const auto [entry, isNew] = m_targets.try_emplace(name);
    Target &target = entry->second;
    if (const auto existing = isNew ? m_project.findSite(name) : std::nullopt) {
        const auto data = m_project.siteData(existing->id);
        target = {*existing, data->states.time, {}, data->wind.time};
        for (std::size_t row = 0; row < data->states.size(); ++row)
            if (data->states.origin[row] >= Origin::Spectrum)
                target.spectrumTimes.push_back(data->states.time[row]);
        noteDirections(target.undirectedTimes, data->states, nullptr);
        target.before = data;
        target.hadTableRows = target.spectrumTimes.size() < data->states.size();
    } else if (isNew) {
        target.site = addSite(m_project, {.name = name, .synthetic = station.synthetic});
    }

    // The user's word comes first, then what the site already has, then the file's.
    Site site = target.site;
    const auto settle = [](std::optional<double> &value, std::optional<double> user, std::optional<double> file) {
        value = user ? user : value ? value : file;
    };
    settle(site.depthMetres, m_options.depthMetres, station.depthMetres);
    settle(site.latitudeDegrees, m_options.latitudeDegrees, station.latitudeDegrees);
    settle(site.longitudeDegrees, m_options.longitudeDegrees, station.longitudeDegrees);
    const double apartDegrees = std::hypot(
        station.latitudeDegrees.value_or(noValue) - site.latitudeDegrees.value_or(noValue),
        std::remainder(station.longitudeDegrees.value_or(noValue) - site.longitudeDegrees.value_or(noValue), 360.0));
    if (apartDegrees > 0.5)
        m_report.warnings.push_back(Words::tr("Data from %1,%2 were added to the site %3, which lies at %4,%5.")
                                        .with(*station.latitudeDegrees, *station.longitudeDegrees, site.name,
                                              *site.latitudeDegrees, *site.longitudeDegrees));
    if (site != target.site)
        updateSite(m_project, site, {.stop = m_control.stop});
    target.site = site;
    target.needsReprocessing = target.needsReprocessing || site.depthMetres != processingFor(station).depthMetres;
    return target;
}

bool ImportWriter::tallyNewSeries(Target &target, const StationData &station)
{
    const std::vector<Row> newStates = mergeNewTimes(target.waveTimes, station.states.time);
    for (const Row row : newStates) {
        const bool counted = counts(station.states.status[row]);
        m_report.seaStatesAdded += counted ? 1 : 0;
        if (const auto tests = counted ? std::vector<QualityTest>{} : testsIn(station.states.raisedTests[row]);
            !tests.empty())
            ++m_report.leftOut[Words::tr("failed the check \"%1\"").with(testName(tests.front()))];
    }
    std::vector<UtcSeconds> spectrumTimes(station.spectra.size());
    std::ranges::transform(station.spectra, spectrumTimes.begin(), &Spectrum::time);
    const std::size_t newSpectra = mergeNewTimes(target.spectrumTimes, spectrumTimes).size();
    const std::size_t newWind = mergeNewTimes(target.windTimes, station.wind.time).size();
    m_report.spectraAdded += newSpectra;
    m_report.windAdded += newWind;
    countLeftOut(m_report.leftOut, Words::tr("time already present"),
                 std::max(station.states.size() - newStates.size(), station.wind.size() - newWind));
    const std::size_t newDirections = noteDirections(target.undirectedTimes, station.states, target.before.get());
    return newStates.size() + newSpectra + newWind + newDirections > 0;
}

bool ImportWriter::isNewRecord(const Target &target, const Record &record, const PreparedRecord &prepared,
                               const std::string &fileName)
{
    const auto existing = findRecord(m_project, target.site.id, record.start);
    if (!existing)
        return true;
    ++m_report.leftOut[Words::tr("time already present")];
    if (packedSamples(loadRecord(m_project, *existing)) != prepared.samples)
        m_report.warnings.push_back(Words::tr("%1: the site already has a different record at %2, which is kept. "
                                              "If this file starts at another time, give that with --start.")
                                        .with(fileName, formatIsoTime(record.start)));
    return false;
}

void ImportWriter::writeStation(const PreparedFile &file, StationData &station,
                                const std::vector<PreparedRecord> &records)
{
    Source source = file.source;
    Target &target = targetFor(station);
    dropSummaries(station.states, target.spectrumTimes, m_report);
    if (target.before)
        target.outrankedCount += countOutrankedRows(*target.before, station.states);
    if (!station.label.empty())
        target.stationLabels.insert(station.label);
    m_report.rowsRead += station.rowsRead;
    for (const auto &[reason, count] : station.rowsLeftOut)
        countLeftOut(m_report.leftOut, reason, count);

    // A file that adds nothing leaves no trace.
    const auto ensureStored = [&] {
        if (source.id != 0)
            return;
        if (!m_importId)
            m_importId = addImport(m_project);
        source.importId = *m_importId;
        source.siteId = target.site.id;
        source.options = describeOptions(m_options);
        source.rowsRead = station.rowsRead;
        source = addSource(m_project, source);
        for (const Source &companion : file.companions)
            static_cast<void>(addSource(m_project, {0, source.importId, source.siteId, companion.fileName,
                                                    companion.sha256, companion.format}));
    };
    if (tallyNewSeries(target, station)) {
        ensureStored();
        if (station.charts.empty())
            storeSeaStates(m_project, source.id, station.states);
        for (const ChartRecord &chart : station.charts)
            addChart(m_project, source.siteId, {chart, source.id});
        storeWind(m_project, source.id, station.wind);
        if (station.spectra.empty() && !station.states.empty())
            target.tableSources.push_back(source.id);
        for (const Spectrum &spectrum : station.spectra) {
            storeSpectrum(m_project, source.siteId, source.id, Origin::Spectrum, spectrum);
            target.detailedTimes.push_back(spectrum.time);
        }
    }
    for (std::size_t i = 0; i < records.size(); ++i) {
        if (!isNewRecord(target, station.records[i], records[i], source.fileName))
            continue;
        ensureStored();
        storeRecordAnalysis(m_project, addRecord(m_project, source, station.records[i], records[i].samples),
                            records[i].analysis);
        ++m_report.recordsAdded;
        m_report.recordsFailed += counts(records[i].analysis.summary.state.status) ? 0U : 1U;
        target.detailedTimes.push_back(station.records[i].start);
    }
}

// For summaries that were written before their spectra or records came. Those of earlier imports stay in the
// file, in case this import is removed; `loadSeaStates` passes over them.
void ImportWriter::dropSummariesOfDetailedRows(Target &target)
{
    if (target.detailedTimes.empty() || (target.tableSources.empty() && !target.hadTableRows))
        return;
    std::ranges::sort(target.detailedTimes);
    std::size_t earlierCount = 0;
    rewriteSeaStates(m_project, target.site.id, Origin::Table, [&](SourceId source, SeaStateSeries &states) {
        if (std::ranges::binary_search(target.tableSources, source))
            m_report.seaStatesAdded -=
                std::min(m_report.seaStatesAdded, dropSummaries(states, target.detailedTimes, m_report));
        else if (std::ranges::count(states.origin, Origin::Spectrum) == 0)
            for (std::size_t row = 0; row < states.size(); ++row)
                earlierCount += isSummaryOfAny(target.detailedTimes, states, row) ? 1U : 0U;
    });
    if (earlierCount > 0)
        m_report.warnings.push_back(Words::tr("%1 sea states that the site already had lie within 20 minutes of the "
                                              "new spectra or records, which take their place.")
                                        .with(earlierCount));
}

void ImportWriter::warnOfWhatWasMixed(const Target &target)
{
    if (target.stationLabels.size() > 1)
        m_report.warnings.push_back(
            Words::tr("The files are of different stations (%1), but went into the one site %2. To keep them apart, "
                      "import each into a site of its own.")
                .with(joined({target.stationLabels.begin(), target.stationLabels.end()}, ", "), target.site.name));
    if (target.outrankedCount > 0)
        m_report.warnings.push_back(
            Words::tr("%1 sea states differ from, or hold more than, those that the site has at their times, which are "
                      "kept. To replace those, remove their import and import these files again.")
                .with(target.outrankedCount));
    if (const std::size_t count =
            target.detailedTimes.empty() ? 0 : countSpectraBesideRecords(m_project, target.site.id);
        count > 0)
        m_report.warnings.push_back(
            Words::tr("%1 spectra lie within 20 minutes of records, which take their place.").with(count));
}

void ImportWriter::write(PreparedFile file)
{
    m_report.filesRead += 1 + file.companions.size();
    std::ranges::move(file.content.warnings, std::back_inserter(m_report.warnings));
    for (std::size_t i = 0; i < file.content.stations.size(); ++i)
        writeStation(file, file.content.stations[i], file.records[i]);
}

ImportReport ImportWriter::commit()
{
    for (auto &[name, target] : m_targets) {
        dropSummariesOfDetailedRows(target);
        warnOfWhatWasMixed(target);
        if (target.needsReprocessing)
            reprocessSite(m_project, target.site.id, {.stop = m_control.stop});
        m_report.sites.push_back(target.site);
    }
    m_control.throwIfCancelled();
    m_change.commit();
    return std::move(m_report);
}

} // namespace spindrift
