#include "core/project/import_writer.h"

#include "core/project/chart_store.h"
#include "core/project/import_account.h"
#include "core/project/processing_store.h"
#include "core/project/quantity_store.h"
#include "core/project/series_store.h"
#include "core/project/site_store.h"
#include "core/project/spectrum_store.h"
#include "core/records/record_parts.h"
#include "core/records/sea_state_checks.h"
#include "core/spectra/wave_power.h"
#include "core/support/strings.h"

#include <algorithm>

namespace spindrift {
namespace {

void countLeftOut(std::map<std::string, std::size_t> &leftOut, const std::string &reason, std::size_t count)
{
    if (count > 0)
        leftOut[reason] += count;
}

// As in a wave tank. The noise of a calm sea is too low to count.
bool hasWavesAboveBand(const PreparedRecord &record)
{
    const RecordSummary &summary = record.analysis.summary;
    return summary.waves.meanPeriodSeconds < 2.0 &&
           summary.waves.highestThirdMetres > std::max(0.02, 2.0 * summary.state.hsMetres);
}

// Each record of pressure gives the depth of water, unless its sensor came into the air, stuck or ran wild.
void addWaterLevels(StationData &station, std::span<const PreparedRecord> records, PreparedFile &file)
{
    constexpr TestSet faultsOfLevel =
        testBit(QualityTest::InAir) | testBit(QualityTest::FlatRun) | testBit(QualityTest::Excursion);
    bool hasLevels = false;
    for (const PreparedRecord &record : records) {
        const RecordAnalysis &analysis = record.analysis;
        if (!analysis.pressure || (analysis.summary.failedTests & faultsOfLevel) != 0)
            continue;
        const double millimetres = std::round(1000.0 * analysis.pressure->place.waterDepthMetres);
        station.others.appendRow(analysis.summary.state.time, {{"water_level", millimetres / 1000.0}});
        hasLevels = true;
    }
    if (hasLevels)
        file.content.warnings.push_back(
            Words::tr(
                "%1: its waves were worked out from pressure by linear theory, without those too short to reach "
                "the sensor, so heights are somewhat low and Tz is long. Its water level is the depth above the bed.")
                .with(file.source.fileName));
}

// An exported estimate marks its rows in a column "estimated", and is still an estimate when it comes back.
void takeMarksOfEstimates(StationData &station)
{
    constexpr const char *id = "estimated";
    const auto isMark = [](double value) { return value == 0.0 || value == 1.0 || !hasValue(value); };
    if (std::ranges::count(station.ownQuantities, id, &Quantity::id) == 0 ||
        !std::ranges::all_of(station.others[id], isMark))
        return;
    const std::span<const double> marks = station.others[id];
    for (std::size_t i = 0; i < marks.size(); ++i)
        if (const auto row = rowAtTime(station.states.time, station.others.time[i]); row && marks[i] == 1.0)
            station.states.origin[*row] = Origin::Estimate;
}

// Done only after the rows of each time are joined, since a row without a height may have the period.
void dropRowsWithoutHeight(SeaStateSeries &states)
{
    const std::span<const double> heightsMetres = states[quantity::hs];
    std::vector<Row> rows;
    for (Row row = 0; row < states.size(); ++row)
        if (hasValue(heightsMetres[row]))
            rows.push_back(row);
    if (rows.size() < states.size())
        states.keepRows(rows);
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
        const auto given = rowAtTime(std::span(station.states.time).first(givenCount), spectrum.time);
        if (!given) {
            station.states.append(state);
        } else if (const SeaState row = station.states.at(*given); row.origin != Origin::Spectrum) {
            // The row keeps its verdict and its further quantities. One that was exported with its spectrum stands
            // whole.
            state.status = row.status;
            state.raisedTests = row.raisedTests;
            state.hmaxMetres = row.hmaxMetres;
            state.directionDegrees = hasValue(state.directionDegrees) ? state.directionDegrees : row.directionDegrees;
            station.states.set(*given, state);
        }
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
        // Repeats among the other quantities are settled on loading, since each column has rows of its own.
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
        addWaterLevels(station, records, file);
        if (std::ranges::any_of(records, hasWavesAboveBand))
            file.content.warnings.push_back(
                Words::tr("%1: its waves are too short for the spectrum's band, so Hs and the periods miss them. "
                          "Raise the highest frequency among the site's limits, or with --highest.")
                    .with(file.source.fileName));
    }
    return file;
}

ImportWriter::Target &ImportWriter::targetFor(const StationData &station)
{
    const std::string name = siteNameFor(station);
    const auto [entry, isNew] = m_targets.try_emplace(name);
    Target &target = entry->second;
    if (const auto existing = isNew ? m_project.findSite(name) : std::nullopt) {
        target = {.site = *existing, .accountsBefore = m_project.siteData(existing->id)->waveAccounts};
        for (const Source &source : sourcesOf(m_project, existing->id))
            target.checksumsBefore.insert(source.sha256);
    } else if (isNew) {
        target.site = addSite(m_project, {.name = name, .synthetic = station.synthetic});
    }

    // The user's word comes first, then what the site already has, then the file's.
    Site site = target.site;
    const auto choose = [](std::optional<double> &value, std::optional<double> user, std::optional<double> file) {
        value = user ? user : value ? value : file;
    };
    choose(site.depthMetres, m_options.depthMetres, station.depthMetres);
    choose(site.latitudeDegrees, m_options.latitudeDegrees, station.latitudeDegrees);
    choose(site.longitudeDegrees, m_options.longitudeDegrees, station.longitudeDegrees);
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

void ImportWriter::keepOwnQuantities(StationData &station, std::vector<ColumnAccount> &columns)
{
    for (const Quantity &named : station.ownQuantities) {
        const Quantity kept = keepOwnQuantity(m_project, named, station.ownQuantities);
        if (kept.id != named.id) {
            station.others.setColumn(kept.id, station.others.takeColumn(named.id));
            for (ColumnAccount &column : columns)
                column.role = column.role == named.id ? kept.id : column.role;
        }
        if (named.unit.empty() && !kept.unit.empty() && m_unitsAssumed.insert(kept.id).second)
            m_report.warnings.push_back(Words::tr("\"%1\" has no unit, and was taken for the project's %2.")
                                            .with(named.symbol(), kept.symbolWithUnit()));
    }
}

void ImportWriter::writeStation(const PreparedFile &file, StationData &station,
                                const std::vector<PreparedRecord> &records)
{
    takeMarksOfEstimates(station);
    Target &target = targetFor(station);
    target.stations.add(station);
    m_report.rowsRead += station.rowsRead;
    for (const auto &[reason, count] : station.rowsLeftOut)
        countLeftOut(m_report.leftOut, reason, count);

    if (!m_importId)
        m_importId = addImport(m_project);
    Source source = file.source;
    source.importId = *m_importId;
    source.siteId = target.site.id;
    source.options = describeOptions(m_options);
    source.rowsRead = station.rowsRead;
    if (std::ranges::count(station.states.origin, Origin::Estimate) > 0)
        source.format = estimateFormat;
    source.windHeightMetres = m_options.windHeightMetres ? m_options.windHeightMetres : station.windHeightMetres;
    source = addSource(m_project, source);
    Written &written = target.written.emplace_back(
        Written{.id = source.id, .sha256 = source.sha256, .spectrumCount = station.spectra.size()});
    for (Source companion : file.companions) {
        companion.importId = source.importId;
        companion.siteId = source.siteId;
        written.companions.push_back(addSource(m_project, companion).id);
    }

    if (station.charts.empty())
        storeSeaStates(m_project, source.id, station.states);
    std::size_t knownChartCount = 0;
    for (const ChartRecord &chart : station.charts)
        knownChartCount += addChart(m_project, source.siteId, {chart, source.id}) ? 0 : 1;
    countLeftOut(m_report.leftOut, Words::tr("time already present"), knownChartCount);
    storeWind(m_project, source.id, station.wind);
    std::vector<ColumnAccount> columns = file.content.columns;
    keepOwnQuantities(station, columns);
    if (!m_options.isForOneAnalysis)
        storeColumnAccounts(m_project, source.id, columns);
    storeOthers(m_project, source.id, station.others);
    for (const Spectrum &spectrum : station.spectra)
        storeSpectrum(m_project, source.siteId, source.id, Origin::Spectrum, spectrum);

    for (std::size_t i = 0; i < records.size(); ++i) {
        Record &record = station.records[i];
        if ((i == 0 || i + 1 == records.size()) && isPartOfRecord(record))
            holdPart(target, {source, std::move(record), processingFor(station)});
        else
            writeRecord(target, source, record, records[i]);
    }
}

void ImportWriter::writeRecord(Target &target, const Source &source, const Record &record,
                               const PreparedRecord &prepared)
{
    if (!isNewRecord(target, record, prepared, source.fileName))
        return;
    storeRecordAnalysis(m_project, addRecord(m_project, source, record, prepared.samples), prepared.analysis);
    std::ranges::lower_bound(target.written, source.id, {}, &Written::id)->hasRecords = true;
    ++m_report.recordsAdded;
    m_report.recordsFailed += counts(prepared.analysis.summary.state.status) ? 0U : 1U;
}

void ImportWriter::holdPart(Target &target, HeldPart part)
{
    constexpr std::size_t mostHeldParts = 200; // So that memory does not grow with the number of files.
    const auto belongsWith = [&part](const HeldPart &held) { return arePartsOfOneRecord(held.record, part.record); };
    std::vector<HeldPart> &held = target.heldParts;
    for (auto rest = std::ranges::find_if(held, belongsWith); rest != held.end();
         rest = std::ranges::find_if(held, belongsWith)) {
        // The record has one source, but the other must stay listed unless the site already has the record.
        part.record = joinedParts(std::move(rest->record), std::move(part.record));
        if (!findRecord(m_project, target.site.id, part.record.start))
            std::ranges::lower_bound(target.written, rest->source.id, {}, &Written::id)->hasRecords = true;
        held.erase(rest);
    }
    held.push_back(std::move(part));
    if (held.size() > mostHeldParts)
        writeOldestPart(target);
}

void ImportWriter::writeOldestPart(Target &target)
{
    const HeldPart &part = target.heldParts.front();
    writeRecord(target, part.source, part.record,
                {packedSamples(part.record), analyseRecord(part.record, part.processing)});
    target.heldParts.erase(target.heldParts.begin());
}

void ImportWriter::settle(Target &target)
{
    const auto data = std::make_shared<const SiteData>(loadSiteData(m_project, target.site.id));
    ImportAccount account(*data, target.accountsBefore, m_report);
    for (const Written &source : target.written) {
        // A file that adds nothing leaves no trace. Summaries are kept once, in case what they summarise is removed.
        const bool isFirstCopy = target.checksumsBefore.insert(source.sha256).second;
        if (account.add(source.id, source.spectrumCount, isFirstCopy) || source.hasRecords)
            continue;
        discardSource(m_project, source.id);
        for (const SourceId companion : source.companions)
            discardSource(m_project, companion);
    }
    account.finish();
    target.stations.check(target.site.name, m_report.warnings);
    m_change.leaveSnapshot(data);
}

void ImportWriter::write(PreparedFile file)
{
    m_report.filesRead += 1 + file.companions.size();
    m_fileWarnings.add(file.source.fileName, file.content.warnings);
    for (std::size_t i = 0; i < file.content.stations.size(); ++i)
        writeStation(file, file.content.stations[i], file.records[i]);
}

ImportReport ImportWriter::commit()
{
    const std::vector<std::string> fileWarnings = m_fileWarnings.lines();
    m_report.warnings.insert(m_report.warnings.begin(), fileWarnings.begin(), fileWarnings.end());
    for (auto &[name, target] : m_targets) {
        while (!target.heldParts.empty())
            writeOldestPart(target);

        if (target.needsReprocessing)
            reprocessSite(m_project, target.site.id, {.stop = m_control.stop});
        settle(target);
        m_report.sites.push_back(target.site);
    }
    m_change.commit(m_control);
    return std::move(m_report);
}

} // namespace spindrift
