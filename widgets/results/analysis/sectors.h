#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

/// The same request for waves and wind from every direction.
[[nodiscard]] Request withoutSectors(Request request);

/// Records without a direction pass no sector, so a result may rest on a small part of the site's years.
[[nodiscard]] QStringList sectorWarnings(const Request &request);

} // namespace spindrift
