#pragma once

#include "core/model/site.h"
#include "widgets/results/values/figure.h"

#include <optional>
#include <span>

namespace spindrift {

/// A chart of the sea around a site, with the coast and with the others that have a position. A click on one opens it.
/// Nothing if the site itself has none.
[[nodiscard]] std::optional<Figure> siteMap(const Site &site, std::span<const Site> others);

/// As "43.201° N, 69.127° W". Empty for a site without a position.
[[nodiscard]] QString positionText(const Site &site);

} // namespace spindrift
