#include "core/climate/distribution.h"
#include "core/support/errors.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/presenters/operations/operations_topics.h"

namespace spindrift {
namespace {

using MonthlyPercents = std::array<double, 12>;

/// For one length of window, and each limit.
struct WindowWorkability
{
    int hours = 1;
    std::vector<MonthlyPercents> byLimit;
};

// Round steps, up to about the level that is passed for a tenth of the time.
std::vector<double> workabilityLimitsFor(const Request &request, const Quantity &limited)
{
    constexpr int mostLimits = 7;
    std::vector<double> limits = request.options[operations_option::limits()];
    std::ranges::sort(limits);
    if (!limits.empty())
        return limits;
    const Histogram histogram = histogramOf(observationsOf(*request.data, limited.id).values,
                                            *request.selection(limited.id), limited.classes());
    const double lowest = histogram.levelExceeded(0.95);
    const double range = histogram.levelExceeded(0.1) - lowest;
    const double width = limited.classes().width;
    const double step = width * std::max(1.0, std::ceil(range / width / (mostLimits - 1)));
    const double first = step * std::ceil(lowest / step);
    for (int i = 0; i <= std::max(3, static_cast<int>(range / step)); ++i)
        limits.push_back(first + step * i);
    return limits;
}

std::vector<WindowWorkability> workabilitiesOf(const Request &request, const QuantityId &id,
                                               std::span<const double> limits)
{
    const HourlyWeather weather(*request.data, id, request.filter,
                                {.longestBridgeHours = request.options[operations_option::maxGap()]});
    std::vector<WindowWorkability> windows;
    for (const double hours : request.options[operations_option::windows()]) {
        if (hours != std::floor(hours))
            throw UsageError(Text::tr("--windows takes whole hours, not %1.").arg(brief(hours)).toStdString());
        WindowWorkability &window = windows.emplace_back(WindowWorkability{.hours = static_cast<int>(hours)});
        for (const double limit : limits) {
            request.control.throwIfCancelled();
            MonthlyPercents &percents =
                window.byLimit.emplace_back(workabilityByMonth(weather, id, limit, window.hours));
            for (int month = 1; month <= 12; ++month)
                percents[month - 1] *= hasMonth(request.filter.months, month) ? 100.0 : noValue;
        }
    }
    return windows;
}

Table workabilityTable(const ShownQuantity &shown, std::span<const double> limits,
                       std::span<const WindowWorkability> windows)
{
    Table table{"workability",
                Text::tr("Workability (%)"),
                {{"window_hours", Text::tr("Window (h)")},
                 {"limit", shown.withItsUnit(Text::tr("Limit")), TableColumn::significantDigits}}};
    for (int month = 1; month <= 12; ++month)
        table.columns.push_back({QStringLiteral("month_%1").arg(month), shortMonthName(month), 0});
    std::vector<TableRow> rows;
    for (const WindowWorkability &window : windows) {
        for (std::size_t limit = 0; limit < limits.size(); ++limit) {
            TableRow &row = rows.emplace_back(TableRow{window.hours, limits[limit]});
            row.insert(row.end(), window.byLimit[limit].begin(), window.byLimit[limit].end());
        }
    }
    table.setRows(std::move(rows));
    return table;
}

Panel workabilityPanel(const ShownQuantity &shown, std::span<const double> limits, const WindowWorkability &window)
{
    Cells cells{.xEdges = evenEdges(0.5, 1.0, 12),
                .yEdges = evenEdges(-0.5, 1.0, limits.size()),
                .scale = {.highest = 100.0, .title = "%", .onlyWithoutNumbers = true}};
    Panel panel{.title = Text::tr("Window of %1 h").arg(window.hours),
                .x = monthAxis(),
                .y = {.title = shown.axisTitle(), .grid = false}};
    for (std::size_t limit = 0; limit < limits.size(); ++limit) {
        panel.y.ticks.push_back({static_cast<double>(limit), brief(limits[limit])});
        for (const double percent : window.byLimit[limit])
            cells.cells.push_back({percent, fixed(percent, 0)});
    }
    panel.layers = {std::move(cells)};
    return panel;
}

QString workabilitySentence(const ShownQuantity &shown, double limit, int hours, const MonthlyPercents &percents)
{
    std::vector<NamedValue> months;
    for (int month = 1; month <= 12; ++month)
        if (hasValue(percents[month - 1]))
            months.push_back({monthName(month), percents[month - 1]});
    if (months.size() < 2)
        return {};
    const auto [worst, best] = std::ranges::minmax(months, {}, &NamedValue::value);
    return Text::tr("A job of %1 h with %2 up to %3 can start at once for %4 % of the time in %5, and for %6 % in %7.")
        .arg(QString::number(hours), shown.symbol, shown.briefText(limit), fixed(best.value, 0), best.name,
             fixed(worst.value, 0), worst.name);
}

} // namespace

Presentation presentWorkability(const Request &request)
{
    Request allWeathers = request;
    allWeathers.filter = request.filter.withoutConditions();
    const ShownQuantity shown = shownQuantity(request.chosenQuantity(operations_option::quantity()));
    const auto selection = allWeathers.selection(shown.id);
    if (selection->empty())
        return {.tables = {workabilityTable(shown, {}, {})}, .whyEmpty = whyNoValues(allWeathers, shown.id)};

    const std::vector<double> limits = workabilityLimitsFor(allWeathers, shown.definition);
    const std::vector<WindowWorkability> windows = workabilitiesOf(allWeathers, shown.id, limits);
    Figure figure{
        .title = Text::tr("Workability (%)"),
        .caption =
            describeRows(allWeathers, selection->rows, shown.id) + ' ' +
            Text::tr(
                "The share of hours at which an unbroken window begins, of those whose whole window was observed."),
        .columnCount = std::min<std::size_t>(windows.size(), 2)};
    for (const WindowWorkability &window : windows)
        figure.panels.push_back(workabilityPanel(shown, limits, window));
    const std::size_t rowCount = (windows.size() + 1) / 2;
    figure.heightOverWidth = std::min(1.2, 0.06 + 0.28 * static_cast<double>(rowCount));
    const WindowWorkability &middle = windows[windows.size() / 2];
    const std::size_t limit = (limits.size() - 1) / 2;
    return {.figures = {std::move(figure)},
            .tables = {workabilityTable(shown, limits, windows)},
            .warnings = ignoredConditionWarnings(request.filter),
            .findings = {workabilitySentence(shown, limits[limit], middle.hours, middle.byLimit[limit])}};
}

} // namespace spindrift
