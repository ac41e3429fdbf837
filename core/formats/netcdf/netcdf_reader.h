#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// NetCDF files of sea states, wind, spectra or CDIP's displacements.
extern const Reader netcdfReader;

} // namespace spindrift
