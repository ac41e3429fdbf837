#pragma once

#include "core/formats/input/lines.h"
#include "core/formats/input/reader.h"

namespace spindrift {

/// A table of several gauges, as a wave tank logs them: a column of seconds, or none, and one of elevation for each.
struct GaugeColumns
{
    std::vector<std::string> headings; ///< A column without one has its number.
    bool hasTime = false;              ///< In the first column.
    std::optional<std::size_t> gauge;  ///< The one that the user chose, or the only one whose heading names heave.
};

/// No value unless the lines from `firstSample` on are plainly such a table, or the user has chosen a gauge.
[[nodiscard]] std::optional<GaugeColumns> gaugeColumnsOf(Lines firstSample, std::span<const std::string_view> titles,
                                                         const ImportOptions &options);

[[noreturn]] void askForGauge(const GaugeColumns &columns, const std::string &path);

} // namespace spindrift
