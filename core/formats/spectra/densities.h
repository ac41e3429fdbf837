#pragma once

#include "core/formats/input/lines.h"
#include "core/model/spectrum.h"

namespace spindrift {

/// A density in a field of this line; `noValue` for a word such as NaN or a negative code. Fails on any other text.
[[nodiscard]] double densityIn(std::string_view field, const Lines &lines);

/// Removes the bands at either end that have no density, which is how instruments mark the limits of their range.
/// A spectrum without any density stays as it is. It must not be two-dimensional.
void dropEmptyEndBands(Spectrum &spectrum);

} // namespace spindrift
