#pragma once

#include "core/project/project.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// The table "sites": what each site holds.
[[nodiscard]] Table sitesTable(const Project &project, std::span<const Site> sites);

/// The table "sources": the files behind the sites, with their checksums.
[[nodiscard]] Table sourcesTable(const Project &project, std::span<const Site> sites);

} // namespace spindrift
