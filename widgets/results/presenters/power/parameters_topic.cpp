#include "core/climate/data_return.h"
#include "core/energy/resource_parameters.h"
#include "widgets/results/analysis/all_spectra.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/conditions.h"
#include "widgets/results/analysis/power_basis.h"
#include "widgets/results/presenters/power/power_topics.h"

#include <mutex>

namespace spindrift {
namespace {

/// The parameters of the selected sea states.
struct ResourceSeries
{
    // By row of the site's sea states, or empty if it has no spectra.
    std::vector<double> widths;
    std::vector<double> directionsDegrees;
    std::vector<double> directionalities;

    std::array<ResolvedPower, 13> sums{}; ///< Weighted, for the year and then for each month.
};

ResourceSeries resourceSeriesOf(const Request &request, const Selection &selection)
{
    const SiteData &data = *request.data;
    ResourceSeries series;
    if (!data.hasSpectra())
        return series;
    for (std::vector<double> *column : {&series.widths, &series.directionsDegrees, &series.directionalities})
        column->resize(data.states.size(), noValue);
    std::mutex sumsMutex;
    visitSpectra(request, selection.rows, [&](std::size_t i, const Spectrum &spectrum) {
        const Row row = selection.rows[i];
        series.widths[row] = spectralWidthOf(spectrum);
        const std::optional<ResolvedPower> resolved = resolvedPowerOf(spectrum, data.site.depthMetres);
        if (!resolved)
            return;
        const PowerDirection direction = directionOfPower(*resolved);
        series.directionsDegrees[row] = direction.degrees;
        series.directionalities[row] = direction.directionality;
        const std::scoped_lock lock(sumsMutex);
        for (const int month : {0, monthOfRow(data.months, row).month})
            for (std::size_t degrees = 0; degrees < resolved->size(); ++degrees)
                series.sums[month][degrees] += selection.weights[i] * (*resolved)[degrees];
    });
    return series;
}

std::span<const double> valuesOrBlanks(const std::vector<double> &values, const SeaStateSeries &states)
{
    return values.empty() ? states["none"] : std::span(values); // A series gives blanks for a quantity that it lacks.
}

/// One that has a mean, as the direction has not.
struct ResourceParameter
{
    TableColumn column;
    std::span<const double> values;
};

std::vector<ResourceParameter> resourceParametersOf(const SeaStateSeries &states, const ResourceSeries &series)
{
    return {{quantityColumn("power", 1), states[quantity::power]},
            {quantityColumn("hs", 2), states[quantity::hs]},
            {quantityColumn("te", 2), states[quantity::te]},
            {{"spectral_width", Text::tr("Spectral width"), 3}, valuesOrBlanks(series.widths, states)},
            {{"directionality", Text::tr("Directionality"), 3}, valuesOrBlanks(series.directionalities, states)}};
}

TableColumn powerDirectionColumn()
{
    return {"power_direction", Text::tr("Power from (°)"), 0};
}

Table parameterSeriesTable(const Request &request, const std::shared_ptr<const ResourceSeries> &series)
{
    const auto selection = request.selection(quantity::power);
    std::vector<ResourceParameter> parameters = resourceParametersOf(request.data->states, *series);
    parameters.insert(parameters.end() - 1,
                      {powerDirectionColumn(), valuesOrBlanks(series->directionsDegrees, request.data->states)});
    Table table{"parameters", Text::tr("Each sea state"), {{"time", Text::tr("Time (UTC)")}}, selection->size()};
    for (const ResourceParameter &parameter : parameters)
        table.columns.push_back(parameter.column);
    // The parameters point into the data and the series, which must therefore be kept.
    table.rowAt = [owners = std::pair(request.data, series), selection, parameters](std::size_t i) {
        TableRow cells{Stamp{owners.first->states.time[selection->rows[i]]}};
        for (const ResourceParameter &parameter : parameters)
            cells.emplace_back(parameter.values[selection->rows[i]]);
        return cells;
    };
    table.linkAt = [data = request.data, selection](std::size_t i, std::size_t) {
        return Link{.times = {data->states.time[selection->rows[i]]}};
    };
    return table;
}

/// The whole year, or a calendar month.
struct ResourcePeriod
{
    int month = 0;                              ///< Zero for the year.
    std::vector<WeightedStatistics> statistics; ///< By parameter.
    PowerDirection direction;
    double returnFraction = noValue;

