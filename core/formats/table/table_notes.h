#pragma once

// What a table says of itself outside its headings.

#include "core/formats/table/layout.h"

namespace spindrift {

/// Takes units, and the zone of the times, from a line below the headings. Any other line changes nothing.
void applyUnitsRow(std::string_view line, TableLayout &layout);

/// Takes the position, zone, missing code and the meaning of columns from the lines above the data,
/// and the zone from the headings of the time.
void applyTableNotes(std::span<const std::string_view> notes, TableLayout &layout);

} // namespace spindrift
