#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "core/project/spectrum_store.h"
#include "widgets/analysis/captions.h"
#include "widgets/presenters/records/record_figures.h"

namespace spindrift {
namespace {

/// The site's settings with the request's on top; no value if the request changes nothing.
std::optional<Processing> processingAskedFor(const Request &request)
{
    const OptionValues &options = request.options;
    Processing processing = loadProcessing(*request.project, request.data->site.id);
    SpectrumSettings &settings = processing.spectrum;
    bool changed = false;
    if (const auto preset = presetFromId(options.text("spectrum").toStdString());
        preset && *preset != settings.preset) {
        settings = {*preset};
        changed = true;
    }
    for (const auto &[name, setting] : {std::pair{"lowest", &settings.lowestHz},
                                        {"highest", &settings.highestHz},
                                        {"taper", &settings.taperPercent},
                                        {"block", &settings.harmonicsPerBlock},
                                        {"segment", &settings.segmentSamples}}) {
        if (hasValue(options.number(name))) {
            *setting = options.number(name);
            changed = true;
        }
    }
    return changed ? std::optional(processing) : std::nullopt;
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
                : RecordSummary{.state = state, .failedTests = counts(state.status) ? 0 : state.raisedTests});
        if (record != nullptr)
            ids.push_back(record->id);
    }
    if (const auto processing = processingAskedFor(request)) {
        const std::vector<RecordSummary> redone = summariesUnder(*request.project, ids, *processing, request.control);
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
            state.teRule != TeRule::Measured ? 1 : 0};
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
         {"te_estimated"}},
        summaries->size(),
        [summaries](std::size_t row) { return recordRow((*summaries)[row]); },
        [summaries](std::size_t row, std::size_t) { return Link{.times = {(*summaries)[row].state.time}}; }};
    return {.tables = {table}, .whyEmpty = summaries->empty() ? whyNoRecords(request) : QString()};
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
    if (const auto span = parseIsoSpan(request.options.text("record").toStdString())) {
        const auto row = rowAtTime(states.time, span->from);
        if (!row)
            throw DataError(Text::tr("The site has no record at %1.").arg(timeText(span->from)).toStdString());
        return row;
    }
    std::optional<Row> highest;
    for (const Row row : request.selection()->rows)
        if (states.origin[row] >= Origin::Spectrum && (!highest || states.hsMetres[row] > states.hsMetres[*highest]))
            highest = row;
    return highest;
}

Presentation presentOneRecord(const Request &request)
{
    const SiteData &data = *request.data;
    const auto row = chosenRow(request);
    if (!row || data.states.origin[*row] < Origin::Spectrum)
        return {.tables = {spectrumTable({})}, .whyEmpty = Text::tr("This needs wave records or spectra.")};
    SeaState state = data.states.at(*row);
    Spectrum spectrum = loadSpectrum(*request.project, data.site.id, state.time).value_or(Spectrum{});
    Figure figure{.title = Text::tr("Record of %1 UTC").arg(timeText(state.time))};
    QString method = Text::tr("Imported spectrum.");
    if (const RecordSummary *summary = data.recordAt(state.time)) {
        const Record record = loadRecord(*request.project, summary->id);
        const Processing processing =
            processingAskedFor(request).value_or(loadProcessing(*request.project, data.site.id));
        RecordAnalysis analysis = analyseRecord(record, processing);
        spectrum = std::move(analysis.spectrum);
        state = analysis.summary.state;
        figure.panels.push_back(tracePanel(record));
        method =
            Text::tr("%1 samples at %2 Hz; spectrum by the %3 preset.")
                .arg(countText(record.size()), brief(record.rateHz), toQString(presetId(processing.spectrum.preset)));
    }
    figure.panels.push_back(spectrumPanel(spectrum));
    figure.caption = Text::tr("%1. Hs %2, Tz %3, Te %4. %5")
                         .arg(siteLabel(data.site), withUnit(state.hsMetres, 2, "m"), withUnit(state.tzSeconds, 2, "s"),
                              withUnit(state.teSeconds, 2, "s"), method);
    return {.figures = {std::move(figure)}, .tables = {spectrumTable(spectrum)}};
}

} // namespace

Analysis recordsAnalysis()
{
    using Kind = Option::Kind;
    return {.id = "records",
            .title = Text::tr("Records"),
            .summary = Text::tr("Quality, spectral and wave-by-wave results of each record"),
            .order = 10,
            .options = {{.name = "spectrum",
                         .label = Text::tr("Spectrum"),
                         .kind = Kind::Choice,
                         .choices = {{"scilly", "Scilly"}, {"foula", "Foula"}, {"welch", "Welch"}},
                         .help = Text::tr("How a record becomes a spectrum; by default as set for the site."),
                         .inCaption = false},
                        {.name = "lowest",
                         .label = Text::tr("Lowest frequency"),
                         .unit = "Hz",
                         .highest = 10.0,
                         .step = 0.005,
                         .help = Text::tr("Of the moments, in place of the preset's.")},
                        {.name = "highest",
                         .label = Text::tr("Highest frequency"),
                         .unit = "Hz",
                         .lowest = 0.05,
                         .highest = 500.0,
                         .step = 0.05,
                         .help = Text::tr("Of the moments, in place of the preset's.")},
                        {.name = "taper",
                         .label = Text::tr("Taper at each end"),
                         .unit = "%",
                         .highest = 50.0,
                         .help = Text::tr("Share of the record under the cosine taper.")},
                        {.name = "block",
                         .label = Text::tr("Harmonics in a band"),
                         .kind = Kind::WholeNumber,
                         .lowest = 1,
                         .highest = 200,
                         .help = Text::tr("How many harmonics are averaged.")},
                        {.name = "segment",
                         .label = Text::tr("Welch segment"),
                         .kind = Kind::WholeNumber,
                         .lowest = 16,
                         .highest = 65536,
                         .help = Text::tr("Samples in each segment of the Welch preset.")},
                        {.name = "record",
                         .label = Text::tr("Record"),
                         .kind = Kind::Time,
                         .help = Text::tr("The record to draw; by default the highest."),
                         .topics = {"record"},
                         .inCaption = false}},
            .topics = {{"list", Text::tr("Records"), {"records"}, presentRecordList},
                       {"record", Text::tr("Trace and spectrum"), {"spectrum"}, presentOneRecord}}};
}

} // namespace spindrift
