#pragma once

#include "core/project/database.h"
#include "core/project/project_check.h"

namespace spindrift {

/// Copies the sound rows of a project into an empty one of the same format, and lists the rest.
[[nodiscard]] std::vector<ProjectFault> copySoundRows(Database &from, Database &to, const JobControl &control);

} // namespace spindrift
