#pragma once

#include "widgets/results/design/study.h"

namespace spindrift {

/// What the user should settle before trusting the site's results. Each row links to where that is done.
[[nodiscard]] Table attentionTable(const Study &heights);

/// The numbers that most readers want first. Each row links to the view that it comes from.
[[nodiscard]] Table keyNumbersTable(const Study &heights);

/// A row for each quantity, filled where it has values.
[[nodiscard]] Figure timelineFigure(const Request &request);

} // namespace spindrift
