#pragma once

#include "widgets/results/options/option.h"

#include <QPageLayout>

namespace spindrift {

namespace page_option {
[[nodiscard]] TextOption title();
[[nodiscard]] TextOption client();
[[nodiscard]] TextOption author();
[[nodiscard]] TextOption reference();
[[nodiscard]] TextOption date();
[[nodiscard]] ChoiceOption<QPageSize::PageSizeId> paper();
[[nodiscard]] ChoiceOption<QPageLayout::Orientation> orientation();
[[nodiscard]] NumberOption margin();
[[nodiscard]] SwitchOption runningHeads();
[[nodiscard]] SwitchOption grey();
} // namespace page_option

[[nodiscard]] std::vector<Option> pageOptions();

} // namespace spindrift
