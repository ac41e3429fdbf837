#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

// The scatter diagram split by season, by month and by direction.

[[nodiscard]] Presentation presentSeasonalScatter(const Request &request);
[[nodiscard]] Presentation presentMonthlyScatter(const Request &request);
[[nodiscard]] Presentation presentSectorScatter(const Request &request);

/// "matrix_1" to "matrix_12", and "matrix_N" to "matrix_NW".
[[nodiscard]] QStringList monthMatrixIds();
[[nodiscard]] QStringList sectorMatrixIds();

} // namespace spindrift
