#pragma once

#include "core/model/chart_record.h"
#include "core/model/sea_states.h"
#include "core/records/wave_by_wave.h"

#include <string>

namespace spindrift {

/// The height at which a calm counts.
inline constexpr double calmHeightMetres = 0.25;

/// Hs from the two highest crests and two deepest troughs.
/// Formula: 2 (s1 + s2), where, with t = ln Nz, s1 = (A + C) / (2 sqrt(2t) (1 + 0.289/t - 0.247/t^2))
/// and s2 = (B + D) / (2 sqrt(2t) (1 - 0.211/t - 0.103/t^2)). Without B and D it is 4 s1. Needs five waves.
[[nodiscard]] double tuckerDraperHeightMetres(const ChartRecord &chart);

/// A calm if A + C is under the limit: it counts as 0.25 m and has no period.
[[nodiscard]] SeaState seaStateOf(const ChartRecord &chart, double calmLimitMetres);

/// What a person would read off the chart of a digital record.
[[nodiscard]] ChartRecord chartOfWaves(std::span<const Wave> waves, UtcSeconds time);

/// Why the readings cannot be right; empty if they can.
[[nodiscard]] std::string chartProblem(const ChartRecord &chart);

} // namespace spindrift
