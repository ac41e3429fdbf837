#pragma once

#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/presenters/power/power_options.h"

namespace spindrift {

[[nodiscard]] Presentation presentPowerResource(const Request &request);
[[nodiscard]] Presentation presentResourceParameters(const Request &request);
[[nodiscard]] Presentation presentPowerExceedance(const Request &request);
[[nodiscard]] Presentation presentEnergyDiagram(const Request &request);
[[nodiscard]] Presentation presentPowerRose(const Request &request);
[[nodiscard]] Presentation presentMeanSpectra(const Request &request);
[[nodiscard]] Presentation presentDirectionalSpectrum(const Request &request);

} // namespace spindrift
