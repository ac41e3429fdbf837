#pragma once

#include "widgets/results/analysis/calendar.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/conditions.h"
#include "widgets/results/presenters/persistence/persistence_options.h"

namespace spindrift {

[[nodiscard]] Presentation presentSpellSummary(const Request &request);
[[nodiscard]] Presentation presentLeastDurations(const Request &request);
[[nodiscard]] Presentation presentSpellList(const Request &request);
[[nodiscard]] Presentation presentWeatherWindows(const Request &request);

/// Gives a figure its caption and the result its warnings, or says why there is nothing to show.
[[nodiscard]] Presentation framedPersistence(const Request &request, Figure figure, std::vector<Table> tables);

/// The quantity that the options ask for.
[[nodiscard]] ShownQuantity followedQuantity(const Request &request);

} // namespace spindrift
