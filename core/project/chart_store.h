#pragma once

#include "core/model/chart_record.h"
#include "core/project/source_store.h"

namespace spindrift {

struct StoredChart
{
    ChartRecord chart;
    std::optional<SourceId> source; ///< No value for one that was typed.
};

/// In time order.
[[nodiscard]] std::vector<StoredChart> loadCharts(const Project &project, SiteId site);

/// Adds a chart, unless the site has one at that time. Returns whether it did.
bool addChart(Project &project, SiteId site, const StoredChart &stored);

/// Replaces all the site's charts, as the grid in which they are typed does.
void changeCharts(Project &project, SiteId site, std::span<const StoredChart> charts, const JobControl &control = {});

} // namespace spindrift
