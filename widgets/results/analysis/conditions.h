#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

// The filter's conditions: its sectors and ranges.

[[nodiscard]] Request withoutConditions(Request request);

/// The quantity that a range tests. The filter is the same for all sites, so this one may never have heard of it.
[[nodiscard]] Quantity quantityOfRange(const SiteData &data, const QuantityRange &range);

/// Which quantity of a condition the site lacks, as a sentence; empty if it has them all.
[[nodiscard]] QString whyConditionsFail(const SiteData &data, const Filter &filter);

/// Rows that lack what a condition tests never meet it, so a result may rest on a small part of the site's years.
[[nodiscard]] Warnings conditionWarnings(const Request &request, const QuantityId &id = quantity::hs);

} // namespace spindrift
