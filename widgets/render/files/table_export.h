#pragma once

#include "core/support/job_control.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// Writes a table in the format that the path's suffix names.
void exportTable(const Table &whole, const QString &path, const JobControl &control = {});

} // namespace spindrift
