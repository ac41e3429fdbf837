#pragma once

#include "core/extremes/conditional_model.h"
#include "widgets/results/options/option.h"

namespace spindrift {

enum class ContourMethod { Direct, Omae2020, Dnv };

namespace contours_option {
[[nodiscard]] ChoiceOption<QString> against();
[[nodiscard]] ChoiceOption<ContourMethod> method();
[[nodiscard]] SwitchOption anchor();
[[nodiscard]] ChoiceOption<ContourRadius> radius();
[[nodiscard]] NumberOption duration();
[[nodiscard]] NumbersOption pick();
} // namespace contours_option

} // namespace spindrift
