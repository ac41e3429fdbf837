#include "core/climate/distribution.h"
#include "core/operations/weather_windows.h"
#include "widgets/results/presenters/persistence/persistence_topics.h"

namespace spindrift {

namespace {

double workLimitFor(const Request &request, const Observations &series, const Selection &rows)
{
    constexpr double usualHsLimitMetres = 1.5;
    if (const double given = request.options[persistence_option::hsLimit()]; hasValue(given))
        return given;
    if (series.quantity->id == quantity::hs)
        return usualHsLimitMetres;
    return histogramOf(series.values, rows, series.quantity->classes()).levelExceeded(0.5);
}

} // namespace

Presentation presentWeatherWindows(const Request &request)
{
    const OptionValues &options = request.options;
    const double windLimit = options[persistence_option::windLimit()];
    // A job that starts in a wanted month may run on into the next, so every month is followed.
    const ShownQuantity shown = followedQuantity(request);
    const Observations series = observationsOf(*request.data, shown.id);
    const Selection rows = select(*request.data, {request.filter.from, request.filter.to}, shown.id);
    const WorkLimits limits{.ofQuantity = workLimitFor(request, series, rows), .windMetresPerSecond = windLimit};
    const double jobHours = options[persistence_option::jobHours()];
    const auto windows = weatherWindows(
        workabilityTrack(*request.data, series, rows.rows, limits, options[persistence_option::maxGap()]), jobHours);

    Table table{"windows",
                Text::tr("Weather windows"),
                {{"month", Text::tr("Month")},
                 {"percent_can_start", Text::tr("Can start at once (%)"), 1},
                 {"mean_wait_hours", Text::tr("Mean wait (h)"), 0},
                 {"median_wait_hours", Text::tr("Median wait (h)"), 0},
                 {"p90_wait_hours", Text::tr("90 % start within (h)"), 0},
                 {"starts", Text::tr("Hours tried")},
                 {"mean_is_lower_bound"}}};
    Bars chances;
    Curve mean{.style = {.symbol = Symbol::Square}, .legend = Text::tr("Mean wait")};
    Curve longWait{.style = {.ink = Ink::Orange, .dash = Qt::DashLine, .symbol = Symbol::Triangle},
                   .legend = Text::tr("90 % start within")};
    std::vector<TableRow> tableRows;
    std::vector<NamedValue> percents;
    for (int month = 1; month <= 12; ++month) {
        const MonthWindows each = hasMonth(request.filter.months, month) ? windows[month - 1] : MonthWindows{};
        chances.bars.push_back({month - 0.4, month + 0.4, 100.0 * each.chance});
        mean.points.emplace_back(month, each.meanWaitHours / 24.0);
        longWait.points.emplace_back(month, each.wait90Hours / 24.0);
        if (each.startCount == 0)
            continue;
        tableRows.push_back({monthTerm(month), 100.0 * each.chance, each.meanWaitHours, each.medianWaitHours,
                             each.wait90Hours, each.startCount, each.meanIsLowerBound ? 1 : 0});
        percents.push_back({monthName(month), 100.0 * each.chance});
        if (each.meanIsLowerBound) {
            tableRows.back()[2].mark = TableCell::Mark::Starred;
            table.note = Text::tr("* At least: the data end before the longest waits do.");
        }
    }
    table.setRows(std::move(tableRows));
    const QString job =
        hasValue(windLimit)
            ? Text::tr("The job needs %1 h with %2 at or below %3 and wind at or below %4 m/s.")
                      .arg(brief(jobHours), shown.symbol, shown.briefText(limits.ofQuantity), brief(windLimit)) +
                  ' ' + windHeightNote(*request.data)
            : Text::tr("The job needs %1 h with %2 at or below %3.")
                  .arg(brief(jobHours), shown.symbol, shown.briefText(limits.ofQuantity));
    Presentation result = framedPersistence(
        request,
        {.title = table.title,
         .caption = job,
         .panels = {{.x = monthAxis(), .y = {table.columns[1].heading, 0.0, 100.0}, .layers = {chances}},
                    {.x = monthAxis(), .y = {Text::tr("Wait (days)"), 0.0}, .layers = {mean, longWait}}},
         .columnCount = 2,
         .heightOverWidth = 0.42},
        {table});
    if (percents.size() > 1) {
        const auto [worst, best] = std::ranges::minmax(percents, {}, &NamedValue::value);
        result.answer =
            Text::tr("A job of %1 h with %2 up to %3 can start at once for %4 % of the time in %5, and for %6 % in %7.")
                .arg(brief(jobHours), shown.symbol, shown.briefText(limits.ofQuantity), fixed(best.value, 0), best.name,
                     fixed(worst.value, 0), worst.name);
    }
    if (table.rowCount > 0 || !result.whyEmpty.isEmpty())
        return result;
    return {.tables = {table},
            .whyEmpty = hasValue(windLimit) && request.data->wind.empty()
                            ? Text::tr("This site has no wind data.")
                            : Text::tr("No unbroken stretch of data is as long as the job.")};
}

} // namespace spindrift
