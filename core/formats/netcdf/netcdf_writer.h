#pragma once

#include "core/model/site.h"
#include "core/model/spectrum.h"

#include <filesystem>

namespace spindrift {

/// Sea states and spectra, either of which may be empty, as one CF time series that imports again unchanged.
/// `fileName` is for messages. Throws `DataError`.
[[nodiscard]] std::string netcdfBytes(const std::string &fileName, const Site &site, const SeaStateSeries &states,
                                      std::span<const Spectrum> spectra);

} // namespace spindrift
