#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// Readings of paper charts, under the headings time, Nz, A, B, C, D and minutes or seconds.
extern const Reader chartTableReader;

} // namespace spindrift
