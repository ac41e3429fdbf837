#pragma once

#include "core/project/project.h"
#include "core/project/source_store.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// The table "sites": what each site holds.
[[nodiscard]] Table sitesTable(const Project &project, std::span<const Site> sites);

/// The table "sources": the files behind the sites, with their checksums.
[[nodiscard]] Table sourcesTable(const Project &project, std::span<const Site> sites);

/// The table "columns": what became of each column or variable of those files.
[[nodiscard]] Table columnsTable(const Project &project, std::span<const Site> sites);

/// The same for one file.
[[nodiscard]] Table columnsTable(const Project &project, const Source &source);

/// The same for a report: a column that many files share is given once, and those that are not used are named in the
/// note.
[[nodiscard]] Table distinctColumnsTable(const Project &project, const Site &site);

} // namespace spindrift
