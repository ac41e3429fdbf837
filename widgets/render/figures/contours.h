#pragma once

#include "widgets/results/values/layers.h"

namespace spindrift {

/// The line through evenly spaced cells along which their value, interpolated between centres, is `level`.
/// Blank cells count as zero. The points come in pairs, with a break after each.
[[nodiscard]] std::vector<QPointF> contourOf(const Cells &cells, double level);

} // namespace spindrift
