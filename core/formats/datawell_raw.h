#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// Waverider displacements: lines of "status, heave, north, west" in centimetres, dated by the file's name.
extern const Reader datawellRawReader;

} // namespace spindrift
