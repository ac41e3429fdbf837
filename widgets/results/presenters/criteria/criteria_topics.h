#pragma once

#include "core/extremes/design_criteria.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {

[[nodiscard]] Presentation presentCriteria(const Request &request);
[[nodiscard]] Presentation presentGroups(const Request &request);

/// The factor on extreme winds that the options ask for, with its sentence.
struct StatedWind
{
    double factor = 1.0;
    QString note;
    Warnings warnings;
};

[[nodiscard]] StatedWind statedWind(const Request &request);

} // namespace spindrift
