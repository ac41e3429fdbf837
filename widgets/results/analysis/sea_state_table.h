#pragma once

#include "core/series/observations.h"
#include "widgets/results/analysis/analysis.h"
#include "widgets/results/values/table.h"

namespace spindrift {

/// The table "seastates": some rows of a site, each of which opens its record. After the released columns comes each
/// further quantity that the site has. At a site without waves the rows may be those of another quantity, `along`.
[[nodiscard]] Table seaStateTable(const std::shared_ptr<const SiteData> &data, const SharedRows &rows,
                                  const QuantityId &along = quantity::hs);

/// Some rows of a quantity on its own times, with its direction if that shares them.
[[nodiscard]] Table valuesTable(const QString &tableId, const std::shared_ptr<const SiteData> &data,
                                const SharedRows &rows, const QuantityId &id);

/// The rows at those of the times that the site has.
[[nodiscard]] SharedRows rowsAtTimes(const SiteData &data, std::span<const UtcSeconds> times,
                                     const QuantityId &along = quantity::hs);

/// The same table for rising times, along whichever of the site's series has most of them.
[[nodiscard]] Table tableAtTimes(const std::shared_ptr<const SiteData> &data, std::span<const UtcSeconds> times);

} // namespace spindrift
