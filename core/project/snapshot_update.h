#pragma once

#include "core/project/project.h"

namespace spindrift {

/// Commits a change that only made, withdrew or restored edits in these spans of time. Loading a long site again would
/// hold the operator up, so where the edits cannot reach other rows they are carried into a copy of its snapshot.
void commitEdits(Project &project, DataChange &change, SiteId site, std::span<const TimeRange> spans,
                 const JobControl &control);

} // namespace spindrift
