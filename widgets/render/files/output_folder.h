#pragma once

#include "core/support/job_control.h"
#include "widgets/results/analysis/actions.h"

namespace spindrift {

/// Writes files into a folder, which must be new or empty so that two sets are never mixed.
/// After an error or a Cancel none of them is left.
void writeOutputFolder(const QString &folder, std::span<const OutputFile> files, const JobControl &control = {});

} // namespace spindrift
