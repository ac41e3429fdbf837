#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// One Hs bar per record, with calms, suspect and edited records in their own colours and gaps along the top.
[[nodiscard]] Panel heightPanel(const Request &request);

/// The height panel cut into months or years, several to a page.
[[nodiscard]] Presentation presentSeriesInRows(const Request &request);

/// Another column of the sea states, or the site's wind, against time. No value if there are no such data.
[[nodiscard]] std::optional<Panel> companionPanel(const Request &request, const QString &quantityId);

} // namespace spindrift
