#pragma once

#include "widgets/results/analysis/scatter_panel.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace scatter_option {
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] QuantityOption against();
[[nodiscard]] NumberOption yClass();
[[nodiscard]] NumberOption xClass();
[[nodiscard]] ChoiceOption<ScatterMeasure> measure();
[[nodiscard]] ChoiceOption<ShareForm> shareForm();
[[nodiscard]] SwitchOption contours();
[[nodiscard]] SwitchOption lines();
[[nodiscard]] SwitchOption margins();
} // namespace scatter_option

} // namespace spindrift
