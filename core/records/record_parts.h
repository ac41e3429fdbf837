#pragma once

#include "core/model/record.h"

namespace spindrift {

// A logger starts a new file when the old one is full, so two files may each hold a part of one record.

/// Whether a record that was cut on the clock falls short of its length.
[[nodiscard]] bool isPartOfRecord(const Record &record);

/// Whether two parts lie in one record's time, at one rate, and one ends before the other begins.
[[nodiscard]] bool arePartsOfOneRecord(const Record &one, const Record &other);

/// Any time between the parts becomes missing samples.
[[nodiscard]] Record joinedParts(Record one, Record other);

} // namespace spindrift
