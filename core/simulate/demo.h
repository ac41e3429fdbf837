#pragma once

#include "core/project/project.h"

namespace spindrift {

/// Fills an empty project with two synthetic neighbouring sites: ten years of sea states and wind at each, and a
/// month of three-axis records, some hit by interference, at the first. The result is the same every time.
void fillWithDemo(Project &project, const JobControl &control = {});

} // namespace spindrift
