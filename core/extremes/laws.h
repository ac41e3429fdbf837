#pragma once

#include "core/support/numbers.h"

#include <vector>

namespace spindrift {

/// A distribution of a quantity, with the parameters named as in the IOS reports. A and B are in its unit.
struct Law
{
    enum class Family {
        Ft1,     ///< exp(-exp(-(h - A)/B))
        Weibull, ///< 1 - exp(-((h - A)/B)^C)
        Ft3,     ///< exp(-((A - h)/B)^C)
        Pareto   ///< 1 - (1 + C (h - A)/B)^(-1/C)
    };

    Family family = Family::Ft1;
    double a = noValue;
    double b = noValue;
    double c = noValue;

    [[nodiscard]] bool isValid() const { return std::isfinite(a) && std::isfinite(b) && b > 0.0; }
    /// The probability of a value above this level.
    [[nodiscard]] double exceedance(double level) const;
    /// The inverse, for a probability in (0, 1). FT-1 and FT-3 reach below zero.
    [[nodiscard]] double level(double exceedance) const;
};

/// Height against return period: the law of one event, and how many events there are in a year.
/// An event is a sea state of some hours, a storm, or the year itself.
struct ReturnCurve
{
    /// One law, or several FT-1 laws whose product is meant. Empty if nothing could be fitted.
    std::vector<Law> laws;
    double eventsPerYear = 1.0;
    double datum = 0.0;

    [[nodiscard]] double exceedanceOf(double years) const { return 1.0 / (years * eventsPerYear); }
    /// Never below the datum. No value for a period that holds one event or less.
    [[nodiscard]] double level(double years) const;
    /// B, or for a product the mean of B weighed by how often each law exceeds this height.
    [[nodiscard]] double scaleAt(double level) const;
};

/// Three-hour sea states in a year, for a share of its time: 1/4 for a season and 1/12 for a month.
[[nodiscard]] double seaStatesPerYear(double durationHours, double timeShare);

} // namespace spindrift
