#pragma once

#include "core/model/site.h"
#include "core/series/quantity_range.h"

#include <optional>
#include <vector>

class QWidget;

namespace spindrift {

/// Lets the user add, change and remove the filter's ranges. No value if they cancel.
[[nodiscard]] std::optional<std::vector<QuantityRange>> editRanges(QWidget *parent, const SiteData &data,
                                                                   const std::vector<QuantityRange> &ranges);

} // namespace spindrift
