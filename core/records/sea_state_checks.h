#pragma once

#include "core/model/edit.h"
#include "core/model/sea_states.h"
#include "core/records/quality_limits.h"

namespace spindrift {

/// No sea is higher: the highest measured is 19 m.
inline constexpr double highestHsMetres = 30.0;

/// Fails rows whose own values cannot be a sea: an Hs of exactly 0 not marked calm, or one outside 0 to 30 m.
/// Impossible periods and directions become missing, and the rest of the row stays.
void checkSeaStateValues(SeaStateSeries &source);

/// Makes imported rows suspect where height and periods stay exactly the same for too long, or where one height stands
/// far above or below both its neighbours. The series is in time order.
void checkSeaStateSequence(SeaStateSeries &states, const QualityLimits &limits);

/// Accepting a failed row makes it edited, and a suspect one good. An impossible height cannot be accepted.
[[nodiscard]] Status statusAfterDecision(EditKind decision, Status beforeEdits, TestSet raisedTests);

/// Applies the operator's decisions, oldest first, to the imported rows of their spans that the site then had.
/// `sourceOfRow` may be empty if it had them all.
void applyDecisions(SeaStateSeries &states, std::span<const Status> beforeEdits, std::span<const Edit> decisions,
                    std::span<const std::int64_t> sourceOfRow);

} // namespace spindrift
