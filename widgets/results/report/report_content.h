#pragma once

#include "widgets/results/report/item_results.h"
#include "widgets/results/report/report_blocks.h"
#include "widgets/results/report/report_layout.h"

namespace spindrift {

/// What one result item shows, before the user's words are put in.
[[nodiscard]] Presentation presentItem(const ReportItem &item, const Request &request);

/// Runs every item through its presenter. `request` gives the site and the report's filter. Items without data are
/// left out, as are sections left empty. An item that fails is named in its place, and the rest is made. Any thread may
/// call it.
[[nodiscard]] ReportContent composeReport(const ReportLayout &layout, const Request &request, ReportResults &results);

} // namespace spindrift
