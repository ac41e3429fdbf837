#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

enum class SpectraGrouping { Height, Season, Sector };

namespace spectra_option {
[[nodiscard]] TimeOption record();
[[nodiscard]] SwitchOption shapes();
[[nodiscard]] ChoiceOption<SpectraGrouping> by();
[[nodiscard]] NumberOption hsClass();
} // namespace spectra_option

} // namespace spindrift
