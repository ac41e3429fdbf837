#include "core/project/chart_store.h"

#include "core/project/edit_store.h"

namespace spindrift {

std::vector<StoredChart> loadCharts(const Project &project, SiteId site)
{
    std::vector<StoredChart> charts;
    for (Statement row(project.database(),
                       "SELECT time, duration_s, nz, a, b, c, d, source_id FROM chart WHERE site_id = ? ORDER BY time",
                       site);
         row.next();)
        charts.push_back(
            {{row.integer(0), row.number(1), row.number(2), row.number(3), row.number(4), row.number(5), row.number(6)},
             row.isNull(7) ? std::nullopt : std::optional(row.integer(7))});
    return charts;
}

bool addChart(Project &project, SiteId site, const StoredChart &stored)
{
    const ChartRecord &chart = stored.chart;
    return Statement(project.database(),
                     "INSERT OR IGNORE INTO chart (site_id, time, source_id, duration_s, nz, a, b, c, d) VALUES (?, ?, "
                     "?, ?, ?, ?, ?, ?, ?) RETURNING time",
                     site, chart.time, stored.source, chart.durationSeconds, chart.zeroCrossingCount,
                     chart.highestCrestMetres, chart.secondCrestMetres, chart.deepestTroughMetres,
                     chart.secondTroughMetres)
        .next();
}

void changeCharts(Project &project, SiteId site, std::span<const StoredChart> charts, const JobControl &control)
{
    DataChange change(project);
    Statement(project.database(), "DELETE FROM chart WHERE site_id = ?", site).run();
    for (const StoredChart &stored : charts)
        addChart(project, site, stored);
    logChange(project, site, "charts", {});
    change.commit(control);
}

} // namespace spindrift
