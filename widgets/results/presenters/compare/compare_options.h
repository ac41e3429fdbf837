#pragma once

#include "core/compare/pairing.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace compare_option {
[[nodiscard]] SiteOption with();
[[nodiscard]] NumberOption lag();
[[nodiscard]] ChoiceOption<ComparedQuantity> quantity();
[[nodiscard]] SiteOption windSite();
[[nodiscard]] TextOption sectors();
[[nodiscard]] NumberOption maxLag();
[[nodiscard]] NumbersOption lags();
[[nodiscard]] NumberOption classWidth();
[[nodiscard]] NumbersOption cell();
[[nodiscard]] ChoiceOption<bool> infillsSubset();
[[nodiscard]] NumberOption hsClass();
[[nodiscard]] SwitchOption matchHeights();
} // namespace compare_option

} // namespace spindrift
