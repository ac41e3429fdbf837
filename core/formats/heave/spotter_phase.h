#pragma once

#include "core/formats/input/input_file.h"
#include "core/formats/input/record_splitter.h"

#include <optional>
#include <span>

namespace spindrift {

// A Spotter filters its displacements forwards, which moves long waves against short ones and so changes the shape
// of single waves. The same filter run backwards puts them back. Source: Sofar Ocean, spotter-sd-parser.

/// `None` is for early firmware, whose displacements need no correction.
enum class SpotterFilter { None, A, B, C };

/// From the text of the buoy's NNNN_SYS file, if it says.
[[nodiscard]] std::optional<SpotterFilter> spotterFilterIn(std::string_view systemLog);

/// Of samples in time order. Each unbroken run is filtered by itself.
void correctSpotterPhase(std::span<TimedSample> samples, SpotterFilter filter);

} // namespace spindrift
