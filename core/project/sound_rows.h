#pragma once

#include "core/project/database.h"
#include "core/project/project_check.h"

namespace spindrift {

/// To end a fault's words with: the first few labels and the last, in brackets after a space. Empty if there are none.
[[nodiscard]] std::string someOf(std::vector<std::string> labels);

/// Copies the sound rows of a project into an empty one of the same format, and lists the rest.
[[nodiscard]] std::vector<ProjectFault> copySoundRows(Database &from, Database &to, const JobControl &control);

} // namespace spindrift
