#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

/// The options of the subset, the test sets and the productivity.
[[nodiscard]] std::vector<Option> subsetOptions();

} // namespace spindrift
