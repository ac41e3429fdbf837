#pragma once

#include "widgets/results/presenters/operations/job_study.h"

namespace spindrift {

[[nodiscard]] Presentation presentJobDurations(const Request &request);
[[nodiscard]] Presentation presentJobWaiting(const Request &request);
[[nodiscard]] Presentation presentJobStarts(const Request &request);
[[nodiscard]] Presentation presentOneRun(const Request &request);
[[nodiscard]] Presentation presentWorkability(const Request &request);

} // namespace spindrift
