#pragma once

// The long-term wind, the quotas and the winds of the members, as figures and tables.

#include "widgets/results/analysis/site_subset.h"

namespace spindrift {

/// The shares of the classes of speed and of the sectors: in the subset, in the long term and over the wave records.
[[nodiscard]] std::vector<Panel> windMatchPanels(const SiteData &data, const SiteSubset &subset,
                                                 const Selection &whole);

/// The long-term wind beside the year's quotas, and then the quotas of each season.
[[nodiscard]] std::vector<Figure> quotaFigures(const std::shared_ptr<const SiteSubset> &subset,
                                               bool southernHemisphere);

/// The table "wind_table", in the layout in which wind tables are imported.
[[nodiscard]] Table longTermWindTable(const WindTable &wind);

/// The table "quotas", or with `onlyShort` the table "shortfall".
[[nodiscard]] Table quotaTable(const std::shared_ptr<const SiteSubset> &subset, bool southernHemisphere,
                               bool onlyShort);

} // namespace spindrift
