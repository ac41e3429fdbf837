#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// A quantity against time, with its gaps along the top. A wave height has a bar for each record, and calms, suspect
/// and edited records in their own colours.
[[nodiscard]] Panel leadingPanel(const Request &request, const QuantityId &id);
/// A quantity as a line, or a direction as dots. No value if the filter leaves none of it.
[[nodiscard]] std::optional<Panel> companionPanel(const Request &request, const QuantityId &id);
/// Labels the time under the last of a figure's panels, and gives the figure a height to suit their number.
void shareTimeAxis(Figure &figure);

/// The leading panel cut into months or years, several to a page.
[[nodiscard]] Presentation presentSeriesInRows(const Request &request);
/// A summary of each quantity of the site, and the series of those beyond the basic ones.
[[nodiscard]] Presentation presentAllQuantities(const Request &request);

} // namespace spindrift
