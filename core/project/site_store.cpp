#include "core/project/site_store.h"

#include "core/project/chart_store.h"
#include "core/project/edit_store.h"
#include "core/project/processing_store.h"
#include "core/project/quantity_store.h"
#include "core/project/record_store.h"
#include "core/project/series_store.h"
#include "core/project/source_store.h"
#include "core/records/impossible_seas.h"
#include "core/records/instruments.h"
#include "core/records/sea_state_checks.h"
#include "core/records/tucker_draper.h"
#include "core/series/joining.h"
#include "core/spectra/wave_power.h"

#include "core/support/strings.h"

#include <future>
#include <set>

namespace spindrift {
namespace {

void checkSite(Project &project, const Site &site)
{
    if (trimmed(site.name).empty())
        throw UsageError(Words::tr("A site needs a name."));
    if (const auto namesake = project.findSite(site.name); namesake && namesake->id != site.id)
        throw UsageError(Words::tr("The project already has a site named \"%1\".").with(site.name));
    if (site.depthMetres && !(*site.depthMetres > 0.0))
        throw UsageError(Words::tr("A depth must be above zero."));
}

// Of each row, or `noValue`.
std::vector<double> windHeightsOf(const Project &project, const SiteData &data, const UnmergedRows<Series> &wind)
{
    if (wind.runs.empty())
        return {};
    const std::vector<Source> sources = sourcesOf(project, data.site.id);
    std::vector<double> heightsMetres;
    heightsMetres.reserve(wind.rows.size());
    for (const SourceRun &run : wind.runs)
        heightsMetres.resize(run.end,
                             std::ranges::find(sources, run.source, &Source::id)->windHeightMetres.value_or(noValue));
    for (std::size_t row = 0; row < heightsMetres.size() && !data.deployments.empty(); ++row)
        if (const Deployment *deployment = deploymentAt(data.deployments, wind.rows.time[row]))
            heightsMetres[row] = deployment->windHeightMetres.value_or(heightsMetres[row]);
    return heightsMetres;
}

// Rising, and last `noValue` if there is any.
std::vector<double> distinctHeights(std::span<const double> heightsMetres)
{
    std::set<double> known;
    bool anyUnknown = false;
    for (std::size_t row = 0; row < heightsMetres.size(); ++row) {
        if (!hasValue(heightsMetres[row]))
            anyUnknown = true;
        else if (row == 0 || heightsMetres[row] != heightsMetres[row - 1])
            known.insert(heightsMetres[row]);
    }
    std::vector<double> rising(known.begin(), known.end());
    if (anyUnknown)
        rising.push_back(noValue);
    return rising;
}

// Pressure cannot be read without the height of its sensor.
bool isOfPressure(const Source &source)
{
    return source.format == "pressure" || source.options.find("--sensor-height") != std::string::npos;
}

void addWind(const Project &project, SiteData &data)
{
    UnmergedRows<Series> wind = loadWind(project, data.site.id);
    std::vector<double> heightsMetres = windHeightsOf(project, data, wind);
    constexpr std::string_view heightColumn = "height"; // Only so that each height stays with its row.
    data.windHeightsMetres = distinctHeights(heightsMetres);
    if (data.windHeightsMetres.size() > 1)
        wind.rows.setColumn(heightColumn, std::move(heightsMetres));
    data.windAccounts = mergeByTime(wind.rows, wind.runs);
    data.windHeightsByRowMetres = wind.rows.takeColumn(heightColumn);
    data.wind = std::move(wind.rows);
    data.windMonths = monthBlocks(data.wind.time);
}

void checkAndDecide(SiteData &data, const QualityLimits &limits, std::span<const Edit> decisions,
                    std::span<const SourceId> firstSources)
{
    for (const Row row : checkForImpossibleSeas(data.states, limits)) {
        SourceAccount &account = data.waveAccounts[firstSources[row]];
        account.used -= std::min<std::size_t>(account.used, 1);
        ++account.failed[testsIn(data.states.raisedTests[row] & impossibleSeaTests).front()];
    }
    checkSeaStateSequence(data.states, limits);
    data.statusBeforeEdits = data.states.status;
    for (const RecordSummary &record : data.records)
        if (record.statusBeforeEdits != record.state.status)
            data.statusBeforeEdits[rowAtTime(data.states.time, record.state.time).value()] = record.statusBeforeEdits;
    applyDecisions(data.states, data.statusBeforeEdits, decisions, firstSources);
}

OtherSeries unpackedSeries(const PackedOthers &packed, const std::vector<Quantity> &quantities, std::string_view name)
{
    std::vector<QuantityId> ids{QuantityId(name)};
    for (const Quantity &each : quantities)
        if (each.series() == name && each.id != name)
            ids.push_back(each.id);
    UnmergedRows<Series> all = packed.unpack(ids);
    OtherSeries series{.accounts = mergeByTime(all.rows, all.runs)};
    series.rows = std::move(all.rows);
    series.months = monthBlocks(series.rows.time);
    for (const Quantity &each : quantities)
        if (each.series() == name)
            series.quantities.push_back(fittedTo(each, series.rows[each.id]));
    return series;
}

void addOthersAndListQuantities(const Project &project, const std::shared_ptr<const PackedOthers> &packed,
                                SiteData &data)
{
    const std::vector<QuantityId> otherIds = packed->ids();
    const auto isStored = [&otherIds](const Quantity &each) { return std::ranges::binary_search(otherIds, each.id); };
    for (const Quantity &each : catalogue()) {
        const Series &series = each.isOfWaves() ? data.states : data.wind;
        if ((series.has(each.id) && anyValue(series[each.id])) || isStored(each))
            data.quantities.push_back(each);
    }
    if (!otherIds.empty())
        std::ranges::copy_if(loadOwnQuantities(project), std::back_inserter(data.quantities), isStored);
    data.unpackSeries = [packed, quantities = data.quantities](std::string_view name) {
        return unpackedSeries(*packed, quantities, name);
    };
}

} // namespace

void appendRecord(SeaStateSeries &states, const RecordSummary &record)
{
    SeaState state = record.state;
    // A calm that only counts as 0.25 m has no periods, and no waves.
    if (hasValue(state.tzSeconds))
        state.tm01Seconds = record.t1Seconds;
    states.append(state);
    if (hasValue(state.hmaxMetres)) {
        states.column(quantity::h13).back() = record.waves.highestThirdMetres;
        states.column(quantity::h110).back() = record.waves.highestTenthMetres;
    }
}

Site addSite(Project &project, Site site)
{
    DataChange change(project);
    checkSite(project, site);
    Statement(project.database(),
              "INSERT INTO site (name, depth_m, latitude, longitude, synthetic) VALUES (?, ?, ?, ?, ?)", site.name,
              site.depthMetres, site.latitudeDegrees, site.longitudeDegrees, site.synthetic)
        .run();
    site.id = project.database().lastInsertedId();
    change.commit();
    return site;
}

void updateSite(Project &project, const Site &site, const JobControl &control)
{
    DataChange change(project);
    checkSite(project, site);
    const Site before = project.site(site.id);
    Statement(project.database(), "UPDATE site SET name = ?, depth_m = ?, latitude = ?, longitude = ? WHERE id = ?",
              site.name, site.depthMetres, site.latitudeDegrees, site.longitudeDegrees, site.id)
        .run();
    if (site.depthMetres != before.depthMetres)
        reprocessSite(project, site.id, control);
    change.commit(control);
}

MergedSeaStates loadMergedSeaStates(const Project &project, SiteId id, std::span<const RecordSummary> records,
                                    const Processing &processing)
{
    auto [states, runs] = loadSeaStates(project, id, records.size());
    for (const RecordSummary &record : records)
        appendRecord(states, record);
    runs.push_back({.end = static_cast<Row>(states.size())});
    for (const auto &[chart, source] : loadCharts(project, id)) {
        states.append(seaStateOf(chart, calmLimitAt(processing, chart.time)));
        runs.push_back({source.value_or(0), static_cast<Row>(states.size())});
    }
    MergeResult result = mergeSeaStates(states, runs);
    return {std::move(states), std::move(result.accounts), std::move(result.firstSources)};
}

SiteData loadSiteData(const Project &project, SiteId id)
{
    SiteData data{.site = project.site(id), .records = loadRecordSummaries(project, id)};

    const Processing processing = loadProcessing(project, id);
    data.deployments = processing.deployments;
    MergedSeaStates merged = loadMergedSeaStates(project, id, data.records, processing);
    data.states = std::move(merged.states);
    data.waveAccounts = std::move(merged.accounts);
    const std::vector<Edit> decisions = decisionsOnSeaStates(project, id);
    correctSeaStates(data.states, data.deployments);

    // Only this thread may read the project. Until the checks are done, it reads nothing of the sea states but times.
    std::future<void> checks = std::async(std::launch::async, [&] {
        checkAndDecide(data, processing.limits, decisions, merged.firstSources);
        fillBulkPower(data.states, data.site.depthMetres);
        removePowerOfLonePeriods(data.states);
    });
    data.months = monthBlocks(data.states.time);
    addWind(project, data);
    JoinedWind joined = data.wind.empty() ? JoinedWind() : windAt(data.states.time, data.wind, data.windMonths);
    const auto others = std::make_shared<const PackedOthers>(project, id);
    checks.get();

    if (!data.wind.empty()) {
        data.states.setColumn(quantity::windSpeed, std::move(joined.speedsMetresPerSecond));
        data.states.setColumn(quantity::windDirection, std::move(joined.directionsDegrees));
    }
    addOthersAndListQuantities(project, others, data);
    data.hasPressureRecords = !data.records.empty() && std::ranges::any_of(sourcesOf(project, id), isOfPressure);
    return data;
}

} // namespace spindrift
