#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

namespace persistence_option {
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] SwitchOption calms();
[[nodiscard]] NumbersOption thresholds();
[[nodiscard]] NumberOption threshold();
[[nodiscard]] NumbersOption durations();
[[nodiscard]] SwitchOption wholeRecords();
[[nodiscard]] NumberOption jobHours();
[[nodiscard]] NumberOption hsLimit();
[[nodiscard]] NumberOption windLimit();
[[nodiscard]] NumberOption maxGap();
} // namespace persistence_option

} // namespace spindrift
