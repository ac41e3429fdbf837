#include "core/climate/gap_bias.h"
#include "core/climate/long_term_wind.h"
#include "widgets/results/analysis/distribution_panels.h"
#include "widgets/results/presenters/monthly/monthly_topics.h"

namespace spindrift {
namespace {

Panel yearlyWindPanel(const Observations &wind, const std::vector<MonthSummary> &months, const Filter &filter,
                      TimeRange measured)
{
    Curve means{.style = {.ink = Ink::Grey, .width = 1.0, .symbol = Symbol::Circle},
                .legend = Text::tr("Years with 80 % data return")};
    for (const YearSummary &year : summariseYears(wind, {}, months, 1, filter.months))
        means.points.emplace_back(year.firstYear + 0.5, year.returnFraction >= 0.8 ? year.mean : noValue);
    const auto yearOf = [](UtcSeconds time) { return 1970.0 + static_cast<double>(time) / secondsPerYear; };
    return {.x = {Text::tr("Year"), 1.0 * months.front().year, months.back().year + 1.0, Axis::Scale::WholeNumbers},
            .y = {.title = Text::tr("Mean wind (m/s)"), .from = 0.0, .group = 1},
            .layers = {Spans{.ranges = {{yearOf(measured.from), yearOf(measured.to)}},
                             .style = {.ink = Ink::Grey, .opacity = 0.15},
                             .legend = Text::tr("First to last sea state")},
                       means}};
}

} // namespace

Presentation presentLongTermWind(const Request &request)
{
    const auto other = request.otherSite(monthly_option::windFrom());
    const SiteData &station = other ? *other : *request.data;
    const Filter &filter = request.filter;
    const LongTermWind wind = longTermWindOf(*request.data, station, filter);
    const Selection &longTerm = wind.longTerm;
    Table table{"long_term_wind",
                Text::tr("Mean wind speed"),
                {{"month", Text::tr("Month")},
                 {"measuring", Text::tr("While measuring (m/s)")},
                 {"long_term", Text::tr("Long term (m/s)")},
                 {"ratio", Text::tr("Ratio"), 3},
                 {"sd_of_means", Text::tr("Deviation of means (m/s)")}}};
    if (wind.measuredCount == 0)
        return {.tables = {table},
                .whyEmpty =
                    !wind.waveSpan
                        ? whyNoRecords(request)
                        : Text::tr("This needs wind, here or at another site, for the time when waves were measured.")};

    const Observations speeds = observationsOf(station, quantity::windSpeed);
    const std::vector<MonthSummary> months = summariseMonths(
        speeds, select(station, {.months = filter.months}, quantity::windSpeed).rows, longTerm.rows, filter.months);
    std::vector<MonthSummary> fullMonths = months;
    std::erase_if(fullMonths, [](const MonthSummary &month) { return month.returnFraction < 0.8; });
    Curve deviations{.style = {.ink = Ink::Orange, .width = 1.0}};
    Curve measuringCurve{.style = {.symbol = Symbol::Square}, .legend = Text::tr("While waves were measured")};
    Curve longTermCurve{.style = {.ink = Ink::Orange, .dash = Qt::DashLine, .symbol = Symbol::Triangle},
                        .legend = Text::tr("Long term")};
    const auto rowOf = [](const Term &name, const WindMeans &means, double deviation) {
        return TableRow{name, means.whileMeasuringMetresPerSecond, means.longTermMetresPerSecond, means.ratio(),
                        deviation};
    };
    std::vector<TableRow> rows{rowOf({"all", Text::tr("All")}, wind.overall, noValue)};
    for (int month = 1; month <= 12; ++month) {
        const WindMeans &means = wind.months[month - 1];
        measuringCurve.points.emplace_back(month, means.whileMeasuringMetresPerSecond);
        longTermCurve.points.emplace_back(month, means.longTermMetresPerSecond);
        const double deviation = spreadOfMonthlyMeans(fullMonths, month).deviation;
        for (const double side : {-1.0, 1.0, noValue})
            deviations.points.emplace_back(month, means.longTermMetresPerSecond + side * deviation);
        if (hasValue(means.whileMeasuringMetresPerSecond))
            rows.push_back(rowOf(monthTerm(month), means, deviation));
    }
    table.setRows(std::move(rows));

    const Panel byMonth{.x = monthAxis(),
                        .y = {.title = Text::tr("Mean wind (m/s)"), .from = 0.0, .group = 1},
                        .layers = {deviations, longTermCurve, measuringCurve}};
    const QString caption =
        Text::tr("Wind: %1")
            .arg(describeRecords(station, {.months = filter.months, .windSector = filter.windSector}, station.wind.time,
                                 longTerm.rows)) +
        ' ' + windHeightNote(station) + ' ' +
        Text::tr("The measuring period is the time within 12 hours of a sea state at %1.")
            .arg(siteLabel(request.data->site)) +
        ' ' + Text::tr("Bars reach one standard deviation of the monthly means to each side.");
    Presentation result{{{.title = Text::tr("Wind of the measuring period and of the long term"),
                          .caption = caption,
                          .panels = {byMonth, yearlyWindPanel(speeds, months, filter, *wind.waveSpan)},
                          .columnCount = 2,
                          .heightOverWidth = 0.45}},
                        {table}};
    result.answer = Text::tr("Mean wind while waves were measured was %1 % of its long-term value.")
                        .arg(fixed(100.0 * wind.overall.ratio(), 0));
    if (!wind.isTelling())
        result.warnings.append(Warning{
            Text::tr("The wind series is hardly longer than the wave series, so it says little of the long term."),
            linkToField(monthly_option::windFrom())});
    else
        result.findings.append(result.answer);
    return result;
}

Presentation presentGapBias(const Request &request)
{
    const SeaStateSeries &states = request.data->states;
    const Filter filter{request.filter.from,     request.filter.to, request.filter.months, {}, {},
                        request.filter.weighting};
    const auto all = std::make_shared<const Selection>(select(*request.data, filter));
    const GapBias bias = gapBiasOf(*request.data, filter, request.options[monthly_option::shortestGap()]);
    const double meanBeforeMetres = weightedMean(states[quantity::hs], bias.beforeGaps);
    const double meanMetres = weightedMean(states[quantity::hs], *all);
    const auto countOrNone = [&bias](const WindSample &sample) {
        return bias.withWaves.count > 0 ? sample.count : TableCell();
    };
    const Table table =
        summaryTable("gap_bias", Text::tr("Gap bias"),
                     {{"gaps", Text::tr("Gaps"), bias.beforeGaps.size()},
                      {"mean_hs_before_gaps", Text::tr("Mean Hs just before a gap (m)"), meanBeforeMetres},
                      {"mean_hs", Text::tr("Mean Hs of all sea states (m)"), meanMetres},
                      {"winds_with_waves", Text::tr("Winds with wave data"), countOrNone(bias.withWaves)},
                      {"mean_wind_with_waves", Text::tr("Their mean (m/s)"), bias.withWaves.meanMetresPerSecond},
                      {"winds_without_waves", Text::tr("Winds without wave data"), countOrNone(bias.withoutWaves)},
                      {"mean_wind_without_waves", Text::tr("Their mean (m/s)"), bias.withoutWaves.meanMetresPerSecond},
                      {"t", Text::tr("t, on logarithms"), bias.t},
                      {"p", Text::tr("Probability by chance"), bias.probability, 4},
                      {"p_autocorrelated", Text::tr("The same, allowing for autocorrelation"),
                       bias.probabilityAllowingForPersistence, 4}});
    if (bias.beforeGaps.empty())
        return {.tables = {table},
                .whyEmpty = all->empty() ? whyNoRecords(request) : Text::tr("The selected sea states have no gaps.")};

    Panel panel;
    for (const auto &selection : {all, std::make_shared<const Selection>(bias.beforeGaps)}) {
        const bool isAll = selection == all;
        const Panel own =
            histogramPanel(request.data, selection, shownQuantity(quantity::hs),
                           histogramOf(states[quantity::hs], *selection, builtIn(quantity::hs).classes()));
        Bars bars = std::get<Bars>(own.layers.front());
        for (Bars::Bar &bar : bars.bars)
            (isAll ? bar.to : bar.from) = (bar.from + bar.to) / 2.0;
        bars.style.ink = isAll ? Ink::Sky : Ink::Red;
        bars.legend = isAll ? Text::tr("All sea states") : Text::tr("Just before a gap");
        panel.x = own.x;
        panel.y = {Text::tr("Sea states (%)"), 0.0};
        panel.layers.emplace_back(std::move(bars));
    }
    const QString finding = Text::tr("Mean Hs just before a gap is %1 m, against %2 m for all sea states.")
                                .arg(fixed(meanBeforeMetres, 2), fixed(meanMetres, 2));
    Presentation result{{{.title = Text::tr("Hs just before gaps"),
                          .caption = describeRecords(*request.data, filter, states.time, all->rows),
                          .panels = {panel},
                          .heightOverWidth = 0.42}},
                        {table},
                        {},
                        {finding}};
    if (bias.t > 0.0 && bias.probabilityAllowingForPersistence < 0.05)
        result.warnings.append(grave(
            {Text::tr(
                 "Wind was stronger during gaps (%1 m/s against %2 m/s), so high seas are probably under-represented.")
                 .arg(fixed(bias.withoutWaves.meanMetresPerSecond, 1), fixed(bias.withWaves.meanMetresPerSecond, 1)),
             {.view = "compare"}}));
    return result;
}

} // namespace spindrift
