#pragma once

#include "core/model/edit.h"
#include "core/project/project.h"
#include "core/support/job_control.h"

#include <map>

namespace spindrift {

/// Stores edits as one change, logs them, and works out their records again. Returns their ids.
std::vector<EditId> addEdits(Project &project, SiteId site, std::span<const Edit> edits, const std::string &note,
                             const JobControl &control = {});

/// Withdraws edits or puts them back in force. Nothing is deleted, and this too is logged.
void setEditsInForce(Project &project, SiteId site, std::span<const EditId> ids, bool inForce, const std::string &note,
                     const JobControl &control = {});

/// The edits in force, oldest first: of one record, or of the site's imported sea states.
[[nodiscard]] std::vector<Edit> editsOfRecord(const Project &project, RecordId record);
[[nodiscard]] std::vector<Edit> decisionsOnSeaStates(const Project &project, SiteId site);

/// Withdraws, and logs, the decisions that no longer reach any sea state, as after an import is removed. Returns them.
std::vector<EditId> withdrawLapsedDecisions(Project &project, SiteId site);

struct LogEntry
{
    UtcSeconds time = 0;
    std::string user;
    std::string event; ///< "edit", "withdraw", "restore", or what else was changed: "limits", "deployments", "charts",
                       ///< "checks", "rescue".
    std::string note;
    std::optional<Edit> edit;
    bool inForce = false; ///< Of the edit, now.
};

void logChange(Project &project, SiteId site, std::string_view event, const std::string &note,
               std::optional<EditId> edit = std::nullopt);
[[nodiscard]] std::vector<LogEntry> editLog(const Project &project, SiteId site);

} // namespace spindrift
