#pragma once

#include "core/model/site.h"

namespace spindrift {

/// One quantity of a site on its own times. It points into the `SiteData`.
struct Observations
{
    const Quantity *quantity = nullptr;
    const Series *series = nullptr; ///< With the other quantities that share these times.
    std::span<const UtcSeconds> times;
    std::span<const double> values;
    std::span<const Status> statuses; ///< Only sea states have them; other rows all count.
    const std::vector<MonthBlock> *months = nullptr;

    [[nodiscard]] bool areSeaStates() const { return quantity->isOfWaves(); }
    [[nodiscard]] bool counts(Row row) const { return statuses.empty() || spindrift::counts(statuses[row]); }
    [[nodiscard]] bool isCalmSea(Row row) const { return !statuses.empty() && statuses[row] == Status::Calm; }
};

/// Throws `UsageError` for an id that is neither built in nor the site's own.
[[nodiscard]] Observations observationsOf(const SiteData &data, std::string_view quantityId);

} // namespace spindrift
