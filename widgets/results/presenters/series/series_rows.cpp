#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/series/series_figure.h"
#include "widgets/results/presenters/series/series_options.h"

namespace spindrift {
namespace {

Panel rowPanel(const Panel &whole, UtcSeconds from, UtcSeconds until, bool isYear)
{
    const CivilTime start = toCivil(from);
    const Range shown{static_cast<double>(from), static_cast<double>(until)};
    // Every row has the scale of the longest month or year.
    Panel panel{.title =
                    isYear ? QString::number(start.year) : monthName(start.month) + ' ' + QString::number(start.year),
                .x = {.from = shown.from,
                      .to = shown.from + (isYear ? 366.0 : 31.0) * secondsPerDay,
                      .scale = Axis::Scale::Time,
                      .grid = isYear},
                .y = whole.y};
    for (int step = 0; step < 31; ++step)
        if (const UtcSeconds time = isYear ? monthStart(start.year, step + 1) : from + step * secondsPerDay;
            time < until)
            panel.x.ticks.push_back(
                {static_cast<double>(time), isYear ? shortMonthName(step + 1) : QString::number(step + 1)});
    for (const Layer &layer : whole.layers) {
        if (const auto *gaps = std::get_if<Spans>(&layer)) {
            Spans own{.style = gaps->style, .legend = gaps->legend, .ribbon = true};
            for (auto gap = std::ranges::upper_bound(gaps->ranges, shown.from, {}, &Range::to);
                 gap != gaps->ranges.end() && gap->from < shown.to; ++gap)
                own.ranges.push_back({std::max(gap->from, shown.from), std::min(gap->to, shown.to)});
            if (!own.ranges.empty())
                panel.layers.emplace_back(std::move(own));
            continue;
        }
        TimeTrace trace = std::get<TimeTrace>(layer);
        const auto timeOf = [&trace](Row row) { return trace.times[row]; };
        trace.rows = std::make_shared<const std::vector<Row>>(std::ranges::lower_bound(*trace.rows, from, {}, timeOf),
                                                              std::ranges::lower_bound(*trace.rows, until, {}, timeOf));
        if (!trace.rows->empty())
            panel.layers.emplace_back(std::move(trace));
    }
    return panel;
}

} // namespace

Presentation presentSeriesInRows(const Request &request)
{
    const Observations series = observationsOf(*request.data, request.chosenQuantity(series_option::quantity()).id);
    const QuantityId &id = series.quantity->id;
    const auto selection = request.selection(id);
    if (selection->empty())
        return {.whyEmpty = whyNoValues(request, id)};
    const bool byYear = request.options[series_option::row()] == RowLength::Year;
    const std::size_t rowsPerPage = byYear ? 8 : 4;
    Panel whole = leadingPanel(request, id);
    // Every row has one scale.
    if (!series.quantity->isDirection()) {
        const auto [lowest, highest] = extremesOf(series.values, selection->rows);
        if (!hasValue(whole.y.from))
            whole.y.from = lowest - 0.08 * (highest - lowest);
        whole.y.to = whole.y.from + 1.08 * (highest - whole.y.from);
    }

    const QString caption = describeRows(request, selection->rows, id) + ' ' +
                            (series.quantity->isWaveHeight() && byYear
                                 ? Text::tr("Where observations share a bar, the highest is drawn.") + ' '
                                 : QString()) +
                            (byYear ? Text::tr("Years without data are left out.")
                                    : Text::tr("Days of the month, UTC. Months without data are left out."));
    Presentation result;
    for (auto row = selection->rows.begin(); row != selection->rows.end();) {
        const CivilTime civil = toCivil(series.times[*row]);
        const UtcSeconds until = monthStart(civil.year, byYear ? 13 : civil.month + 1);
        if (result.figures.empty() || result.figures.back().panels.size() == rowsPerPage)
            result.figures.push_back(
                {.title = Text::tr("Time series of %1").arg(toQString(series.quantity->symbol())), .caption = caption});
        Figure &page = result.figures.back();
        page.panels.push_back(rowPanel(whole, monthStart(civil.year, byYear ? 1 : civil.month), until, byYear));
        page.heightOverWidth = 0.04 + 1.28 * static_cast<double>(page.panels.size()) / static_cast<double>(rowsPerPage);
        row = std::ranges::lower_bound(row, selection->rows.end(), until, {},
                                       [&series](Row each) { return series.times[each]; });
    }
    for (Figure &page : result.figures)
        for (Panel &panel : byYear ? std::span(page.panels).first(page.panels.size() - 1) : std::span<Panel>())
            panel.x.labelled = false;
    return result;
}

} // namespace spindrift
