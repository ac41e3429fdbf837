#pragma once

#include "core/project/project.h"
#include "core/records/record_analysis.h"
#include "core/support/job_control.h"

namespace spindrift {

/// Returns the site with its new id.
Site addSite(Project &project, Site site);

/// Changes a site's name, depth or position. A new depth changes the power of its records, so they are run again.
void updateSite(Project &project, const Site &site, const JobControl &control = {});

/// Adds the row that a record gives.
void appendRecord(SeaStateSeries &states, const RecordSummary &record);

struct MergedSeaStates
{
    SeaStateSeries states; ///< Before corrections, checks and decisions.
    SourceAccounts accounts;
    std::vector<SourceId> firstSources; ///< As in `MergeResult`.
};

/// The site's tables, spectra, charts and records as one series.
[[nodiscard]] MergedSeaStates loadMergedSeaStates(const Project &project, SiteId id,
                                                  std::span<const RecordSummary> records, const Processing &processing);

/// Merges the site's sources into one series and joins the wind to it. Use `Project::siteData`, which caches this.
[[nodiscard]] SiteData loadSiteData(const Project &project, SiteId id);

} // namespace spindrift
