#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

// How a wind-matched subset is drawn.
namespace draw_option {
[[nodiscard]] WholeNumberOption size();
[[nodiscard]] WholeNumberOption seed();
[[nodiscard]] SiteOption windSite();
[[nodiscard]] SwitchOption spectraOnly();
[[nodiscard]] FileOption windTable();
} // namespace draw_option

[[nodiscard]] std::vector<Option> drawOptions();

} // namespace spindrift
