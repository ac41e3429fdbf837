#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// Lines of seconds and surface elevation in metres, or of elevation alone at a rate that the user gives.
extern const Reader elevationRecordReader;

} // namespace spindrift
