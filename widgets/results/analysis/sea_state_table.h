#pragma once

#include "core/model/site.h"
#include "widgets/results/values/table.h"

#include <memory>

namespace spindrift {

using SharedRows = std::shared_ptr<const std::vector<Row>>;

/// The table "seastates": some rows of a site, each of which opens its record.
[[nodiscard]] Table seaStateTable(const std::shared_ptr<const SiteData> &data, const SharedRows &rows);

/// The rows at those of the times that the site has.
[[nodiscard]] SharedRows rowsAtTimes(const SiteData &data, std::span<const UtcSeconds> times);

} // namespace spindrift
