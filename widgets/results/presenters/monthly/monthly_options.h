#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

namespace monthly_option {
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] ChoiceOption<int> firstMonth();
[[nodiscard]] ChoiceOption<QString> statistic();
[[nodiscard]] NumberOption leastReturn();
[[nodiscard]] SiteOption windFrom();
[[nodiscard]] NumberOption shortestGap();
} // namespace monthly_option

} // namespace spindrift
