#pragma once

#include "core/project/source_store.h"

namespace spindrift {

// A source keeps all its rows, even those that an earlier source also has, so that removing one loses nothing of the
// other.

void storeSeaStates(Project &project, SourceId source, const SeaStateSeries &states);
void storeWind(Project &project, SourceId source, const WindSeries &wind);

/// The rows of all the site's sources, in the order they were imported, and then those of its `records`.
/// Rows that only describe the sea of a record, or of another source's spectrum, are left out.
[[nodiscard]] SeaStateSeries loadSeaStates(const Project &project, SiteId site, std::span<const RecordSummary> records);
[[nodiscard]] WindSeries loadWind(const Project &project, SiteId site);

/// For each of the rising times, the first source of a table or of spectra that has it; zero if none has.
[[nodiscard]] std::vector<SourceId> firstSourcesOf(const Project &project, SiteId site,
                                                   std::span<const UtcSeconds> times);

/// Lets `change` rewrite each stored block of sea states that holds rows of this origin.
void rewriteSeaStates(Project &project, SiteId site, Origin origin,
                      const std::function<void(SourceId, SeaStateSeries &)> &change);

} // namespace spindrift
