#include "widgets/results/analysis/calendar.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/wind_classes.h"
#include "widgets/results/presenters/monthly/monthly_topics.h"

namespace spindrift {
namespace {

using MonthlyWinds = std::array<WindAmounts, 12>;

std::size_t occupiedSpeedCount(const MonthlyWinds &months)
{
    std::size_t count = 0;
    for (const WindAmounts &amounts : months)
        for (std::size_t speed = count; speed < windSpeedClassCount; ++speed)
            if (amounts.ofSpeed(speed) > 0.0)
                count = speed + 1;
    return count;
}

double percentOfSpeed(const WindAmounts &amounts, std::size_t speed)
{
    return amounts.ofSpeed(speed) > 0.0 ? 100.0 * amounts.ofSpeed(speed) / amounts.total() : noValue;
}

Table windSpeedsTable(const MonthlyWinds &months)
{
    const std::size_t speedCount = occupiedSpeedCount(months);
    Table table{"wind_classes",
                Text::tr("Wind by month and class of speed"),
                {{"month", Text::tr("Month")}, {"count", Text::tr("Observations"), 0}}};
    for (std::size_t speed = 0; speed < windSpeedClassCount; ++speed)
        table.columns.push_back(
            {windSpeedTerm(speed).id, speed < speedCount ? windSpeedTerm(speed).name : QString(), 1});
    std::vector<TableRow> rows;
    for (int month = 1; month <= 12; ++month) {
        const WindAmounts &amounts = months[month - 1];
        if (amounts.total() == 0.0)
            continue;
        TableRow &row = rows.emplace_back(TableRow{monthTerm(month), amounts.total()});
        for (std::size_t speed = 0; speed < windSpeedClassCount; ++speed)
            row.emplace_back(percentOfSpeed(amounts, speed)).mark = TableCell::Mark::NeverZero;
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("Per cent of each month's observations. The classes are in knots.");
    return table;
}

// It is laid out as a subset's wind table, so that it can serve as one at another site.
Table windCountsTable(const MonthlyWinds &months)
{
    Table table{"wind_counts",
                Text::tr("Winds by month, speed and sector"),
                {{"month", Text::tr("Month")}, {"knots", Text::tr("Knots")}}};
    std::ranges::move(windSectorColumns(0), std::back_inserter(table.columns));
    std::vector<TableRow> rows;
    for (int month = 1; month <= 12; ++month) {
        const WindAmounts &amounts = months[month - 1];
        for (std::size_t speed = 0; speed < windSpeedClassCount; ++speed) {
            if (amounts.ofSpeed(speed) == 0.0)
                continue;
            TableRow &row = rows.emplace_back(TableRow{monthTerm(month), windSpeedTerm(speed)});
            for (std::size_t sector = 0; sector < windSectorCount; ++sector)
                row.emplace_back(speed == 0 ? noValue : amounts.directed[speed * windSectorCount + sector]);
            row.emplace_back(speed == 0 ? amounts.ofSpeed(0) : amounts.variable[speed]);
        }
    }
    table.setRows(std::move(rows));
    table.note = Text::tr("Numbers of observations.");
    return table;
}

Panel windSpeedsPanel(const MonthlyWinds &months)
{
    const std::size_t speedCount = occupiedSpeedCount(months);
    Cells cells{
        .xEdges = evenEdges(0.5, 1.0, 12), .yEdges = evenEdges(-0.5, 1.0, speedCount), .scale = {.highest = 0.0}};
    Panel panel{.x = monthAxis(), .y = {.title = Text::tr("Wind (knots)"), .grid = false}};
    for (std::size_t speed = 0; speed < speedCount; ++speed) {
        panel.y.ticks.push_back({static_cast<double>(speed), windSpeedTerm(speed).name});
        for (const WindAmounts &amounts : months) {
            TableCell percent(percentOfSpeed(amounts, speed));
            percent.mark = TableCell::Mark::NeverZero;
            cells.cells.push_back({percent.number(), displayText(percent, {.decimals = 1})});
            cells.scale.highest = std::fmax(cells.scale.highest, percent.number());
        }
    }
    panel.layers = {std::move(cells)};
    return panel;
}

QString strongWindSentence(const MonthlyWinds &months)
{
    constexpr std::size_t firstStrongClass = 6; // From 22 knots, a strong breeze.
    std::vector<NamedValue> percents;
    for (int month = 1; month <= 12; ++month) {
        double strong = 0.0;
        for (std::size_t speed = firstStrongClass; speed < windSpeedClassCount; ++speed)
            strong += months[month - 1].ofSpeed(speed);
        if (months[month - 1].total() > 0.0)
            percents.push_back({monthName(month), 100.0 * strong / months[month - 1].total()});
    }
    const NamedValue windiest = std::ranges::max(percents, {}, &NamedValue::value);
    if (windiest.value == 0.0)
        return Text::tr("The wind never reaches 22 knots.");
    return Text::tr("Winds of 22 knots or more are commonest in %1, when they blow for %2 % of the time.")
        .arg(windiest.name, fixed(windiest.value, 1));
}

} // namespace

Presentation presentWindClasses(const Request &request)
{
    const MonthlyWinds months = monthlyWindAmounts(*request.data, request.filter);
    Presentation result{.tables = {windSpeedsTable(months), windCountsTable(months)}};
    const auto selection = request.selection(quantity::windSpeed);
    if (selection->empty()) {
        result.whyEmpty = whyNoValues(request, quantity::windSpeed);
        return result;
    }
    result.answer = strongWindSentence(months);
    result.figures = {
        {.title = result.tables.front().title,
         .caption = describeRows(request, selection->rows, quantity::windSpeed) + ' ' + result.tables.front().note,
         .panels = {windSpeedsPanel(months)},
         .heightOverWidth = 0.38}};
    return result;
}

} // namespace spindrift
