#pragma once

#include "core/climate/scatter.h"
#include "widgets/results/analysis/captions.h"

namespace spindrift {

enum class ScatterMeasure { Time, Count, Energy };

struct ScatterLook
{
    ShownQuantity y;
    ShownQuantity x;
    ScatterMeasure measure = ScatterMeasure::Time;
    bool contours = true;
    bool referenceLines = true; ///< Steepness against Tz, power against Te.
};

[[nodiscard]] double measured(const ScatterCell &cell, ScatterMeasure measure);
[[nodiscard]] QString measureName(ScatterMeasure measure);

/// Numbers in shaded cells, each of which lists its records, with contours and reference lines.
[[nodiscard]] Panel scatterPanel(const std::shared_ptr<const SiteData> &data,
                                 const std::shared_ptr<const Selection> &selection, const Scatter &scatter,
                                 const ScatterLook &look);

/// How to read such a panel, for its caption.
[[nodiscard]] QString scatterKey(const Scatter &scatter, const ScatterLook &look);

} // namespace spindrift
