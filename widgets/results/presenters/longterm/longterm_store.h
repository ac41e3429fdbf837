#pragma once

#include "widgets/results/analysis/actions.h"

namespace spindrift {

/// "--store NAME", and the button that does the same.
[[nodiscard]] CommandAction storeEstimateAction();
[[nodiscard]] Tool storeEstimateTool();

} // namespace spindrift
