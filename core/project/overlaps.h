#pragma once

// How the rows of a file stand to those that a site already has.

#include "core/model/site.h"

#include <set>

namespace spindrift {

/// Adds rising times to rising `known`, and returns the positions of those that were not there.
std::vector<Row> mergeNewTimes(std::vector<UtcSeconds> &known, std::span<const UtcSeconds> times);

/// Keeps the times of spectra without a direction, unless the site had one `before`, which may be null.
/// Returns how many of them these rows give one.
std::size_t noteDirections(std::set<UtcSeconds> &undirectedTimes, const SeaStateSeries &states, const SiteData *before);

/// Rows that are left out for their times, although they would correct or complete those that the site has.
[[nodiscard]] std::size_t countOutrankedRows(const SiteData &before, const SeaStateSeries &states);

} // namespace spindrift
