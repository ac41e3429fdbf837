#pragma once

#include "core/model/job_control.h"
#include "core/project/project.h"
#include "core/records/record_analysis.h"

namespace spindrift {

[[nodiscard]] Processing loadProcessing(Project &project, SiteId site);

/// Works out the site's records and imported spectra again from what was imported, under its present settings.
void reprocessSite(Project &project, SiteId site, const JobControl &control = {});

/// What the records would give under other settings. Nothing is stored.
[[nodiscard]] std::vector<RecordSummary> summariesUnder(Project &project, std::span<const RecordId> records,
                                                        const Processing &processing, const JobControl &control = {});

} // namespace spindrift
