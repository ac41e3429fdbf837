#pragma once

// Decides what of a result is fit to print. A view may show an empty frame or a rash fit; a client's report may not.

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// Days from the first value of the site's leading quantity to the last, within the dates of the filter.
[[nodiscard]] double spanDays(const Request &request);

/// The topic without its empty frames, or the reason why the records are too short for it.
[[nodiscard]] Presentation presentForPrinting(const Analysis &analysis, const Topic &topic, const Request &request);

} // namespace spindrift
