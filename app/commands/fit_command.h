#pragma once

#include "app/commands/command.h"

namespace spindrift {

/// The command `extremes` for a histogram and a table of monthly maxima, with no other data.
[[nodiscard]] Command fitCommand();

} // namespace spindrift