    [[nodiscard]] Term name() const { return month == 0 ? Term{"all", Text::tr("All")} : monthTerm(month); }
};

// The months that have data, and then the year.
std::vector<ResourcePeriod> resourcePeriodsOf(const Request &request, const ResourceSeries &series,
                                              std::span<const ResourceParameter> parameters)
{
    const SiteData &data = *request.data;
    const auto selection = request.selection(quantity::power);
    const ReturnBreakdown returns =
        returnBreakdownOf(observationsOf(data, quantity::power),
                          withoutConditions(request).selection(quantity::power)->rows, request.filter);
    std::vector<ResourcePeriod> periods;
    const auto add = [&](int month, const Selection &part, double returnFraction) {
        if (part.empty())
            return;
        periods.push_back(
            {.month = month, .direction = directionOfPower(series.sums[month]), .returnFraction = returnFraction});
        for (const ResourceParameter &parameter : parameters)
            periods.back().statistics.push_back(weightedStatistics(parameter.values, part));
    };
    const std::vector<Selection> months = splitSelection(
        *selection, 12, [&data](Row row) { return static_cast<std::size_t>(monthOfRow(data.months, row).month - 1); });
    for (int month = 1; month <= 12; ++month)
        add(month, months[month - 1], returns.byCalendarMonth[month - 1].fraction());
    add(0, *selection, selection->returnFraction);
    return periods;
}

Table parameterMeansTable(std::span<const ResourcePeriod> periods, std::span<const ResourceParameter> parameters)
{
    Table table{"parameter_means", Text::tr("Means of the resource parameters"), {{"month", Text::tr("Month")}}};
    for (const ResourceParameter &parameter : parameters)
        table.columns.push_back(parameter.column);
    table.columns.insert(table.columns.end(), {powerDirectionColumn(),
                                               {"directionality_of_mean", Text::tr("Directionality of the mean"), 3},
                                               {"return_percent", Text::tr("Data return (%)"), 0}});
    std::vector<TableRow> rows;
    for (const ResourcePeriod &period : periods) {
        TableRow &row = rows.emplace_back(TableRow{period.name()});
        for (const WeightedStatistics &statistics : period.statistics)
            row.emplace_back(statistics.mean);
        row.insert(row.end(),
                   {period.direction.degrees, period.direction.directionality, 100.0 * period.returnFraction});
    }
    table.setRows(std::move(rows));
    if (!periods.empty() && hasValue(periods.back().direction.degrees))
        table.note = Text::tr("The direction is that in which the mean power is greatest, and is followed by the "
                              "directionality of that mean.");
    return table;
}

Table parameterStatisticsTable(std::span<const ResourcePeriod> periods, std::span<const ResourceParameter> parameters,
                               bool isOfYearAlone)
{
    Table table{isOfYearAlone ? "parameter_year" : "parameter_statistics",
                isOfYearAlone ? Text::tr("Spread of the resource parameters") : Text::tr("Spread by month"),
                {{"parameter", Text::tr("Parameter")},
                 {"month", isOfYearAlone ? QString() : Text::tr("Month")},
                 {"count", Text::tr("Sea states")},
                 {"mean", Text::tr("Mean")},
                 {"sd", Text::tr("Deviation")},
                 {"p10", "10 %"},
                 {"p50", "50 %"},
                 {"p90", "90 %"},
                 {"min", Text::tr("Lowest")},
                 {"max", Text::tr("Highest")}}};
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        for (const ResourcePeriod &period : periods) {
            const WeightedStatistics &own = period.statistics[i];
            if (own.count == 0 || (isOfYearAlone && period.month != 0))
                continue;
            TableRow &row = rows.emplace_back(
                TableRow{Term{parameters[i].column.id, parameters[i].column.heading}, period.name(), own.count});
            for (const double value : {own.mean, own.deviation, own.p10, own.p50, own.p90, own.least, own.greatest})
                row.emplace_back(value).decimals = parameters[i].column.decimals;
        }
    }
    table.setRows(std::move(rows));
    return table;
}

std::vector<Panel> parameterPanels(std::span<const ResourcePeriod> months,
                                   std::span<const ResourceParameter> parameters)
{
    Axis initials = monthAxis();
    for (Tick &tick : initials.ticks)
        tick.label = tick.label.left(1).toUpper();
    std::vector<Panel> panels;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        Curve means{.style = {.dash = Qt::NoPen, .symbol = Symbol::Square}, .legend = Text::tr("Mean")};
        Curve ranges{.style = {.width = 1.0}, .legend = Text::tr("10 to 90 % of the time")};
        for (const ResourcePeriod &month : months) {
            const WeightedStatistics &own = month.statistics[i];
            means.points.emplace_back(month.month, own.mean);
            for (const double value : {own.p10, own.p90, noValue})
                ranges.points.emplace_back(month.month, value);
        }
        panels.push_back({.x = initials, .y = {parameters[i].column.heading}, .layers = {ranges, means}});
    }
    Curve directions{.style = {.dash = Qt::NoPen, .symbol = Symbol::Square}};
    for (const ResourcePeriod &month : months)
        directions.points.emplace_back(month.month, month.direction.degrees);
    panels.push_back({.x = initials,
                      .y = {.title = powerDirectionColumn().heading,
                            .from = 0.0,
                            .to = 360.0,
                            .ticks = {{0.0, "0"}, {90.0, "90"}, {180.0, "180"}, {270.0, "270"}, {360.0, "360"}}},
                      .layers = {directions}});
    std::erase_if(panels, [](const Panel &panel) { return !holdsData(panel); });
    return panels;
}

} // namespace

