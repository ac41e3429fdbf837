#pragma once

#include "widgets/results/presenters/longterm/longterm_study.h"

namespace spindrift {

[[nodiscard]] Presentation presentLongTermClimate(const Request &request);
[[nodiscard]] Presentation presentEstimatedSeries(const Request &request);
[[nodiscard]] Presentation presentSectorFits(const Request &request);
[[nodiscard]] Presentation presentCorrectedQuantiles(const Request &request);
[[nodiscard]] Presentation presentErrorsByMonth(const Request &request);
[[nodiscard]] Presentation presentReferenceYears(const Request &request);

/// The line on which the two axes of a panel agree.
[[nodiscard]] inline Curve lineOfAgreement(double top)
{
    return {.points = {{0.0, 0.0}, {top, top}},
            .style = {.ink = Ink::Black, .dash = Qt::DashLine, .width = 1.0},
            .legend = "1:1",
            .setsRange = false};
}

} // namespace spindrift
