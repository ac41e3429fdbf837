#include "widgets/results/analysis/conditions.h"
#include "widgets/results/presenters/monthly/monthly_report.h"
#include "widgets/results/presenters/monthly/monthly_topics.h"

namespace spindrift {

namespace {

MonthlySeries makeMonthlySeries(const Request &request, const QuantityId &id)
{
    const SiteData &data = *request.data;
    MonthlySeries result{.quantity = shownQuantity(data.quantity(id)),
                         .series = observationsOf(data, id),
                         .used = request.selection(id)};
    result.caption = describeRows(request, result.used->rows, id);
    if (restsOnTe(id))
        result.caption = (result.caption + ' ' + estimatedTeNote(data.states, result.used->rows)).trimmed();
    if (std::ranges::none_of(result.used->rows, [&](Row row) { return hasValue(result.series.values[row]); })) {
        result.whyEmpty = whyNoValues(request, id);
        return result;
    }
    result.months = summariseMonths(result.series, withoutConditions(request).selection(id)->rows, result.used->rows,
                                    request.filter.months);
    return result;
}

} // namespace

std::shared_ptr<const MonthlySeries> monthlySeries(const Request &request)
{
    const QuantityId id = request.chosenQuantity(monthly_option::quantity()).id;
    return request.shared->get("monthly " + toQString(id), [&] { return makeMonthlySeries(request, id); });
}

Analysis monthlyAnalysis()
{

    return {
        .id = "monthly",
        .title = Text::tr("Monthly"),
        .summary = Text::tr("Monthly and yearly statistics, trends, long-term wind and gap bias"),
        .order = 50,
        .group = ViewGroup::Climate,
        .manualPage = "methods/climate.md#months-and-years",
        .topicNeeds = {{"trend", Need::ThreeYears}, {"wind", Need::Wind}, {"winds", Need::Wind}, {"gaps", Need::Waves}},
        .topicsToHold = {"cycle"},
        .options = {monthly_option::quantity(), monthly_option::statistic(), monthly_option::firstMonth(),
                    monthly_option::leastReturn(), monthly_option::windFrom(), monthly_option::shortestGap()},
        .topics = {{"tables",
                    Text::tr("Monthly tables"),
                    {"monthly", "mean", "max", "median", "p90", "variance", "calms", "calm_effect"},
                    presentMonthlyTables},
                   {"return",
                    Text::tr("Data return"),
                    {"return", "count", "return_by_month", "return_by_interval"},
                    presentDataReturn,
                    Text::tr("An observation stands for the commonest spacing of observations in its month. Data "
                             "return is the sum of those intervals over the time that could have been observed.")},
                   {"cycle", Text::tr("Annual cycle"), {"cycle"}, presentAnnualCycle},
                   {"largest", Text::tr("Largest"), {"years"}, presentLargest},
                   {"trend",
                    Text::tr("Trend"),
                    {"trend"},
                    presentTrend,
                    Text::tr("A line plus an annual sine is fitted to the monthly means by least squares, and a line "
                             "to each calendar month. The intervals use the effective number of independent months.")},
                   {"wind", Text::tr("Long-term wind"), {"long_term_wind"}, presentLongTermWind},
                   {"winds", Text::tr("Wind classes"), {"wind_classes", "wind_counts"}, presentWindClasses},
                   {"gaps",
                    Text::tr("Gap bias"),
                    {"gap_bias"},
                    presentGapBias,
                    Text::tr("The last sea state before each gap is compared with all sea states. Wind speeds during "
                             "gaps are compared with the rest by Welch's t-test on their logarithms.")}},
        .topicsNeedingWeeks = {"tables", "cycle", "largest", "winds"},
        .report = monthlyReport()};
}

} // namespace spindrift
