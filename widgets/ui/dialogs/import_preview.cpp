#include "widgets/ui/dialogs/import_preview.h"

#include "core/formats/heave/pressure_table.h"
#include "core/formats/input/time_stamps.h"
#include "core/formats/netcdf/cf_account.h"
#include "core/formats/registry.h"
#include "core/series/merging.h"
#include "widgets/results/values/text.h"

#include <map>
#include <set>

namespace spindrift {
namespace {

constexpr std::size_t mostPreviewPoints = 1500;

QString formatTitle(const Reader &reader, const std::string &variant)
{
    const QString title = toQString(reader.title.translated());
    return variant.empty() ? title : QStringLiteral("%1 (%2)").arg(title, toQString(variant));
}

// The sea states that count, from the maker's rows or else from the spectra, in time order.
SeaStateSeries previewStates(const StationData &station)
{
    SeaStateSeries states;
    for (std::size_t row = 0; row < station.states.size(); ++row)
        if (hasValue(station.states[quantity::hs][row]) && counts(station.states.status[row]))
            states.append(station.states.at(row));
    for (const Spectrum &spectrum : std::span(station.spectra).first(states.empty() ? station.spectra.size() : 0))
        if (const double hsMetres = parametersOf(spectrum).hsMetres; hsMetres > 0.0)
            states.append({.time = spectrum.time, .hsMetres = hsMetres});
    orderByTime(states);
    return states;
}

Panel previewSeries(std::span<const UtcSeconds> times, std::span<const double> values, const QString &title)
{
    Curve curve{.style = {.width = 1.0, .symbol = times.size() < 60 ? Symbol::Dot : Symbol::None}};
    const std::int64_t gapSeconds = 3 * commonestSpacing(times).seconds;
    for (std::size_t i = 0; i < std::min(times.size(), mostPreviewPoints); ++i) {
        if (i > 0 && times[i] - times[i - 1] > gapSeconds)
            curve.points.emplace_back(static_cast<double>(times[i]), noValue);
        curve.points.emplace_back(static_cast<double>(times[i]), values[i]);
    }
    return {.x = {.title = times.size() > mostPreviewPoints ? Text::tr("Time (UTC) of the first rows")
                                                            : Text::tr("Time (UTC)"),
                  .scale = Axis::Scale::Time},
            .y = {.title = title, .from = 0.0},
            .layers = {std::move(curve)}};
}

Panel previewPanel(StationData &station)
{
    const std::vector<Quantity> &ownQuantities = station.ownQuantities;
    Curve curve{.style = {.width = 1.0}};
    if (!station.records.empty()) {
        const Record &record = station.records.front();
        for (std::size_t i = 0; i < std::min(record.size(), mostPreviewPoints / 3); ++i)
            curve.points.emplace_back(static_cast<double>(i) / record.rateHz, record.heaveMetres[i]);
        return {.x = {Text::tr("Time from the start (s)")},
                .y = {record.isOfPressure() ? Text::tr("Head over the sensor (m)") : Text::tr("Heave (m)")},
                .layers = {std::move(curve)}};
    }
    if (station.spectra.size() == 1) {
        const Spectrum &spectrum = station.spectra.front();
        for (std::size_t band = 0; band < spectrum.size(); ++band)
            curve.points.emplace_back(spectrum.frequencyHz[band], spectrum.densityM2PerHz[band]);
        return {.x = {Text::tr("Frequency (Hz)")}, .y = {Text::tr("Density (m²/Hz)")}, .layers = {std::move(curve)}};
    }
    if (const SeaStateSeries states = previewStates(station);
        !states.empty() || (station.wind.empty() && station.others.empty()))
        return previewSeries(states.time, states[quantity::hs], Text::tr("Hs (m)"));
    if (station.wind.empty()) {
        orderByTime(station.others);
        const QuantityId id = station.others.ids().front();
        const auto own = std::ranges::find(ownQuantities, id, &Quantity::id);
        Panel panel = previewSeries(station.others.time, station.others[id],
                                    toQString((own != ownQuantities.end() ? *own : builtIn(id)).symbolWithUnit()));
        panel.y.from = noValue;
        return panel;
    }
    orderByTime(station.wind);
    return previewSeries(station.wind.time, station.wind[quantity::windSpeed], Text::tr("Wind (m/s)"));
}

QStringList contentsOf(const FileContent &content)
{
    std::array<std::size_t, 5> totals{};
    std::vector<UtcSeconds> times;
    std::set<std::string> names;
    for (const StationData &station : content.stations) {
        totals[0] += station.records.size();
        totals[1] += station.spectra.size();
        totals[2] += static_cast<std::size_t>(std::ranges::count_if(station.states[quantity::hs], hasValue));
        totals[3] += station.wind.size();
        totals[4] += station.others.size();
        times.insert(times.end(), station.others.time.begin(), station.others.time.end());
        times.insert(times.end(), station.states.time.begin(), station.states.time.end());
        times.insert(times.end(), station.wind.time.begin(), station.wind.time.end());
        std::ranges::transform(station.records, std::back_inserter(times), &Record::start);
        std::ranges::transform(station.spectra, std::back_inserter(times), &Spectrum::time);
        names.insert(station.name);
    }
    const std::array patterns{Text::tr("Records: %1."), Text::tr("Spectra: %1."), Text::tr("Sea states: %1."),
                              Text::tr("Wind observations: %1."), Text::tr("Rows of other quantities: %1.")};
    QStringList sentences;
    for (std::size_t i = 0; i < totals.size(); ++i)
        if (totals[i] > 0)
            sentences.append(patterns[i].arg(countText(totals[i])));
    sentences.append(
        Text::tr("From %1 to %2 UTC.").arg(timeText(std::ranges::min(times)), timeText(std::ranges::max(times))));
    if (names.size() > 1)
        sentences.append(Text::tr("Its %1 stations become a site each; the first is drawn.").arg(names.size()));
    return sentences;
}

QString zoneSentence(const TableDescription &table, const ImportOptions &options)
{
    if (const auto zone = options.zone ? options.zone : table.zone) {
        if (zone->isNamed())
            return Text::tr("Times without a zone of their own are read as those of %1, with summer time.")
                .arg(toQString(zone->name));
        return Text::tr("Times without a zone of their own are read as UTC%1.")
            .arg(zone->seconds == 0 ? QString() : toQString(zone->text()));
    }
    return Text::tr("No heading names a zone, so times without their own are read as UTC.");
}

// A table's own description has its first values too. Any other file is described by its account alone.
void showAccount(std::span<const ColumnAccount> accounts, TableDescription &table)
{
    table.columns.resize(table.columns.empty() ? accounts.size() : table.columns.size());
    for (std::size_t i = 0; i < std::min(accounts.size(), table.columns.size()); ++i) {
        ColumnDescription &column = table.columns[i];
        const ColumnAccount &account = accounts[i];
        column.heading = column.firstValues.empty() ? account.heading : column.heading;
        column.note = account.role == "spectrum" ? Text::tr("part of the spectra").toStdString() : account.note();
        // A period that does not say which it is stays a question.
        if (column.role == ColumnRole::UnnamedPeriod)
            continue;
        column.role =
            account.role == "spectrum" || account.role == "chart" ? ColumnRole() : roleWithAccountId(account.role);
        column.unit =
            unitNamed(account.unit).value_or(unitNamed(account.unit, Measure::Pressure).value_or(column.unit));
    }
}

QString topicOf(const Reader *reader, bool isTable)
{
    static const std::map<FormatFamily, QString> topics{
        {FormatFamily::Records, "records"}, {FormatFamily::Table, "table"}, {FormatFamily::Gauges, "gauges"},
        {FormatFamily::Netcdf, "netcdf"},   {FormatFamily::Model, "model"}, {FormatFamily::Pressure, "pressure"}};
    return topics.at(reader != nullptr ? reader->family : (isTable ? FormatFamily::Table : FormatFamily::Records));
}

// Returns whether the file is one to show: it has data, or it is of a known format and has a problem.
bool fillPreview(const InputFile &file, const ImportOptions &options, ImportPreview &preview)
{
    const Reader *reader = nullptr;
    try {
        reader = readerFor(file, options);
        const FormatFamily family = reader != nullptr ? reader->family : FormatFamily::Table;
        if (family == FormatFamily::Table || family == FormatFamily::Gauges)
            preview.table = describeTable(file, options);
        const bool isTable = !preview.table.columns.empty();
        preview.topic = topicOf(reader, isTable);
        preview.hasFixedColumns = (family == FormatFamily::Records && reader->id != "elevation") ||
                                  (family == FormatFamily::Model && !reader->fixedColumns.empty());
        if (reader != nullptr)
            preview.summary = formatTitle(*reader, preview.table.agency) + '.';
        if (family == FormatFamily::Netcdf)
            showAccount(variablesOfNetcdf(file), preview.table);
        // Its columns are listed before it can be read, so that the pressure's unit can be chosen there.
        if (const auto table =
                family == FormatFamily::Pressure ? findPressureTable(file, options.columns) : std::nullopt)
            showAccount(table->account(), preview.table);

        ReadFile read = readInputFile(file, options);
        showAccount(read.content.columns, preview.table);
        preview.summary = formatTitle(*reader, read.content.variant) + ". " + contentsOf(read.content).join(' ');
        if (family == FormatFamily::Table)
            preview.summary += ' ' + zoneSentence(preview.table, options);
        preview.warnings =
            toQStrings(read.content.warnings).replaceInStrings(toQString(file.path), toQString(file.name()));
        if (const StationData &station = read.content.stations.front(); station.name.empty())
            preview.site = {.depthMetres = station.depthMetres,
                            .latitudeDegrees = station.latitudeDegrees,
                            .longitudeDegrees = station.longitudeDegrees};
        preview.figure.panels = {previewPanel(read.content.stations.front())};
    } catch (const DataError &error) {
        preview.problem = toQString(error.what()).replace(toQString(file.path), toQString(file.name()));
    }
    return reader != nullptr && (preview.problem.isEmpty() || preview.topic != "records");
}

} // namespace

ImportPreview previewImport(const std::vector<FileBatch> &batches, std::optional<std::size_t> chosen,
                            const ImportOptions &options)
{
    constexpr std::size_t mostBatchesTried = 30;
    std::optional<ImportPreview> first;
    const std::size_t end = std::min(chosen ? *chosen + 1 : mostBatchesTried, batches.size());
    for (std::size_t batch = chosen.value_or(0); batch < end; ++batch) {
        for (const InputFile &file : loadBatch(batches[batch])) {
            ImportPreview preview{batch};
            if (fillPreview(file, options, preview))
                return preview;
            if (!first)
                first = std::move(preview);
        }
    }
    return first.value_or(ImportPreview{.batch = chosen.value_or(0), .problem = Text::tr("There is no file to read.")});
}

} // namespace spindrift
