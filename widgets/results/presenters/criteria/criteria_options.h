#pragma once

#include "core/extremes/design_criteria.h"
#include "core/extremes/group_values.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace criteria_option {
[[nodiscard]] NumbersOption years();
[[nodiscard]] ChoiceOption<QString> period();
[[nodiscard]] ChoiceOption<WaveLaw> heightLaw();
[[nodiscard]] ChoiceOption<WaveLaw> crestLaw();
[[nodiscard]] NumberOption waterRise();
[[nodiscard]] NumberOption windAt();
[[nodiscard]] NumberOption windAveraging();
[[nodiscard]] ChoiceOption<Grouping> by();
[[nodiscard]] ChoiceOption<QString> groupValue();
} // namespace criteria_option

} // namespace spindrift
