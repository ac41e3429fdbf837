#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

namespace power_option {
[[nodiscard]] NumbersOption levels();
[[nodiscard]] NumberOption hsClass();
[[nodiscard]] NumberOption periodClass();
[[nodiscard]] ChoiceOption<int> sectors();
[[nodiscard]] TimeOption record();
} // namespace power_option

} // namespace spindrift
