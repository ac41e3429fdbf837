#pragma once

#include "core/climate/monthly.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/presenters/monthly/monthly_options.h"

namespace spindrift {

/// The quantity that the options ask for, month by month.
struct MonthlySeries
{
    ShownQuantity quantity;
    Observations series;
    std::shared_ptr<const Selection> used;
    std::vector<MonthSummary> months;
    QString caption;
    QString whyEmpty;
};

[[nodiscard]] std::shared_ptr<const MonthlySeries> monthlySeries(const Request &request);

[[nodiscard]] Presentation presentMonthlyTables(const Request &request);
[[nodiscard]] Presentation presentDataReturn(const Request &request);
[[nodiscard]] Presentation presentAnnualCycle(const Request &request);
[[nodiscard]] Presentation presentLargest(const Request &request);
[[nodiscard]] Presentation presentTrend(const Request &request);
[[nodiscard]] Presentation presentLongTermWind(const Request &request);
[[nodiscard]] Presentation presentWindClasses(const Request &request);
[[nodiscard]] Presentation presentGapBias(const Request &request);

} // namespace spindrift
