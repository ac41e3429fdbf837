#pragma once

#include "core/climate/distribution.h"
#include "widgets/results/analysis/captions.h"

namespace spindrift {

/// Bars in per cent of time, each of which lists its records.
[[nodiscard]] Panel histogramPanel(const std::shared_ptr<const SiteData> &data,
                                   const std::shared_ptr<const Selection> &selection, const ShownQuantity &quantity,
                                   const Histogram &histogram);

/// Axes for `exceedanceCurve`: the quantity against per cent of time, on a logarithmic scale.
[[nodiscard]] Panel exceedancePanel(const Axis &x);

/// The per cent of time for which each level is exceeded, from a histogram of fine classes.
[[nodiscard]] Curve exceedanceCurve(const Histogram &fine, const Style &style, const QString &legend);

/// Stacked petals in per cent, pointing to where the waves or wind come from.
/// `timesIn` gives the records of a petal, and may be empty.
[[nodiscard]] Panel rosePanel(const Rose &rose, const ShownQuantity &size,
                              const std::function<std::vector<UtcSeconds>(std::size_t petal)> &timesIn);

/// A rose of a selection of `size`, whose petals list their records.
[[nodiscard]] Panel linkedRosePanel(const std::shared_ptr<const SiteData> &data,
                                    const std::shared_ptr<const Selection> &selection, const Rose &rose,
                                    const ShownQuantity &size, const QuantityId &direction);

/// A row per sector and a column per class, in per cent, with totals.
[[nodiscard]] Table roseTable(const QString &id, const QString &title, const Rose &rose, const ShownQuantity &size);

} // namespace spindrift
