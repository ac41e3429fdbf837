#pragma once

#include "widgets/results/analysis/report_part.h"

namespace spindrift {

[[nodiscard]] ReportPart longTermReport();

} // namespace spindrift
