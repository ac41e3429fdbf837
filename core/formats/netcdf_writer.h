#pragma once

#include "core/model/site.h"
#include "core/model/spectrum.h"

#include <filesystem>

namespace spindrift {

/// Writes sea states and spectra, either of which may be empty, as one CF time series that imports again unchanged.
/// The file is written whole or not at all. Throws `DataError`.
void writeSpectraNetcdf(const std::filesystem::path &path, const Site &site, const SeaStateSeries &states,
                        std::span<const Spectrum> spectra);

} // namespace spindrift
