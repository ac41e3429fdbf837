#pragma once

// Axes, options and cells for results that go by month or by season.

#include "widgets/results/analysis/captions.h"

namespace spindrift {

/// January is at 1, and the axis runs from 0.5 to 12.5.
[[nodiscard]] Axis monthAxis();

/// Its id is the month's number.
[[nodiscard]] Term monthTerm(int month);

/// The whole filter, or one season of it.
struct SeasonPart
{
    Term name;
    Filter filter;
    Style style;
};

/// The filter itself, and then each season that it touches, if that is more than one.
[[nodiscard]] std::vector<SeasonPart> seasonParts(const Request &request);

} // namespace spindrift
