#pragma once

#include "core/formats/reader.h"

namespace spindrift {

/// One Waverider spectrum (.spt): twelve lines of one number, then 64 bands with their directions.
extern const Reader datawellSptReader;

/// The heave spectra of a Waverider 4 (message 0xF20), with the directions of 0xF21 and 0xF28 joined by time.
extern const Reader datawellDwr4Reader;

} // namespace spindrift
