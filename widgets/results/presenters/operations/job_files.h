#pragma once

#include "widgets/results/analysis/actions.h"

namespace spindrift {

/// The buttons that open and save a job's file.
[[nodiscard]] std::vector<Tool> jobFileTools();

/// "--store", which makes a file's job the one that the site keeps.
[[nodiscard]] CommandAction storeJobAction();

} // namespace spindrift
