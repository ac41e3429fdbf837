#pragma once

#include "core/model/edit.h"
#include "core/project/source_store.h"
#include "core/support/job_control.h"

namespace spindrift {

/// What was taken out of a project. It waits in temporary tables until the project is closed, so that it can be put
/// back with every id, edit and setting.
struct Removal
{
    std::int64_t number = 0;
    std::size_t sourceCount = 0;
    std::vector<std::pair<SiteId, std::vector<EditId>>> lapsedDecisions; ///< Withdrawn along with it.
};

/// Removes a site with all its data and settings.
Removal removeSite(Project &project, SiteId site, const JobControl &control = {});

/// Removes all that an import gave one site, or every site, with the edits of its records. The sites stay.
/// Throws `UsageError` if there is no such import.
Removal removeImport(Project &project, ImportId import, std::optional<SiteId> site = {},
                     const JobControl &control = {});

/// Puts it back, once. Throws `DataError` if another site has taken its name meanwhile.
void restoreRemoval(Project &project, const Removal &removal, const JobControl &control = {});

} // namespace spindrift
