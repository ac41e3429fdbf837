#pragma once

#include "widgets/results/options/option.h"

namespace spindrift {

enum class RowLength { Month, Year };

/// Whether a quantity's panel has a released flag of its own, such as "--show-tz".
[[nodiscard]] bool hasPanelSwitch(const Quantity &each);
[[nodiscard]] SwitchOption panelSwitch(const Quantity &each);

namespace series_option {
[[nodiscard]] QuantityOption quantity();
[[nodiscard]] QuantitiesOption show();
[[nodiscard]] ChoiceOption<RowLength> row();
} // namespace series_option

} // namespace spindrift
