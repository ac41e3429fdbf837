#include "core/project/site_store.h"

#include "core/project/chart_store.h"
#include "core/project/edit_store.h"
#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "core/project/series_store.h"
#include "core/records/instruments.h"
#include "core/records/sea_state_checks.h"
#include "core/records/tucker_draper.h"
#include "core/series/wind_join.h"
#include "core/spectra/wave_power.h"
#include "core/support/strings.h"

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

} // namespace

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
    change.commit();
}

void removeSite(Project &project, SiteId id)
{
    DataChange change(project);
    Statement(project.database(), "DELETE FROM site WHERE id = ?", id).run();
    Statement(project.database(), "DELETE FROM setting WHERE site_id = ?", id).run();
    Statement(project.database(), "DELETE FROM import WHERE id NOT IN (SELECT import_id FROM source)").run();
    change.commit();
}

SiteData loadSiteData(const Project &project, SiteId id)
{
    SiteData data{.site = project.site(id), .records = loadRecordSummaries(project, id)};
    const Processing processing = loadProcessing(project, id);
    data.deployments = processing.deployments;
    data.states = loadSeaStates(project, id, data.records);
    for (const auto &[chart, source] : loadCharts(project, id))
        data.states.append(seaStateOf(chart, calmLimitAt(processing, chart.time)));

    orderByTime(data.states);
    correctSeaStates(data.states, data.deployments);
    checkSeaStateSequence(data.states, processing.limits);

    data.statusBeforeEdits = data.states.status;
    for (const RecordSummary &record : data.records)
        if (record.statusBeforeEdits != record.state.status)
            data.statusBeforeEdits[rowAtTime(data.states.time, record.state.time).value()] = record.statusBeforeEdits;
    if (const std::vector<Edit> decisions = decisionsOnSeaStates(project, id); !decisions.empty())
        applyDecisions(data.states, data.statusBeforeEdits, decisions, firstSourcesOf(project, id, data.states.time));
    data.months = monthBlocks(data.states.time);
    fillBulkPower(data.states, data.site.depthMetres);

    data.wind = loadWind(project, id);
    orderByTime(data.wind);
    data.windMonths = monthBlocks(data.wind.time);
    joinWind(data.states, data.wind, data.windMonths);
    return data;
}

} // namespace spindrift
