#pragma once

#include "app/commands/command.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// The command of an analysis, run on files that its options name and no other data.
[[nodiscard]] Command commandOnFiles(const FileCommand &declared, const Command &ofAnalysis);

} // namespace spindrift
