#pragma once

#include "widgets/results/analysis/analysis.h"

namespace spindrift {

[[nodiscard]] Presentation presentLagScan(const Request &request);
[[nodiscard]] Presentation presentBivariateHistogram(const Request &request);
[[nodiscard]] Presentation presentHistogramsByLag(const Request &request);
[[nodiscard]] Presentation presentOverlaidSeries(const Request &request);
[[nodiscard]] Presentation presentAgreement(const Request &request);
[[nodiscard]] Presentation presentInfillBias(const Request &request);

} // namespace spindrift
