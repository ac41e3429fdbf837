#pragma once

#include "core/compare/long_term.h"
#include "widgets/results/options/option.h"

namespace spindrift {

namespace longterm_option {
[[nodiscard]] SiteOption with();
[[nodiscard]] ChoiceOption<TransferMethod> method();
[[nodiscard]] ChoiceOption<SectorBasis> sectorsBy();
[[nodiscard]] NumberOption lag();
[[nodiscard]] SwitchOption fillGaps();
[[nodiscard]] TextOption store();
} // namespace longterm_option

} // namespace spindrift
