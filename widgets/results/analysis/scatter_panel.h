#pragma once

#include "core/climate/scatter.h"
#include "widgets/results/analysis/captions.h"

namespace spindrift {

enum class ScatterMeasure { Time, Count, Energy };

/// How a cell's share is written. The old reports give the number of records, underlined, where it is under 1 ppt.
enum class ShareForm { Ppt, PerCent, PptOrCount };

struct ScatterLook
{
    ShownQuantity y;
    ShownQuantity x;
    ScatterMeasure measure = ScatterMeasure::Time;
    bool contours = true;
    bool referenceLines = true; ///< Steepness against Tz, power against Te.
    ShareForm form = ShareForm::Ppt;

    [[nodiscard]] bool isInPerCent() const { return form == ShareForm::PerCent && measure != ScatterMeasure::Count; }
};

/// The text of a cell, in ppt or per cent. A small share has a decimal, or is "<0.1".
[[nodiscard]] QString shareText(double share, bool isInPerCent = false);

[[nodiscard]] double measured(const ScatterCell &cell, const ScatterLook &look);
[[nodiscard]] QString measureName(const ScatterLook &look);
[[nodiscard]] QString measureUnit(const ScatterLook &look);

/// Numbers in shaded cells, each of which lists its records, with contours and reference lines.
[[nodiscard]] Panel scatterPanel(const std::shared_ptr<const SiteData> &data,
                                 const std::shared_ptr<const Selection> &selection, const Scatter &scatter,
                                 const ScatterLook &look);

/// How to read such a panel, for its caption.
[[nodiscard]] QString scatterKey(const Scatter &scatter, const ScatterLook &look);

} // namespace spindrift
