#pragma once

#include "core/model/sea_states.h"
#include "core/records/quality_limits.h"

#include <vector>

namespace spindrift {

// Checks that find imported sea states which no real sea gives, whatever their source's flags say.

inline constexpr TestSet impossibleSeaTests = testBit(QualityTest::FalseHeight) | testBit(QualityTest::MooringSnatch) |
                                              testBit(QualityTest::AboveHmax) | testBit(QualityTest::Steepness);

/// Fails rows of tables and spectra whose Hs stands far above the median of the other rows within three hours, is above
/// their own Hmax, or is too steep. A row whose period stands far above its neighbours' becomes suspect.
/// The series is in time order. Returns the rows that failed.
std::vector<Row> checkForImpossibleSeas(SeaStateSeries &states, const QualityLimits &limits);

/// A lone period gives no power, and no estimate of Te, until the operator accepts it.
void removePowerOfLonePeriods(SeaStateSeries &states);

} // namespace spindrift
