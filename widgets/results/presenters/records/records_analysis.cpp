#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "core/project/spectrum_store.h"
#include "core/records/instruments.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/options/processing_options.h"
#include "widgets/results/presenters/records/pressure_parts.h"
#include "widgets/results/presenters/records/record_figures.h"
#include "widgets/results/presenters/records/record_tables.h"
#include "widgets/results/presenters/records/records_report.h"

namespace spindrift {
namespace records_option {

TimeOption record()
{
    return Option{.name = "record",
                  .label = Text::tr("Record"),
                  .help = Text::tr("The record to draw; by default the highest."),
                  .topics = {"record"},
                  .inCaption = false};
}

SwitchOption inRows()
{
    return Option{.name = "in-rows",
                  .label = Text::tr("In rows"),
                  .defaultValue = "no",
                  .help = Text::tr("Draw the whole record in stacked rows, like a paper chart."),
                  .topics = {"record"},
                  .inCaption = false};
}

} // namespace records_option

namespace {

Processing processingAskedFor(const Request &request)
{
    Processing processing = loadProcessing(*request.project, request.data->site.id);
    processing.spectrum = withSpectrumOptions(processing.spectrum, request.options);
    processing.limits.leastResponse =
        request.options.optionalNumber(leastResponseOption()).value_or(processing.limits.leastResponse);
    return processing;
}

// Imported spectra and sea states are listed too, without what only samples can give.
std::vector<RecordSummary> summariesFor(const Request &request)
{
    const SiteData &data = *request.data;
    std::vector<RecordSummary> summaries;
    std::vector<RecordId> ids;
    for (const Row row : rowsPassing(data, request.filter)) {
        const RecordSummary *record = data.recordAt(data.states.time[row]);
        const SeaState state = data.states.at(row);
        summaries.push_back(
            record != nullptr
                ? *record
                : RecordSummary{.state = state,
                                .failedTests = counts(data.statusBeforeEdits[row]) ? 0 : state.raisedTests});
        if (record != nullptr)
            ids.push_back(record->id);
    }
    if (request.options.isGiven(leastResponseOption()) ||
        std::ranges::any_of(spectrumOptions(), [&](const Option &option) { return request.options.isGiven(option); })) {
        const std::vector<RecordSummary> redone =
            summariesUnder(*request.project, ids, processingAskedFor(request), request.control);
        auto next = redone.begin();
        for (RecordSummary &summary : summaries)
            if (summary.id != 0)
                summary = *next++;
    }
    return summaries;
}

TableRow recordRow(const RecordSummary &record)
{
    const SeaState &state = record.state;
    const bool hasSamples = record.id != 0;
    return {Stamp{state.time},
            hasSamples ? record.sampleCount : TableCell(),
            statusTerm(state.status),
            testsTerm(record.failedTests),
            state.hsMetres,
            state.tzSeconds,
            state.teSeconds,
            state.tpSeconds,
            hasSamples ? record.waves.waveCount : TableCell(),
            record.waves.highestThirdMetres,
            state.hmaxMetres,
            record.waves.highestTenthMetres,
            record.waves.meanPeriodSeconds,
            record.t1Seconds,
            record.peakedness,
            significantSteepness(state.hsMetres, state.tzSeconds),
            state.directionDegrees,
            state.powerKwPerMetre,
            testsTerm(state.raisedTests & ~record.failedTests),
            state.teRule != TeRule::Measured ? 1 : 0,
            record.waves.tuckerDraperHsMetres};
}

Warnings warningsOfResolution(const Request &request)
{
    const SpectrumSettings settings = processingAskedFor(request).spectrum;
    if (request.data->records.empty() || settings.preset == SpectrumPreset::Scilly)
        return {};
    const Record record = loadRecord(*request.project, request.data->records.front().id);
    const double seconds = transformSeconds(record, settings);
    // Foula's blocks are ten harmonics wide, and it leaves out the first two.
    if (seconds >= (settings.preset == SpectrumPreset::Foula ? 400.0 : 40.0))
        return {};
    return {withAdvice(Text::tr("At %1 Hz this spectrum covers only %2 s at a time, too little for long waves, so Hs "
                                "and the periods come out low.")
                           .arg(toQString(formatNumber(record.rateHz)), toQString(formatNumber(seconds, 3))),
                       Text::tr("Use the Scilly spectrum, or Welch's with a longer segment."))};
}

Presentation presentRecordList(const Request &request)
{
    const auto summaries = std::make_shared<const std::vector<RecordSummary>>(summariesFor(request));
    const Table table{
        "records",
        Text::tr("Records"),
        {{"time", Text::tr("Time (UTC)")},
         {"samples", Text::tr("Samples")},
         {"status", Text::tr("Status")},
         {"failed_tests", Text::tr("Failed tests")},
         {"hs", "Hs (m)"},
         {"tz", "Tz (s)"},
         {"te", "Te (s)"},
         {"tp", "Tp (s)"},
         {"waves", Text::tr("Waves")},
         {"h13", "H1/3 (m)"},
         {"hmax", "Hmax (m)"},
         {"h110"},
         {"wave_tz"},
         {"t1"},
         {"qp"},
         {"steepness"},
         {"direction"},
         {"power"},
         {"suspect_tests", Text::tr("Suspect tests")},
         {"te_estimated"},
         {"hs_tucker_draper"}},
        summaries->size(),
        [summaries](std::size_t row) { return recordRow((*summaries)[row]); },
        [summaries](std::size_t row, std::size_t) { return Link{.times = {(*summaries)[row].state.time}}; }};
    return {.tables = {table},
            .warnings = warningsOfResolution(request),
            .whyEmpty = summaries->empty() ? whyNoRecords(request) : QString()};
}

Table spectrumTable(const Spectrum &spectrum)
{
    return {"spectrum",
            Text::tr("Spectrum"),
            {{"frequency", Text::tr("Frequency (Hz)"), 5},
             {"bandwidth", Text::tr("Band width (Hz)"), 5},
             {"density", Text::tr("Density (m²/Hz)"), TableColumn::significantDigits}},
            spectrum.size(),
            [spectrum](std::size_t band) -> TableRow {
                return {spectrum.frequencyHz[band], spectrum.bandwidthHz[band], spectrum.densityM2PerHz[band]};
            }};
}

// The record that the option names, or else the highest that has a spectrum.
std::optional<Row> chosenRow(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    if (const auto span = request.options[records_option::record()]) {
        const auto row = rowAtTime(states.time, span->from);
        if (!row)
            throw DataError(Text::tr("The site has no record at %1.").arg(timeText(span->from)).toStdString());
        return row;
    }
    std::optional<Row> highest;
    for (const Row row : request.selection()->rows)
        if (states.origin[row] >= Origin::Spectrum &&
            (!highest || states[quantity::hs][row] > states[quantity::hs][*highest]))
            highest = row;
    return highest;
}

Presentation presentOneRecord(const Request &request)
{
    const SiteData &data = *request.data;
    const auto row = chosenRow(request);
    if (!row || data.states.origin[*row] < Origin::Spectrum)
        return {.tables = {testResultsTable({}, {}), spectrumTable({})},
                .whyEmpty = Text::tr("This needs wave records or spectra.")};
    RecordAnalysis analysis{{.state = data.states.at(*row)}};
    const UtcSeconds time = data.states.time[*row];
    Figure figure{.title = Text::tr("Record of %1 UTC").arg(timeText(time))};
    QString method = Text::tr("Imported spectrum.");
    if (const RecordSummary *summary = data.recordAt(time)) {
        const StoredRecord stored = loadStoredRecord(*request.project, summary->id);
        const Processing processing = processingAskedFor(request);
        analysis = analyseRecord(stored.record, processing, stored.edits);
        figure.panels = {tracePanel(inMetres(stored.record, processing), analysis),
                         recordSpectrumPanel(analysis, analysis.edited.changed
                                                           ? analyseRecord(stored.record, processing).spectrum
                                                           : Spectrum{})};
        if (request.options[records_option::inRows()]) {
            Figure rows = inStackedRows(figure.panels.front(), stored.record.rateHz);
            rows.title = figure.title;
            figure = std::move(rows);
        }
        method = Text::tr("Status: %1.").arg(statusTerm(analysis.summary.state.status).name) + ' ' +
                 describeSpectrumPreset(processing.spectrum.preset) + '.';
        if (analysis.pressure)
            method += ' ' + describeCorrection(*analysis.pressure, analysis.summary.state.hsMetres);
    } else {
        analysis.spectrum = loadSpectrum(*request.project, data.site.id, time).value_or(Spectrum{});
        figure.panels = {spectrumPanel(analysis.spectrum)};
    }
    const SeaState &state = analysis.summary.state;
    figure.caption = Text::tr("%1. Hs %2, Tz %3, Te %4. %5")
                         .arg(siteLabel(data.site), withUnit(state.hsMetres, 2, "m"), withUnit(state.tzSeconds, 2, "s"),
                              withUnit(state.teSeconds, 2, "s"), method);
    const QString pattern =
        request.options.isGiven(records_option::record())
            ? Text::tr("At %1 UTC, Hs is %2 and Tp is %3.")
            : Text::tr("The highest sea state with a spectrum, at %1 UTC, has an Hs of %2 and a Tp of %3.");
    QString answer = pattern.arg(timeText(time), withUnit(state.hsMetres, 2, "m"), withUnit(state.tpSeconds, 1, "s"));
    if (analysis.pressure)
        answer += ' ' + describeCorrection(*analysis.pressure, state.hsMetres);
    return {.figures = {std::move(figure)},
            .tables = {testResultsTable(analysis.quality, analysis.edited), spectrumTable(analysis.spectrum)},
            .answer = answer};
}

Presentation presentQuality(const Request &request)
{
    const SiteData &data = *request.data;
    const std::vector<Row> rows = rowsPassing(data, request.filter);
    std::map<Status, std::pair<std::size_t, std::size_t>> byStatus;
    std::map<QualityTest, std::pair<std::size_t, std::size_t>> byTest;
    for (const Row row : rows) {
        ++byStatus[data.statusBeforeEdits[row]].first;
        ++byStatus[data.states.status[row]].second;
        if (data.states.raisedTests[row] != 0)
            for (const QualityTest test : testsIn(data.states.raisedTests[row]))
                ++(counts(data.states.status[row]) ? byTest[test].first : byTest[test].second);
    }
    std::vector<TableRow> statusRows;
    std::vector<TableRow> testRows;
    statusRows.reserve(byStatus.size());
    testRows.reserve(byTest.size());
    for (const auto &[status, tally] : byStatus)
        statusRows.push_back({statusTerm(status), tally.first, tally.second});
    for (const auto &[test, tally] : byTest)
        testRows.push_back({testsTerm(testBit(test)), tally.first, tally.second});
    const QString returns = describeReturns(data, request.filter, *request.selection());
    Table statuses{.id = "statuses",
                   .title = Text::tr("Sea states by status"),
                   .columns = {{"status", Text::tr("Status")},
                               {"before", Text::tr("Before editing")},
                               {"after", Text::tr("After editing")}},
                   .note = returns};
    Table tests{"raised",
                Text::tr("Tests raised"),
                {{"test", Text::tr("Test")}, {"counted", Text::tr("Used")}, {"not_counted", Text::tr("Left out")}}};
    if (byTest.size() > 1)
        tests.note = Text::tr("A sea state can raise more than one test.");
    statuses.setRows(std::move(statusRows));
    tests.setRows(std::move(testRows));
    if (rows.empty())
        return {.tables = {statuses, tests}, .whyEmpty = whyNoRecords(request)};
    const std::size_t usedCount = request.selection()->size();
    Presentation result{.tables = {statuses, tests},
                        .answer = usedCount == rows.size()
                                      ? Text::tr("All %1 sea states are used.").arg(countText(usedCount))
                                      : Text::tr("Sea states used: %2 of %1. The rest are left out.")
                                            .arg(countText(rows.size()), countText(usedCount)),
                        .keyResults = {{Text::tr("Sea states used"),
                                        Text::tr("%1 of %2").arg(countText(usedCount), countText(rows.size()))}}};
    if (editLog(*request.project, data.site.id).empty())
        result.answer += ' ' + Text::tr("Nothing has been edited.");
    if (data.hasPressureRecords)
        result.warnings.append(Warning{
            pressureMethod(loadProcessing(*request.project, data.site.id).limits.leastResponse), {.view = "records"}});
    if (const std::size_t waiting = byStatus[Status::Suspect].second; waiting > 0)
        result.warnings.append(Warning{
            waiting == 1 ? Text::tr("One sea state that the checks found suspect is used, and has not been reviewed.")
                         : Text::tr("%1 sea states that the checks found suspect are used, and have not been reviewed.")
                               .arg(countText(waiting)),
            {.view = "records"}});
    return result;
}

Presentation presentEditLog(const Request &request)
{
    const Table log = editLogTable(editLog(*request.project, request.data->site.id));
    return {.tables = {log}, .whyEmpty = log.rowCount == 0 ? Text::tr("Nothing has been edited.") : QString()};
}

Presentation presentDeployments(const Request &request)
{
    const SiteData &data = *request.data;
    Presentation result{.tables = {deploymentsTable(data.deployments)}};
    for (const Deployment &deployment : data.deployments) {
        if (dependsOnFrequency(deployment) || deployment.sensitivityPercent != 0.0) {
            result.figures.push_back(responseFigure(deployment));
        }
        if (deployment.shipborne != ShipborneMethod::None)
            result.figures.push_back(tuckerAgainstPittFigure(deployment));
    }
    for (Figure &figure : result.figures)
        figure.caption.prepend(siteLabel(data.site) + ". ");
    if (data.deployments.empty())
        result.whyEmpty = Text::tr("No deployment has been entered, so no correction is applied.");
    return result;
}

QString limitsInWords(const Request &request)
{
    const OptionValues limits = limitValues(loadProcessing(*request.project, request.data->site.id));
    const bool hasPressure = request.data->hasPressureRecords;
    QStringList settings;
    for (const Option &option : limits.options())
        if (limits.isGiven(option) && (!request.data->records.empty() || isLimitOfSeaStates(option)) &&
            (hasPressure || !isLimitOfPressure(option)))
            settings.append(option.describe(limits.textOf(option)));
    return settings.join("; ") + '.';
}

} // namespace

Analysis recordsAnalysis()
{
    Analysis analysis{.id = "records",
                      .title = Text::tr("Records"),
                      .summary = Text::tr("Quality, spectral and wave-by-wave results of each record"),
                      .order = 10,
                      .group = ViewGroup::Data,
                      .manualPage = "guide/editing-records.md",
                      .need = Need::Waves,
                      .options = spectrumOptions(),
                      .report = recordsReport(),
                      .purpose = Analysis::Purpose::EditRecords};
    analysis.options.push_back(leastResponseOption());
    for (Option &option : analysis.options)
        option.topics = QStringList{"list", "record"};
    analysis.options.insert(analysis.options.end(), {records_option::record(), records_option::inRows()});
    analysis.topics = {
        {.id = "list",
         .title = Text::tr("Records"),
         .tableIds = {"records"},
         .present = presentRecordList,
         .inStandardReport = false},
        {"deployments",
         Text::tr("Deployments"),
         {"deployments"},
         presentDeployments,
         Text::tr("Corrections are applied only within the dates of a deployment that asks for them, and never change "
                  "the imported data.")},
        {.id = "quality",
         .title = Text::tr("Quality control"),
         .tableIds = {"statuses", "raised"},
         .present = presentQuality,
         .method = Text::tr(
             "Wave records are tested for missing samples, flat runs, spikes, excursions, shifts in mean and "
             "impossible shapes. Imported sea states keep their source's flags; "
             "a height of exactly zero fails, and flat lines and lone jumps are suspect. Suspect sea states are used; "
             "failed and rejected ones are left out."),
         .settingsInWords = limitsInWords},
        {"log", Text::tr("Edit log"), {"log"}, presentEditLog},
        {"record",
         Text::tr("Trace and spectrum"),
         {"tests", "spectrum"},
         presentOneRecord,
         Text::tr("Hs is 4√m0, Tz is √(m0/m2) and Te is m(−1)/m0, where m(n) is the nth moment of the spectrum.")}};
    analysis.recordItem = [](const Analysis &records, UtcSeconds time, bool inRows) {
        const ReportItem item =
            records.withOption(withDefaults("record", QStringList{"tests"}), records_option::record(), timeText(time));
        return records.withOption(item, records_option::inRows(), inRows ? "yes" : "no");
    };
    return analysis;
}

} // namespace spindrift
