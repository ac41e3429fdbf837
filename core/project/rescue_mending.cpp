#include "core/project/rescue_mending.h"

#include "core/project/edit_store.h"
#include "core/project/processing_store.h"
#include "core/project/removal.h"
#include "core/project/series_store.h"
#include "core/project/sound_rows.h"
#include "core/project/spectrum_store.h"

namespace spindrift {
namespace {

constexpr std::string_view rescueEvent = "rescue";

// Only loading shows whether a record's results hold, and whether the parts of a site still fit together.
bool canBeLoaded(const Project &project, SiteId site)
{
    try {
        return project.siteData(site) != nullptr;
    } catch (const DataError &) {
        return false;
    }
}

bool lacksSpectraOfRecords(Project &project, SiteId site)
{
    return Statement(project.database(),
                     "SELECT 1 FROM record JOIN record_result ON record_id = id WHERE site_id = ?1 AND tz IS NOT NULL "
                     "AND time NOT IN (SELECT time FROM spectrum WHERE site_id = ?1 AND origin = ?2)",
                     site, Origin::Record)
        .next();
}

// A sea state whose spectrum is lost goes on as a row of statistics.
void doWithoutLostSpectra(Project &project, const Site &site, std::vector<ProjectFault> &faults)
{
    DataChange change(project);
    std::vector<UtcSeconds> times;
    rewriteSeaStates(project, site.id, Origin::Spectrum, [&](SourceId source, SeaStateSeries &states) {
        for (std::size_t row = 0; row < states.size(); ++row) {
            if (states.origin[row] != Origin::Spectrum ||
                loadImportedSpectrum(project, site.id, source, states.time[row]))
                continue;
            states.origin[row] = Origin::Table;
            times.push_back(states.time[row]);
        }
    });
    if (times.empty())
        return;
    change.commit();
    const auto [first, last] = std::ranges::minmax(times);
    faults.push_back({site.name, Words::tr("Spectra that are lost: %1, from %2 to %3. Their sea states are kept.")
                                     .with(times.size(), formatIsoTime(first), formatIsoTime(last))});
}

// They are forgotten, or they would be refused as already imported.
void forgetEmptiedFiles(Project &project, const Site &site, std::vector<ProjectFault> &faults)
{
    DataChange change(project);
    std::vector<std::string> names;
    for (Statement file(project.database(),
                        "DELETE FROM source WHERE site_id = ? AND rows_read > 0 "
                        "AND id NOT IN (SELECT source_id FROM series_block JOIN series_column ON id = block_id) "
                        "AND id NOT IN (SELECT source_id FROM record) "
                        "AND id NOT IN (SELECT source_id FROM chart WHERE source_id IS NOT NULL) RETURNING file_name",
                        site.id);
         file.next();)
        names.push_back(file.text(0));
    change.commit();
    if (!names.empty())
        faults.push_back(
            {site.name, Words::tr("Files whose data are all lost: %1.").with(names.size()) + someOf(names)});
}

// Stored results may be damaged, or may rest on an edit, a limit or a deployment that is lost.
bool canBeWorkedOutAgain(Project &project, SiteId site, const JobControl &control)
{
    try {
        reprocessSite(project, site, control);
    } catch (const DataError &) {
        return false;
    }
    return canBeLoaded(project, site);
}

// A fault of no known site may be of any.
void logFaults(Project &project, const std::vector<ProjectFault> &faults)
{
    DataChange change(project);
    for (const Site &site : project.sites())
        for (const ProjectFault &fault : faults)
            if (fault.site.empty() || fault.site == site.name)
                logChange(project, site.id, rescueEvent, fault.what);
    change.commit();
}

} // namespace

void mendRescuedProject(Project &project, std::vector<ProjectFault> &faults, const JobControl &control)
{
    const bool wereRowsSound = faults.empty();
    for (const Site &site : project.sites()) {
        if (wereRowsSound && (!canBeLoaded(project, site.id) || lacksSpectraOfRecords(project, site.id)))
            faults.push_back(
                {site.name, Words::tr("Some of its stored results are damaged, and are worked out again.")});
        try {
            doWithoutLostSpectra(project, site, faults);
        } catch (const DataError &) {
            faults.push_back({site.name, Words::tr("Its spectra cannot be read.")});
        }
    }
    if (faults.empty())
        return;
    for (const Site &site : project.sites()) {
        forgetEmptiedFiles(project, site, faults);
        if (canBeWorkedOutAgain(project, site.id, control))
            continue;
        std::ignore = removeSite(project, site.id, control);
        faults.push_back(
            {site.name,
             Words::tr("What is left of the site cannot be opened, so it is left out. Import its files again.")});
    }
    logFaults(project, faults);
}

bool wasRescued(const Project &project, SiteId site)
{
    return Statement(project.database(), "SELECT 1 FROM log WHERE site_id = ? AND event = ?", site, rescueEvent).next();
}

} // namespace spindrift
