#pragma once

#include "core/project/importer.h"
#include "core/project/project.h"

#include <QStringList>

namespace spindrift {

/// Keeps what an import did with each of its sites, for as long as it is their latest.
void keepImportOutcome(Project &project, const ImportReport &report);

/// The counts, the warnings and the files passed over, a sentence each. Empty if none is kept.
[[nodiscard]] QStringList latestImportOutcome(const Project &project, SiteId site);

} // namespace spindrift
