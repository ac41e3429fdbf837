#pragma once

#include "core/project/project.h"
#include "core/project/project_check.h"

namespace spindrift {

/// Makes the rows that were copied from a damaged project fit together again, and adds to `faults` what that shows to
/// be lost. A project without any fault is left as it is. The faults go into the sites' logs.
void mendRescuedProject(Project &project, std::vector<ProjectFault> &faults, const JobControl &control);

/// Whether the site's log holds faults of a project that it was rescued from.
[[nodiscard]] bool wasRescued(const Project &project, SiteId site);

} // namespace spindrift
