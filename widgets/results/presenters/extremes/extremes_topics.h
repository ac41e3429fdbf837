#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

[[nodiscard]] Presentation presentRecommended(const Request &request);
[[nodiscard]] Presentation presentAllFits(const Request &request);
[[nodiscard]] Presentation presentFt1(const Request &request);
[[nodiscard]] Presentation presentWeibull2(const Request &request);
[[nodiscard]] Presentation presentWeibull3(const Request &request);
[[nodiscard]] Presentation presentFt3(const Request &request);
[[nodiscard]] Presentation presentMaximaFits(const Request &request);
[[nodiscard]] Presentation presentStormPeaks(const Request &request);
[[nodiscard]] Presentation presentFt1ByPart(const Request &request);
[[nodiscard]] Presentation presentDesignWave(const Request &request);

} // namespace spindrift
