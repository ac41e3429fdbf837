#pragma once

#include "core/spectra/spectral_grid.h"

namespace spindrift {

/// The wave system that each cell of a grid belongs to.
struct Basins
{
    std::vector<std::size_t> ofCell; ///< Each is under `count`.
    std::size_t count = 0;
};

/// Each cell climbs to the highest of its eight neighbours, and those that reach one peak make a basin. Direction
/// wraps, and a tie goes to the lowest index.
[[nodiscard]] Basins watershedBasins(const Spectrum &spectrum, const SpectralGrid &grid);

/// The same for a measured spectrum, whose noise has many peaks. The densities are smoothed twice by 1-2-1 both ways.
/// Basins are joined while a saddle is at least 0.7 of the lower peak, and then any with under 2 % of the variance is
/// joined across its highest saddle.
[[nodiscard]] Basins smoothedWatershedBasins(const Spectrum &spectrum, const SpectralGrid &grid);

} // namespace spindrift
