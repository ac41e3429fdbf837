#pragma once

#include "core/model/spectrum.h"

namespace spindrift {

/// Even bands without energy, to be filled by `addRebinned`.
[[nodiscard]] Spectrum evenBands(double firstCentreHz, double widthHz, std::size_t count);

/// Adds the variance of each band of `source` to the bands of `target` that it overlaps, in proportion.
/// What lies beyond the target's bands is lost. The target's bands must be even.
void addRebinned(Spectrum &target, const Spectrum &source);

} // namespace spindrift
