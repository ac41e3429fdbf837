#pragma once

#include "core/extremes/paired_sample.h"

namespace spindrift {

/// Hs with a period or a wind speed.
struct ContourPoint
{
    double hsMetres = 0.0;
    double other = 0.0;
};

/// An environmental contour: the sea states that are as rare as one return period.
struct Contour
{
    double years = 0.0;
    std::vector<ContourPoint> points; ///< In order round it. The last joins the first. Empty if there is no contour.

    /// These two need points.
    [[nodiscard]] ContourPoint top() const;
    [[nodiscard]] ContourPoint farthest() const;

    /// The highest Hs on the contour at this value of the other variable; `noValue` beyond its ends.
    [[nodiscard]] double hsAt(double other) const;
};

/// Scales Hs so that the top is `topMetres`, and a period by the root of that factor, which keeps each steepness.
[[nodiscard]] Contour anchored(Contour contour, double topMetres, bool isAgainstPeriod);

struct RecordsOutside
{
    std::size_t recordCount = 0;
    std::vector<std::size_t> storms; ///< The place in the sample of the highest record outside, of each storm.
};

/// A new storm begins after more than `separationHours` without a record outside.
[[nodiscard]] RecordsOutside recordsOutside(const Contour &contour, const PairedSample &sample, double separationHours);

/// Sea states along the upper side of a contour, in order: its top, its far end, and about `count` others at round
/// values of the other variable.
[[nodiscard]] std::vector<ContourPoint> seaStatesAlong(const Contour &contour, std::size_t count);

} // namespace spindrift
