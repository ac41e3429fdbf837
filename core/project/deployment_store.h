#pragma once

#include "core/project/project.h"
#include "core/support/job_control.h"

namespace spindrift {

/// In time order.
[[nodiscard]] std::vector<Deployment> loadDeployments(const Project &project, SiteId site);

/// Replaces the site's deployments, and works out its data again from what was imported.
void changeDeployments(Project &project, SiteId site, std::vector<Deployment> deployments,
                       const JobControl &control = {});

/// Puts deployments in time order. Throws `UsageError` if two overlap or one contradicts itself.
void checkDeployments(std::vector<Deployment> &deployments);

} // namespace spindrift
