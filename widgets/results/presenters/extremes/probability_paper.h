#pragma once

#include "core/extremes/level_sums.h"
#include "widgets/results/design/study.h"

namespace spindrift {

/// The paper on which a family of laws with one A is straight, with the data, the fit and its band.
/// `paper` gives the family and A, so that the data can be shown even where nothing fits them.
[[nodiscard]] Panel probabilityPaper(const Study &study, const Fit &fit, const Law &paper, const LevelSummary &summary);

} // namespace spindrift
