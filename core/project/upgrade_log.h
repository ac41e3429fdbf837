#pragma once

#include "core/project/project.h"

namespace spindrift {

/// Sea states are checked whenever a site is loaded, so a newer version can change what counts in an older project.
/// This writes what changed into each site's log.
void logResultsOfUpgrade(Project &project, int formerFormat);

} // namespace spindrift
