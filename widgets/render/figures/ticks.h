#pragma once

#include "widgets/results/values/figure.h"

#include <QFontMetricsF>

#include <qwt_scale_map.h>

#include <qwt_scale_div.h>

namespace spindrift {

struct AxisTicks
{
    std::vector<Tick> major; ///< A label may be empty.
    std::vector<double> minor;

    [[nodiscard]] QwtScaleDiv division(const QwtScaleMap &map) const;
};

[[nodiscard]] QwtScaleMap scaleMapFor(const Axis &axis, Range range, double fromPixel, double toPixel);

/// Ticks at round values, as many as can be labelled without the labels touching.
[[nodiscard]] AxisTicks ticksFor(const Axis &axis, const QwtScaleMap &map, Qt::Orientation orientation,
                                 const QFontMetricsF &metrics);

} // namespace spindrift
