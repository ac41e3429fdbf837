#pragma once

#include "core/model/sea_states.h"

namespace spindrift {

/// Fails rows whose own values cannot be a sea: an Hs of exactly 0 not marked calm, or one outside 0 to 30 m.
/// Impossible periods and directions become missing, and the rest of the row stays.
void checkSeaStateValues(SeaStateSeries &source);

} // namespace spindrift
