#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/results/presenters/series/series_figure.h"

namespace spindrift {
namespace {

constexpr std::array companionIds{"tz", "te", "tp", "direction", "power", "wind_speed", "wind_direction"};

QString panelOptionName(const QString &quantityId)
{
    return "show-" + QString(quantityId).replace('_', '-');
}

Table seriesSummary(const Request &request, const Selection &selection)
{
    const SeaStateSeries &states = request.data->states;
    const Row *highest = selection.empty() ? nullptr : &*std::ranges::max_element(selection.rows, {}, [&](Row row) {
        return states.hsMetres[row];
    });
    Table table = summaryTable(
        "summary", Text::tr("Summary"),
        {{"count", Text::tr("Records that count"), selection.size()},
         {"first", Text::tr("First (UTC)"), highest ? Stamp{states.time[selection.rows.front()]} : TableCell()},
         {"last", Text::tr("Last (UTC)"), highest ? Stamp{states.time[selection.rows.back()]} : TableCell()},
         {"observed_years", Text::tr("Years observed"), selection.observedYears(), 3},
         {"return_percent", Text::tr("Data return (%)"), 100.0 * selection.returnFraction, 1},
         {"mean_hs", Text::tr("Mean Hs (m)"), weightedMean(states.hsMetres, selection)},
         {"mean_tz", Text::tr("Mean Tz (s)"), weightedMean(states.tzSeconds, selection)},
         {"max_hs", Text::tr("Highest Hs (m)"), highest ? states.hsMetres[*highest] : noValue},
         {"max_time", Text::tr("Time of highest Hs (UTC)"), highest ? Stamp{states.time[*highest]} : TableCell()}});
    table.note = request.filter.weighting == Weighting::Month ? Text::tr("Means are weighted by interval and month.")
                                                              : QString();
    if (highest)
        table.linkAt = [time = states.time[*highest], columns = table.columns](std::size_t, std::size_t column) {
            return columns[column].id.startsWith("max") ? Link{.times = {time}} : Link{};
        };
    return table;
}

Table windTable(const Request &request)
{
    const auto selection =
        request.shared->get("wind selection", [&] { return selectWind(*request.data, request.filter); });
    return {"wind",
            Text::tr("Wind"),
            {{"time", Text::tr("Time (UTC)")},
             {"wind_speed", seaStateQuantity("wind_speed").axisTitle(), 1},
             {"wind_direction", seaStateQuantity("wind_direction").axisTitle(), 0}},
            selection->size(),
            [data = request.data, selection](std::size_t i) -> TableRow {
                const Row row = selection->rows[i];
                return {Stamp{data->wind.time[row]}, data->wind.metresPerSecond[row], data->wind.directionDegrees[row]};
            }};
}

// A site with wind alone has no sea states, so its wind is listed in their place.
void listWindAsSeaStates(Table &seaStates, const Table &wind)
{
    seaStates.rowCount = wind.rowCount;
    seaStates.linkAt = {};
    seaStates.rowAt = [windRow = wind.rowAt, columnCount = seaStates.columns.size()](std::size_t i) {
        const TableRow given = windRow(i);
        TableRow row{given[0], statusTerm(Status::Good), {}, {}, {}, {}, {}, given[1], given[2]};
        row.resize(columnCount);
        return row;
    };
}

Figure stackedSeries(const Request &request, const Selection &selection)
{
    const SiteData &data = *request.data;
    Figure figure{.title = Text::tr("Time series")};
    if (!selection.empty()) {
        figure.panels.push_back(heightPanel(request));
        figure.rowWeights.push_back(2.2);
        figure.caption = describeRecords(data.site, request.filter, data.states.time, selection.rows) + ' ' +
                         Text::tr("Where records share a bar, the highest is drawn.");
    }
    for (const QString id : companionIds)
        if (request.options.isOn(panelOptionName(id)) || (selection.empty() && id.startsWith("wind")))
            if (auto panel = companionPanel(request, id))
                figure.panels.push_back(std::move(*panel));
    if (figure.panels.empty())
        return figure;
    if (selection.empty())
        figure.caption = describeRecords(data.site, request.filter, data.wind.time,
                                         *std::get<TimeTrace>(figure.panels.front().layers.front()).rows);
    else if (request.options.isOn("show-te") || request.options.isOn("show-power"))
        figure.caption = (figure.caption + ' ' + estimatedTeNote(data.states, selection.rows)).trimmed();
    for (Panel &panel : figure.panels) {
        panel.x.labelled = &panel == &figure.panels.back();
        panel.x.title = Text::tr("Time (UTC)");
    }
    figure.heightOverWidth = 0.3 + 0.13 * static_cast<double>(figure.panels.size());
    return figure;
}

Presentation presentSeries(const Request &request)
{
    const auto selection = request.selection();
    Table seaStates = seaStateTable(request.data, {selection, &selection->rows});
    const Table wind = windTable(request);
    if (request.data->states.empty())
        listWindAsSeaStates(seaStates, wind);
    Presentation result{.tables = {seriesSummary(request, *selection), seaStates, wind}};
    if (Figure figure = stackedSeries(request, *selection);
        !figure.panels.empty() && (!selection->empty() || request.data->states.empty()))
        result.figures.push_back(std::move(figure));
    else
        result.whyEmpty = whyNoRecords(request);
    if (!selection->empty()) {
        const TableRow summary = result.tables.front().rowAt(0);
        result.findings.append(
            Text::tr("Mean Hs is %1 m. The highest measured is %2 m, at %3 UTC.")
                .arg(fixed(summary[5].number(), 2), fixed(summary[7].number(), 2), displayText(summary[8], {})));
    }
    return result;
}

} // namespace

Analysis seriesAnalysis()
{
    Analysis analysis{.id = "series",
                      .title = Text::tr("Time series"),
                      .summary = Text::tr("Sea states and wind against time"),
                      .order = 20};
    for (const QString id : companionIds)
        analysis.options.push_back({.name = panelOptionName(id),
                                    .label = seaStateQuantity(id).axisTitle(),
                                    .kind = Option::Kind::Switch,
                                    .defaultValue = id == "tz" || id == "wind_speed" ? "yes" : "no",
                                    .help = Text::tr("Show this panel under Hs."),
                                    .topics = {"series"},
                                    .inCaption = false});
    analysis.topics = {{"series", Text::tr("Time series"), {"summary", "seastates", "wind"}, presentSeries},
                       {"rows", Text::tr("Month by month"), {}, presentSeriesInRows}};
    analysis.options.push_back({.name = "row",
                                .label = Text::tr("Each row is"),
                                .kind = Option::Kind::Choice,
                                .defaultValue = "month",
                                .choices = {{"month", Text::tr("A month")}, {"year", Text::tr("A year")}},
                                .help = Text::tr("Four months or eight years go to a page."),
                                .topics = {"rows"},
                                .inCaption = false});
    return analysis;
}

} // namespace spindrift
