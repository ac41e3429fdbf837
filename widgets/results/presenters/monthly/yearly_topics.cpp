#include "core/climate/trend.h"
#include "widgets/results/presenters/monthly/monthly_topics.h"

namespace spindrift {
namespace {

std::vector<MonthSummary> monthsWithEnoughData(const Request &request, const MonthlySeries &series)
{
    std::vector<MonthSummary> months;
    const double leastFraction = request.options[monthly_option::leastReturn()] / 100.0 - 1e-9;
    std::ranges::copy_if(series.months, std::back_inserter(months), [=](const MonthSummary &month) {
        return hasValue(month.mean) && month.returnFraction >= leastFraction;
    });
    return months;
}

QString returnRule(const Request &request)
{
    return Text::tr("Months with under %1 % data return are left out.")
        .arg(request.options.textOf(monthly_option::leastReturn()));
}

Curve meansOfMonths(const std::vector<MonthSummary> &months, const MonthlySeries &series, const Style &style,
                    const std::function<double(const MonthSummary &)> &xOf, double longestStep)
{
    Curve curve{.style = style, .legend = Text::tr("Monthly means")};
    std::vector<MonthSummary> byPoint;
    for (const MonthSummary &month : months) {
        if (const double step = curve.points.empty() ? longestStep : xOf(month) - curve.points.back().x();
            step > longestStep || step <= 0.0) {
            curve.points.emplace_back(noValue, noValue);
            byPoint.emplace_back();
        }
        curve.points.emplace_back(xOf(month), month.mean);
        byPoint.push_back(month);
    }
    curve.probe.readout = [byPoint, shown = series.quantity](std::size_t i) {
        return Text::tr("%1 %2: %3")
            .arg(monthName(byPoint[i].month), QString::number(byPoint[i].year), shown.text(byPoint[i].mean));
    };
    curve.probe.link = [byPoint](std::size_t i) { return Link{.span = byPoint[i].span()}; };
    return curve;
}

TableRow trendRow(const Term &months, const Trend &trend)
{
    return {months,
            trend.count,
            10.0 * trend.slopePerYear,
            10.0 * trend.lowerPerYear,
            10.0 * trend.upperPerYear,
            trend.lagOneCorrelation};
}

} // namespace

Presentation presentAnnualCycle(const Request &request)
{
    const auto series = monthlySeries(request);
    const std::vector<MonthSummary> months = monthsWithEnoughData(request, *series);
    const std::array<double, 12> means = calendarMonthMeans(series->series, series->used->rows);
    const ShownQuantity &shown = series->quantity;
    Table table{"cycle",
                Text::tr("Annual cycle of %1").arg(series->quantity.symbol),
                {{"month", Text::tr("Month")},
                 shown.column("mean", Text::tr("Mean")),
                 {"years", Text::tr("Years")},
                 shown.column("lowest_mean", Text::tr("Lowest mean")),
                 shown.column("highest_mean", Text::tr("Highest mean")),
                 shown.column("max", Text::tr("Maximum")),
                 shown.column("sd_of_means", Text::tr("Deviation of means"))}};
    Band spread{.style = {.ink = Ink::Grey, .opacity = 0.25}, .legend = Text::tr("Mean ± deviation")};
    Curve overall{.style = {.ink = Ink::Black, .width = 2.5, .symbol = Symbol::Square},
                  .legend = Text::tr("All observations")};
    std::vector<TableRow> rows;
    for (int month = 1; month <= 12 && series->whyEmpty.isEmpty(); ++month) {
        double lowest = noValue, highest = noValue, maximum = noValue;
        for (const MonthSummary &each : months) {
            lowest = each.month == month ? std::fmin(lowest, each.mean) : lowest;
            highest = each.month == month ? std::fmax(highest, each.mean) : highest;
        }
        for (const MonthSummary &each : series->months)
            maximum = each.month == month ? std::fmax(maximum, each.maximum) : maximum;
        overall.points.emplace_back(month, means[month - 1]);
        const auto [meanOfMeans, deviation] = spreadOfMonthlyMeans(months, month);
        if (hasValue(deviation))
            spread.samples.push_back({1.0 * month, meanOfMeans - deviation, meanOfMeans + deviation});
        if (hasValue(means[month - 1]))
            rows.push_back({monthTerm(month), means[month - 1], std::ranges::count(months, month, &MonthSummary::month),
                            lowest, highest, maximum, deviation});
    }
    table.setRows(std::move(rows));
    if (!series->whyEmpty.isEmpty())
        return {.tables = {table}, .whyEmpty = series->whyEmpty};

    constexpr int mostNamedYears = 7;
    const bool namesYears = !months.empty() && months.back().year - months.front().year < mostNamedYears;
    Panel panel{.x = monthAxis(), .y = series->quantity.axis()};
    for (auto first = months.begin(); first != months.end();) {
        const auto end = std::ranges::upper_bound(months, first->year, {}, &MonthSummary::year);
        Style style = namesYears ? seriesStyle(panel.layers.size()) : Style{.width = 0.8, .opacity = 0.5};
        style.symbol = Symbol::Dot;
        Curve curve =
            meansOfMonths({first, end}, *series, style, [](const MonthSummary &month) { return month.month; }, 1.0);
        curve.legend = namesYears ? QString::number(first->year) : Text::tr("Single years");
        panel.layers.emplace_back(std::move(curve));
        first = end;
    }
    if (spread.samples.size() == 12)
        panel.layers.insert(panel.layers.begin(), std::move(spread));
    panel.layers.emplace_back(std::move(overall));
    std::vector<NamedValue> byMonth;
    for (int month = 1; month <= 12; ++month)
        byMonth.push_back({monthName(month), means[month - 1]});
    return {.figures = {{.title = Text::tr("Monthly means of %1 for each year").arg(shown.symbol),
                         .caption = series->caption + ' ' + returnRule(request),
                         .panels = {panel},
                         .heightOverWidth = 0.48}},
            .tables = {table},
            .answer = rangeSentence(Text::tr("Mean %1").arg(shown.symbolInSentence()), shown, byMonth)};
}

Presentation presentLargest(const Request &request)
{
    const auto series = monthlySeries(request);
    const int firstMonth = request.options[monthly_option::firstMonth()];
    const auto years = std::make_shared<const std::vector<YearSummary>>(
        summariseYears(series->series, series->used->rows, series->months, firstMonth, request.filter.months));
    const auto linkToYear = [years, hasRecords = series->series.areSeaStates()](std::size_t year, bool toMaximum) {
        const YearSummary &summary = (*years)[year];
        return toMaximum && hasRecords && hasValue(summary.maximum) ? Link{.times = {summary.timeOfMaximum}}
                                                                    : Link{.span = summary.span};
    };
    Table table{"years",
                Text::tr("Largest values of %1 in each year").arg(series->quantity.axisTitle()),
                {{"year", firstMonth == 1 ? Text::tr("Year") : Text::tr("Year from %1").arg(monthName(firstMonth))},
                 {"count", Text::tr("Observations")},
                 {"return_percent", Text::tr("Data return (%)"), 0},
                 {"mean", Text::tr("Mean"), series->quantity.decimals()},
                 {"max", Text::tr("Maximum"), series->quantity.decimals()}}};
    Panel panel{.x = {.title = table.columns[0].heading, .scale = Axis::Scale::WholeNumbers},
                .y = series->quantity.axis()};
    constexpr std::array symbols{Symbol::Square, Symbol::Triangle, Symbol::Diamond,
                                 Symbol::Circle, Symbol::Cross,    Symbol::Dot};
    for (std::size_t rank = 0; rank <= largestGroupSizes.size(); ++rank) {
        if (rank > 0)
            table.columns.push_back({"next_" + countText(largestGroupSizes[rank - 1]),
                                     Text::tr("Next %1").arg(countText(largestGroupSizes[rank - 1])),
                                     series->quantity.decimals()});
        Curve curve{.style = seriesStyle(rank),
                    .legend = table.columns.back().heading,
                    .probe = {.link = [=](std::size_t year) { return linkToYear(year, rank == 0); }}};
        curve.style.symbol = symbols[rank];
        curve.style.width = 1.0;
        for (const YearSummary &year : *years)
            curve.points.emplace_back(year.firstYear, rank == 0 ? year.maximum : year.meansOfLargest[rank - 1]);
        panel.layers.emplace_back(std::move(curve));
    }
    Spans thin{.style = {.ink = Ink::Grey, .opacity = 0.18}, .legend = Text::tr("Over 20 % missing")};
    std::vector<TableRow> rows;
    for (const YearSummary &year : *years) {
        TableRow &row = rows.emplace_back(
            TableRow{year.firstYear, year.count, 100.0 * year.returnFraction, year.mean, year.maximum});
        row.insert(row.end(), year.meansOfLargest.begin(), year.meansOfLargest.end());
        if (year.returnFraction < 0.8)
            thin.ranges.push_back({year.firstYear - 0.5, year.firstYear + 0.5});
    }
    if (!thin.ranges.empty())
        panel.layers.insert(panel.layers.begin(), std::move(thin));
    table.setRows(std::move(rows));
    table.linkAt = [linkToYear](std::size_t year, std::size_t column) { return linkToYear(year, column == 4); };
    table.note = Text::tr("After the maximum come the means of the next 5, 10, 20, 50 and 100 values in turn.");
    if (!series->whyEmpty.isEmpty())
        return {.tables = {table}, .whyEmpty = series->whyEmpty};
    panel.x.from = years->front().firstYear - 0.5;
    panel.x.to = years->back().firstYear + 0.5;
    std::vector<NamedValue> maxima;
    for (const YearSummary &year : *years)
        if (year.returnFraction >= 0.8)
            maxima.push_back({QString::number(year.firstYear), year.maximum});
    return {.figures = {{.title = table.title,
                         .caption = series->caption + ' ' + table.note,
                         .panels = {panel},
                         .heightOverWidth = 0.5}},
            .tables = {table},
            .answer = rangeSentence(
                Text::tr("In years with at least 80 % data return, the highest %1").arg(series->quantity.symbol),
                series->quantity, maxima)};
}

Presentation presentTrend(const Request &request)
{
    const auto series = monthlySeries(request);
    const std::vector<MonthSummary> months = monthsWithEnoughData(request, *series);
    const Trend trend = fitTrend(months);
    const QString perDecade = Text::tr("%1 per decade").arg(series->quantity.unit).trimmed();
    const int decimals = series->quantity.decimals() + 1;
    Table table{"trend",
                Text::tr("Trend of %1").arg(series->quantity.symbol),
                {{"months", Text::tr("Months")},
                 {"count", Text::tr("Means")},
                 {"slope_per_decade", Text::tr("Slope (%1)").arg(perDecade), decimals},
                 {"lower", Text::tr("90 % from"), decimals},
                 {"upper", Text::tr("90 % to"), decimals},
                 {"autocorrelation", Text::tr("Autocorrelation")}}};
    if (!hasValue(trend.slopePerYear))
        return {.tables = {table},
                .whyEmpty = series->whyEmpty.isEmpty()
                                ? Text::tr("A trend needs at least three years of monthly means.")
                                : series->whyEmpty};

    std::vector<TableRow> rows{trendRow({"all", Text::tr("All")}, trend)};
    Curve slopes{.style = {.dash = Qt::NoPen, .symbol = Symbol::Square}};
    Curve intervals{.style = {.width = 1.0}};
    for (int month = 1; month <= 12; ++month) {
        std::vector<MonthSummary> ofMonth;
        std::ranges::copy_if(months, std::back_inserter(ofMonth),
                             [month](const MonthSummary &each) { return each.month == month; });
        if (const Trend own = fitTrend(ofMonth); hasValue(own.slopePerYear)) {
            rows.push_back(trendRow(monthTerm(month), own));
            slopes.points.emplace_back(month, 10.0 * own.slopePerYear);
            intervals.points.insert(
                intervals.points.end(),
                {{1.0 * month, 10.0 * own.lowerPerYear}, {1.0 * month, 10.0 * own.upperPerYear}, {noValue, noValue}});
        }
    }
    table.setRows(std::move(rows));

    const double firstYear = middleOfMonth(months.front());
    const double lastYear = middleOfMonth(months.back());
    Panel history{.x = {.title = Text::tr("Year"), .scale = Axis::Scale::WholeNumbers},
                  .y = series->quantity.axis(),
                  .keepsHeight = true};
    if (trend.sine != 0.0) {
        Curve fitted{.style = {.ink = Ink::Grey, .width = 0.8, .opacity = 0.7},
                     .legend = Text::tr("Line and annual sine"),
                     .setsRange = false};
        for (const double year :
             evenEdges(firstYear, 1.0 / 24.0, static_cast<std::size_t>(24.0 * (lastYear - firstYear))))
            fitted.points.emplace_back(
                year, hasMonth(request.filter.months, static_cast<int>(12.0 * (year - std::floor(year))) + 1)
                          ? trend.curveAt(year)
                          : noValue);
        history.layers.emplace_back(std::move(fitted));
    }
    history.layers.emplace_back(
        meansOfMonths(months, *series, {.dash = Qt::NoPen, .symbol = Symbol::Dot}, middleOfMonth, 1e9));
    history.layers.emplace_back(Curve{{{firstYear, trend.lineAt(firstYear)}, {lastYear, trend.lineAt(lastYear)}},
                                      {.ink = Ink::Red, .width = 2.0},
                                      Text::tr("Trend")});
    const Panel byMonth{
        .x = monthAxis(), .y = {perDecade}, .layers = {Guide{.orientation = Qt::Horizontal}, intervals, slopes}};

    const QString interval = hasValue(trend.lowerPerYear) ? Text::tr("90 % interval %1 to %2")
                                                                .arg(fixed(10.0 * trend.lowerPerYear, decimals),
                                                                     fixed(10.0 * trend.upperPerYear, decimals))
                                                          : Text::tr("too few independent months for an interval");
    const QString finding =
        Text::tr("The trend of mean %1 is %2 %3 (%4).")
            .arg(series->quantity.symbol, fixed(10.0 * trend.slopePerYear, decimals), perDecade, interval);
    const QString caption = QStringList{series->caption, returnRule(request),
                                        Text::tr("Below: the slope for each calendar month, with its 90 % interval.")}
                                .join(' ');
    Presentation result{.figures = {{.title = table.title,
                                     .caption = caption,
                                     .panels = {history, byMonth},
                                     .rowWeights = {3.0, 2.0},
                                     .heightOverWidth = 0.6}},
                        .tables = {table},
                        .findings = {finding}};
    if (lastYear - firstYear < 20.0)
        result.warnings.append(
            Text::tr("Over less than 20 years a trend may be no more than a run of rough or quiet winters."));
    else if (trend.lowerPerYear > 0.0 || trend.upperPerYear < 0.0)
        result.warnings.append(
            Text::tr("A change of instrument or of position can give a trend that is not in the sea."));
    return result;
}

} // namespace spindrift
