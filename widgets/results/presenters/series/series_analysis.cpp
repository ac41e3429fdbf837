#include "core/climate/quantity_summary.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/results/presenters/series/series_figure.h"
#include "widgets/results/presenters/series/series_options.h"
#include "widgets/results/presenters/series/series_report.h"

namespace spindrift {
namespace {

Table seriesSummary(const Request &request, const Selection &selection)
{
    const SeaStateSeries &states = request.data->states;
    const std::span<const double> heightsMetres = states[quantity::hs];
    const Row *highest =
        selection.empty() ? nullptr
                          : &*std::ranges::max_element(selection.rows, {}, [&](Row row) { return heightsMetres[row]; });
    Table table = topicSummary(
        {{"count", Text::tr("Sea states used"), selection.size()},
         {"first", Text::tr("First (UTC)"), highest ? Stamp{states.time[selection.rows.front()]} : TableCell()},
         {"last", Text::tr("Last (UTC)"), highest ? Stamp{states.time[selection.rows.back()]} : TableCell()},
         {"observed_years", Text::tr("Years observed"), selection.observedYears(), 3},
         {"return_percent", Text::tr("Data return (%)"), 100.0 * selection.returnFraction, 1},
         {"mean_hs", Text::tr("Mean Hs (m)"), weightedMean(states[quantity::hs], selection)},
         {"mean_tz", Text::tr("Mean Tz (s)"), weightedMean(states[quantity::tz], selection)},
         {"max_hs", Text::tr("Highest Hs (m)"), highest ? heightsMetres[*highest] : noValue},
         {"max_time", Text::tr("Time of highest Hs (UTC)"), highest ? Stamp{states.time[*highest]} : TableCell()}});
    table.note = request.filter.weighting == Weighting::Month ? Text::tr("Means are weighted by interval and month.")
                                                              : QString();
    if (highest)
        table.linkAt = [time = states.time[*highest], columns = table.columns](std::size_t, std::size_t column) {
            return columns[column].id.startsWith("max") ? Link{.times = {time}} : Link{};
        };
    return table;
}

void stateLevels(Presentation &result, const Request &request, const Quantity &quantity)
{
    const Observations series = observationsOf(*request.data, quantity.id);
    const auto selection = request.selection(quantity.id);
    if (quantity.isDirection())
        return;
    const QuantitySummary summary = summarise(series, *selection);
    if (summary.count == 0)
        return;
    const Row top = summary.rowOfHighest;
    const ShownQuantity shown = shownQuantity(quantity);
    const QString mean = shown.text(summary.mean);
    const QString highest = shown.text(series.values[top]);
    result.answer = Text::tr("Mean %1 is %2. The highest is %3, at %4 UTC.")
                        .arg(shown.symbolInSentence(), mean, highest, timeText(series.times[top]));
    result.keyResults = {{Text::tr("Mean %1").arg(shown.symbolInSentence()), mean},
                         {Text::tr("Highest %1").arg(shown.symbolInSentence()),
                          Text::tr("%1 at %2 UTC").arg(highest, timeText(series.times[top]))}};
}

std::vector<QuantityId> companionIds(const Request &request, const Quantity &first)
{
    std::vector<QuantityId> ids;
    for (const Quantity &each : catalogue())
        if (hasPanelSwitch(each) && request.options[panelSwitch(each)])
            ids.push_back(each.id);
    // Without waves there is room for the direction.
    if (request.data->states.empty() && !first.directionId.empty())
        ids.emplace_back(first.directionId);
    for (const QuantityId &id : request.options[series_option::show()])
        ids.push_back(request.data->quantity(id).id);
    std::vector<QuantityId> distinct;
    for (const QuantityId &id : ids)
        if (id != first.id && std::ranges::count(distinct, id) == 0)
            distinct.push_back(id);
    return distinct;
}

Figure stackedSeries(const Request &request, const Quantity &first, const Selection &selection)
{
    Figure figure{.title = Text::tr("Time series"),
                  .caption = describeRows(request, selection.rows, first.id),
                  .panels = {leadingPanel(request, first.id)},
                  .rowWeights = {2.2}};
    if (first.isWaveHeight())
        figure.caption += ' ' + Text::tr("Where sea states share a bar, the highest is drawn.");
    bool needsTeNote = restsOnTe(first.id);
    for (const QuantityId &id : companionIds(request, first)) {
        if (auto panel = companionPanel(request, id)) {
            figure.panels.push_back(std::move(*panel));
            needsTeNote = needsTeNote || restsOnTe(id);
            figure.caption += id == quantity::windSpeed ? ' ' + windHeightNote(*request.data) : QString();
        }
    }
    if (needsTeNote)
        figure.caption =
            (figure.caption + ' ' + estimatedTeNote(request.data->states, request.selection()->rows)).trimmed();
    shareTimeAxis(figure);
    return figure;
}

Presentation presentSeries(const Request &request)
{

    const Quantity &first = request.chosenQuantity(series_option::quantity());
    const QuantityId listed = request.data->leadingQuantity();
    const Table summary = seriesSummary(request, *request.selection());
    Presentation result{
        .tables = {summary, seaStateTable(request.data, request.selectedRows(listed), listed),
                   valuesTable("wind", request.data, request.selectedRows(quantity::windSpeed), quantity::windSpeed),
                   valuesTable("values", request.data, request.selectedRows(first.id), first.id)}};
    // The tables before it already list these.
    if (!request.options.isGiven(series_option::quantity()) && first.isBasic) {
        result.tables.back().rowCount = 0;
        result.tables.back().note = Text::tr("Choose a quantity to list its values.");
    }
    const auto selection = request.selection(first.id);
    if (selection->empty()) {
        result.whyEmpty = whyNoValues(request, first.id);
        return result;
    }
    result.figures.push_back(stackedSeries(request, first, *selection));
    stateLevels(result, request, first);
    return result;
}

} // namespace

Analysis seriesAnalysis()
{
    Analysis analysis{.id = "series",
                      .title = Text::tr("Time series"),
                      .summary = Text::tr("Sea states, wind and other quantities against time"),
                      .order = 20,
                      .group = ViewGroup::Data,
                      .options = {series_option::quantity()},
                      .topics = {{.id = "series",
                                  .title = Text::tr("Time series"),
                                  .tableIds = {"summary", "seastates", "wind", "values"},
                                  .present = presentSeries,
                                  .zoomChoosesRecords = true},
                                 {"rows", Text::tr("Month by month"), {}, presentSeriesInRows},
                                 {"quantities", Text::tr("All quantities"), {"quantities"}, presentAllQuantities}},
                      .report = seriesReport(),
                      .purpose = Analysis::Purpose::ShowTimes,
                      .listsEveryQuantity = true};
    for (const Quantity &each : catalogue())
        if (hasPanelSwitch(each))
            analysis.options.push_back(panelSwitch(each));
    analysis.options.insert(analysis.options.end(), {series_option::show(), series_option::row()});
    return analysis;
}

} // namespace spindrift
