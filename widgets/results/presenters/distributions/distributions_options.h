#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

namespace distributions_option {
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] ChoiceOption<QString> period();
[[nodiscard]] NumberOption classWidth();
[[nodiscard]] NumberOption periodClass();
[[nodiscard]] ChoiceOption<int> sectors();
} // namespace distributions_option

} // namespace spindrift
