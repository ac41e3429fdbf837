#pragma once

#include "core/model/site.h"

#include <QString>

#include <span>

namespace spindrift {

/// What a site must hold for a view or a tab to have anything to show.
enum class Need { Values, Waves, Periods, Directions, Wind, Spectra, ThreeYears, Neighbour };

/// What is needed, as a sentence; empty if the site has it. It is quick, and takes no account of the filter.
[[nodiscard]] QString unmetNeed(Need need, const SiteData &data, std::span<const Site> sites);

} // namespace spindrift
