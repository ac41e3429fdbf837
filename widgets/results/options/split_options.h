#pragma once

#include "core/spectra/sea_and_swell.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace split_option {
[[nodiscard]] ChoiceOption<SplitMethod> method();
[[nodiscard]] NumberOption frequency();
} // namespace split_option

/// The setting with the options of the Spectra view, whose split all other views follow.
inline constexpr const char *splitSetting = "options/spectra";

} // namespace spindrift
