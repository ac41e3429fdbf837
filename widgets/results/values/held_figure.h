#pragma once

#include "widgets/results/values/figure.h"

namespace spindrift {

/// The figure with the lines, bars and roses of an earlier one in grey, under the legend `name`. A panel whose axes are
/// not those of the earlier figure's is left as it is.
[[nodiscard]] Figure withHeldFigure(Figure figure, const Figure &held, const QString &name);

} // namespace spindrift
