#pragma once

#include "core/formats/input/input_file.h"

namespace spindrift {

/// Throws `UnreadFormat`, naming the format and what to do instead, if the file is one that Spindrift knows but does
/// not read.
void refuseKnownFormat(const InputFile &file);

} // namespace spindrift
