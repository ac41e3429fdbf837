#include "widgets/results/presenters/monthly/monthly_topics.h"

namespace spindrift {

std::shared_ptr<const MonthlySeries> monthlySeries(const Request &request)
{
    return request.shared->get("monthly " + request.options.text("quantity"), [&request] {
        const SiteData &data = *request.data;
        const bool windOnly = data.states.empty() && !data.wind.empty();
        MonthlySeries result{seaStateQuantity(windOnly ? "wind_speed" : request.options.text("quantity"))};
        const bool isWind = result.quantity.id == "wind_speed";
        const auto selectUnder = [&](const Filter &filter) {
            return std::make_shared<const Selection>(isWind ? selectWind(data, filter)
                                                            : select(data, filter, result.quantity.column));
        };
        Filter filter = request.filter;
        if (isWind)
            filter.waveSector.reset();
        result.series = isWind ? Observations::ofWind(data) : Observations::ofSeaStates(data, result.quantity.column);
        result.used = selectUnder(filter);
        result.caption = describeRecords(data.site, filter, result.series.times, result.used->rows);
        if (result.quantity.id == "te" || result.quantity.id == "power")
            result.caption = (result.caption + ' ' + estimatedTeNote(data.states, result.used->rows)).trimmed();
        if (std::ranges::none_of(result.used->rows, [&](Row row) { return hasValue(result.series.values[row]); })) {
            result.whyEmpty = isWind && data.wind.empty() ? Text::tr("This site has no wind data.")
                              : isWind                    ? Text::tr("No record passes the filter.")
                                                          : whyNoRecords(request, result.quantity.symbol);
            return result;
        }
        const auto observed = filter.hasSector() ? selectUnder({filter.from, filter.to, filter.months}) : result.used;
        result.months = summariseMonths(result.series, observed->rows, result.used->rows, filter.months);
        return result;
    });
}

Analysis monthlyAnalysis()
{
    using Kind = Option::Kind;
    Option quantity{.name = "quantity",
                    .label = Text::tr("Quantity"),
                    .kind = Kind::Choice,
                    .defaultValue = "hs",
                    .help = Text::tr("What is summarised. Wind follows the filter's wind sector."),
                    .topics = {"tables", "return", "cycle", "largest", "trend"},
                    .inCaption = false};
    for (const char *id : {"hs", "tz", "te", "tp", "power", "wind_speed"})
        quantity.choices.push_back({id, seaStateQuantity(id).axisTitle()});
    Option firstMonth{.name = "first-month",
                      .label = Text::tr("Years start in"),
                      .kind = Kind::Choice,
                      .defaultValue = "1",
                      .help = Text::tr("July keeps each northern winter whole."),
                      .topics = {"largest"}};
    for (int month = 1; month <= 12; ++month)
        firstMonth.choices.push_back({QString::number(month), monthName(month)});
    return {
        .id = "monthly",
        .title = Text::tr("Monthly"),
        .summary = Text::tr("Monthly and yearly statistics, trends, long-term wind and gap bias"),
        .order = 50,
        .options = {quantity,
                    {.name = "statistic",
                     .label = Text::tr("Map of"),
                     .kind = Kind::Choice,
                     .defaultValue = "mean",
                     .choices = {{"mean", Text::tr("Mean")},
                                 {"max", Text::tr("Maximum")},
                                 {"median", Text::tr("Median")},
                                 {"p90", Text::tr("90th percentile")},
                                 {"calms", Text::tr("Calms")}},
                     .help = Text::tr("What the heat map shows."),
                     .topics = {"tables"},
                     .inCaption = false},
                    firstMonth,
                    {.name = "least-return",
                     .label = Text::tr("Least return of a month"),
                     .defaultValue = "50",
                     .unit = "%",
                     .highest = 100.0,
                     .step = 5.0,
                     .help = Text::tr("Months with less data are left out."),
                     .topics = {"cycle", "trend"},
                     .inCaption = false},
                    {.name = "wind-from",
                     .label = Text::tr("Long-term wind from"),
                     .kind = Kind::Site,
                     .help = Text::tr("A station with a longer record of wind."),
                     .topics = {"wind"},
                     .inCaption = false,
                     .emptyText = Text::tr("this site")},
                    {.name = "shortest-gap",
                     .label = Text::tr("Shortest gap"),
                     .defaultValue = "0",
                     .unit = "h",
                     .highest = 10000.0,
                     .help = Text::tr("Shorter gaps are passed over."),
                     .topics = {"gaps"}}},
        .topics = {{"tables",
                    Text::tr("Monthly tables"),
                    {"monthly", "mean", "max", "median", "p90", "calms"},
                    presentMonthlyTables},
                   {"return",
                    Text::tr("Data return"),
                    {"return", "count"},
                    presentDataReturn,
                    Text::tr("A record stands for the commonest spacing of records in its month. Data return is the "
                             "sum of those intervals over the time that could have been observed.")},
                   {"cycle", Text::tr("Annual cycle"), {"cycle"}, presentAnnualCycle},
                   {"largest", Text::tr("Largest"), {"years"}, presentLargest},
                   {"trend",
                    Text::tr("Trend"),
                    {"trend"},
                    presentTrend,
                    Text::tr("A line plus an annual sine is fitted to the monthly means by least squares, and a line "
                             "to each calendar month. The intervals use the effective number of independent months.")},
                   {"wind", Text::tr("Long-term wind"), {"long_term_wind"}, presentLongTermWind},
                   {"gaps",
                    Text::tr("Gap bias"),
                    {"gap_bias"},
                    presentGapBias,
                    Text::tr("The last sea state before each gap is compared with all sea states. Wind speeds during "
                             "gaps are compared with the rest by Welch's t-test on their logarithms.")}},
        .topicsNeedingWeeks = {"tables", "cycle", "largest"}};
}

} // namespace spindrift
