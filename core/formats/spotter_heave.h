#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// A Sofar Spotter's memory-card files (NNNN_FLT.csv): seconds since 1970, then east, north and heave in millimetres.
extern const Reader spotterFltReader;

} // namespace spindrift
