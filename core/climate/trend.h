#pragma once

#include "core/climate/monthly.h"

namespace spindrift {

/// A straight line against time in years, with or without an annual sine.
struct Trend
{
    std::size_t count = 0;
    double slopePerYear = noValue;
    double lowerPerYear = noValue; ///< With `upperPerYear`, the 90 % interval.
    double upperPerYear = noValue;
    double lagOneCorrelation = noValue; ///< Of the residuals.
    double middleYear = noValue;
    double levelAtMiddle = noValue;
    double cosine = 0.0;
    double sine = 0.0;

    [[nodiscard]] double lineAt(double year) const { return levelAtMiddle + slopePerYear * (year - middleYear); }
    [[nodiscard]] double curveAt(double year) const;
};

/// The middle of a month, as a year and its fraction.
[[nodiscard]] double middleOfMonth(const MonthSummary &month);

/// Least squares through the means of months, which are in time order and all have one.
/// The interval uses Student's t on the effective number n (1 - r)/(1 + r), where r is the correlation of
/// neighbouring residuals, if positive (Santer and others, 2000).
/// With under four calendar months among them the sine gives way to a level for each. Needs three years.
[[nodiscard]] Trend fitTrend(std::span<const MonthSummary> months);

/// The two-sided probability of Student's t being larger in size.
[[nodiscard]] double studentProbability(double t, double degreesOfFreedom);

} // namespace spindrift