Presentation presentResourceParameters(const Request &request)
{
    const SiteData &data = *request.data;
    const auto selection = request.selection(quantity::power);
    const auto series = std::make_shared<const ResourceSeries>(resourceSeriesOf(request, *selection));
    const std::vector<ResourceParameter> parameters = resourceParametersOf(data.states, *series);
    const std::vector<ResourcePeriod> periods = resourcePeriodsOf(request, *series, parameters);
    Presentation result{
        .tables = {parameterMeansTable(periods, parameters), parameterStatisticsTable(periods, parameters, true),
                   parameterStatisticsTable(periods, parameters, false), parameterSeriesTable(request, series)}};
    if (periods.empty()) {
        result.whyEmpty = whyNoRecords(request, Text::tr("a wave period"));
        return result;
    }
    const std::vector<Panel> panels = parameterPanels(std::span(periods).first(periods.size() - 1), parameters);
    const std::size_t columnCount = panels.size() == 4 ? 2 : 3;
    result.figures = {{.title = Text::tr("The resource parameters by month"),
                       .caption = describeSelection(request, *selection),
                       .panels = panels,
                       .columnCount = columnCount,
                       .heightOverWidth = panels.size() > columnCount ? 0.58 : 0.34}};

    const ResourcePeriod &year = periods.back();
    const WeightedStatistics &power = year.statistics.front();
    result.answer = Text::tr("For 80 % of the time the power is between %1 and %2.")
                        .arg(withUnit(power.p10, 1, "kW/m"), withUnit(power.p90, 1, "kW/m"));
    if (hasValue(year.direction.degrees))
        result.answer +=
            ' ' + Text::tr("A line that faces %1° takes the most, which is %2 of it.")
                      .arg(fixed(year.direction.degrees, 0), withUnit(100.0 * year.direction.directionality, 0, "%"));
    result.warnings = weightingWarnings(request, *selection);
    if (constexpr double fewestYears = 10.0; selection->observedYears() < fewestYears)
        result.warnings.append(Text::tr("The data cover only %1. A resource assessment needs ten years or more.")
                                   .arg(durationText(selection->observedSeconds)));
    if (const auto count = static_cast<std::size_t>(std::ranges::count_if(series->widths, hasValue));
        count < selection->size())
        result.warnings.append(
            count == 0
                ? Text::tr("There are no spectra, so the spectral width and the direction of power are not known.")
                : Text::tr(
                      "The spectral width and the direction of power are of the %1 sea states that have a spectrum.")
                      .arg(countText(count)));
    statePowerBasis(result, data, selection->rows);
    return result;
}

} // namespace spindrift
