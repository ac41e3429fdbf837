#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

// A wave energy device, by its power matrix or its outputs.
namespace device_option {
[[nodiscard]] FileOption matrix();
[[nodiscard]] FileOption outputs();
[[nodiscard]] SwitchOption interpolate();
[[nodiscard]] NumberOption width();
[[nodiscard]] NumberOption rated();
[[nodiscard]] ChoiceOption<QString> matrixPeriod();
} // namespace device_option

[[nodiscard]] std::vector<Option> deviceOptions();

} // namespace spindrift
