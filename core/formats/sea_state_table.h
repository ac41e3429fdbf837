#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// Tables of sea states and wind with named columns: NDBC's standard meteorological files and plain tables.
extern const Reader seaStateTableReader;

} // namespace spindrift
