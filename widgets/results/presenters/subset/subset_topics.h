#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

[[nodiscard]] Presentation presentSubsetMatch(const Request &request);
[[nodiscard]] Presentation presentSubsetQuotas(const Request &request);
[[nodiscard]] Presentation presentSubsetIndex(const Request &request);
[[nodiscard]] Presentation presentTestSet(const Request &request);
[[nodiscard]] Presentation presentCellMembers(const Request &request);
[[nodiscard]] Presentation presentTestSetSpectra(const Request &request);
[[nodiscard]] Presentation presentProductivity(const Request &request);

[[nodiscard]] Outcome filesOfSubset(const Request &request);
[[nodiscard]] Outcome filesOfTestSet(const Request &request);

/// The buttons that store, import, type and write.
[[nodiscard]] std::vector<Tool> subsetTools();

} // namespace spindrift
