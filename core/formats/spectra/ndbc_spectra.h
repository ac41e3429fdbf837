#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// NDBC's spectral densities, historical or real-time, with the directions of any companion files joined by time.
extern const Reader ndbcSpectraReader;

} // namespace spindrift
