#pragma once

// What probability paper and return-level plots have in common.

#include "widgets/results/design/study.h"

namespace spindrift {

/// Where a return period and a height lie in a panel.
struct FitPlacing
{
    std::function<double(double years)> x;
    std::function<double(double level)> y;
};

/// The confidence band, the fitted line from one period to another, the return values on it and, if the option is on,
/// the line without the top point.
[[nodiscard]] std::vector<Layer> fitLayers(const Study &study, const Fit &fit, Range years, const FitPlacing &placing);

/// The top of an axis of the quantity that shows the data, the longest period's value, and as much of its interval as
/// is useful.
[[nodiscard]] double fitAxisTop(const Study &study, const Fit &fit);

/// The parameters and the main return value, for the corner of a panel.
[[nodiscard]] QString fitNote(const Study &study, const Fit &fit);

/// A line that sets an option to a round value when it is dragged.
[[nodiscard]] Guide levelHandle(const Study &study, Qt::Orientation orientation, double level, const QString &label,
                                const NumberOption &option);

/// The main return value against the cut-off or threshold, which can be dragged there.
[[nodiscard]] Panel floorPanel(const Study &study, const Fit &fit);

/// At Gringorten's plotting positions, which are unbiased for FT-1 and for exponential peaks. The highest comes first.
[[nodiscard]] Curve peakSymbols(const Study &study, std::vector<Peak> peaks, double eventsPerYear,
                                const QString &legend);

} // namespace spindrift
