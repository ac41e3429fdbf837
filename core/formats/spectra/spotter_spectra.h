#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// The export of Sofar's web service: a table of sea states and wind, with further columns for each band.
extern const Reader spotterSpectraReader;

} // namespace spindrift
