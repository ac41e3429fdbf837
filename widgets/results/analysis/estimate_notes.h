#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

// What is said wherever an estimated site shows. Each gives nothing for a site that was measured.

/// Which sites it was made from, and how.
[[nodiscard]] QString estimateSentence(const Request &request);

/// The same, with what it may be used for.
[[nodiscard]] QString estimateCaution(const Request &request);

/// That a site which it was made from has changed since, or is gone.
[[nodiscard]] Warnings staleEstimateWarnings(const Request &request);

[[nodiscard]] Warnings estimatedExtremesWarnings(const Site &site);

} // namespace spindrift
