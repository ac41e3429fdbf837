#pragma once

#include "core/project/source_store.h"

namespace spindrift {

// A source keeps all its rows, even those that an earlier source also has, so that removing one loses nothing of the
// other.

void storeSeaStates(Project &project, SourceId source, const SeaStateSeries &states);
void storeWind(Project &project, SourceId source, const WindSeries &wind);

/// The rows of all the site's sources, in the order they were imported, with room for `spareRows` more.
[[nodiscard]] SeaStateSeries loadSeaStates(Project &project, SiteId site, std::size_t spareRows = 0);
[[nodiscard]] WindSeries loadWind(Project &project, SiteId site);

/// Lets `change` rewrite each stored block of sea states that holds rows of this origin.
void rewriteSeaStates(Project &project, SiteId site, Origin origin,
                      const std::function<void(SourceId, SeaStateSeries &)> &change);

} // namespace spindrift
