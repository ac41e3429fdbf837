#include "widgets/results/presenters/compare/bivariate_panel.h"
#include "widgets/results/presenters/compare/compare_topics.h"

namespace spindrift {
namespace {

QString bivariateTitle(const SitePair &pair)
{
    return pair.quantity == ComparedQuantity::Hs ? Text::tr("Bivariate histogram of Hs")
                                                 : Text::tr("Bivariate power histogram");
}

Table bivariateTable(const Request &request, const std::shared_ptr<const SitePair> &pair)
{
    const PairClasses classes = pairClassesFor(request, *pair);
    const QString unit = pair->unit();
    Table table{"cells",
                Text::tr("Cells"),
                {{"from", Text::tr("Here above (%1)").arg(unit)},
                 {"to", Text::tr("Up to (%1)").arg(unit)},
                 {"other_from", Text::tr("There above (%1)").arg(unit)},
                 {"other_to", Text::tr("Up to (%1)").arg(unit)},
                 {"count", Text::tr("Pairs")},
                 {"ppt", Text::tr("ppt"), 3}}};
    const auto lower = [classes](std::size_t index) { return static_cast<double>(index) * classes.width; };
    const auto upper = [&lower](std::size_t index) {
        return index < PairClasses::closedCount ? lower(index + 1) : noValue;
    };
    const std::vector<std::size_t> cellCounts =
        bivariateCounts(pair->series.here, pair->series.there, pair->pairs, classes);
    std::vector<TableRow> rows;
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < cellCounts.size(); ++cell) {
        if (cellCounts[cell] == 0)
            continue;
        const std::size_t x = cell % PairClasses::count;
        const std::size_t y = cell / PairClasses::count;
        rows.push_back({lower(x), upper(x), lower(y), upper(y), cellCounts[cell],
                        1000.0 * static_cast<double>(cellCounts[cell]) / static_cast<double>(pair->pairs.size())});
        cells.push_back(cell);
    }
    table.setRows(std::move(rows));
    table.linkAt = [pair, classes, cells](std::size_t row, std::size_t) {
        return cellLink(*pair, pair->lagSeconds, classes, cells[row]);
    };
    return table;
}

TableRow fittedLineRow(const SitePair &pair, std::int64_t lagSeconds)
{
    const SeriesPair &series = pair.series;
    const std::vector<RecordPair> pairs = pairRecords(series.here, series.there, lagSeconds);
    const PairSums sums = sumPairs(series.here, series.there, pairs);
    return {hoursIn(lagSeconds), pairs.size(), sums.correlation(), sums.slope(), sums.intercept()};
}

// Small panels share the labels of their page's left column and bottom row.
void shareAxisLabels(Figure &page, const SitePair &pair)
{
    for (std::size_t i = 0; i < page.panels.size(); ++i) {
        Panel &panel = page.panels[i];
        panel.x.title = Text::tr("Here (%1)").arg(pair.unit());
        panel.y.title = Text::tr("There (%1)").arg(pair.unit());
        panel.x.labelled = i + page.columnCount >= page.panels.size();
        panel.y.labelled = i % page.columnCount == 0;
        if ((i + 1) % page.columnCount != 0 && i + 1 < page.panels.size())
            std::get<Cells>(panel.layers.front()).scale.title.clear();
    }
}

} // namespace

Presentation presentBivariateHistogram(const Request &request)
{
    const auto pair = sitePairFor(request);
    Presentation result{.tables = {bivariateTable(request, pair), pickedPairsTable(request, pair)},
                        .warnings = pair->warnings,
                        .whyEmpty = pair->whyEmpty};
    if (!result.whyEmpty.isEmpty())
        return result;
    Panel panel = bivariatePanel(request, pair, pair->lagSeconds, true);
    if (const double r = sumPairs(pair->series.here, pair->series.there, pair->pairs).correlation(); hasValue(r))
        result.answer = Text::tr("At a lag of %1 the correlation is %2, over %3 pairs.")
                            .arg(lagText(pair->lagSeconds), fixed(r, 2), countText(pair->pairs.size()));
    result.figures = {
        {.title = bivariateTitle(*pair),
         .caption = pair->subject() + ' ' +
                    Text::tr("Cells give parts per thousand of the pairs. Those under 0.05 are only shaded."),
         .panels = {std::move(panel)},
         .heightOverWidth = 0.95}};
    return result;
}

Presentation presentHistogramsByLag(const Request &request)
{
    constexpr std::size_t panelsToAPage = 6;
    const auto pair = sitePairFor(request);
    Table lines{"lines",
                Text::tr("Fitted lines"),
                {{"lag_hours", Text::tr("Lag (h)"), 1},
                 {"pairs", Text::tr("Pairs")},
                 {"r", "r", 4},
                 {"slope", Text::tr("Slope"), 3},
                 {"intercept", Text::tr("Intercept (%1)").arg(pair->unit())}}};
    Presentation result{.warnings = pair->warnings, .whyEmpty = pair->whyEmpty};
    std::vector<TableRow> rows;
    for (const double lagHours :
         result.whyEmpty.isEmpty() ? request.options[compare_option::lags()] : std::vector<double>()) {
        if (rows.size() % panelsToAPage == 0)
            result.figures.push_back({.title = Text::tr("%1 at several lags").arg(bivariateTitle(*pair)),
                                      .caption = pair->subject() + ' ' + Text::tr("Shading is in parts per thousand."),
                                      .columnCount = 3,
                                      .heightOverWidth = 0.75});
        const std::int64_t lagSeconds = std::llround(lagHours * secondsPerHour);

        rows.push_back(fittedLineRow(*pair, lagSeconds));
        result.figures.back().panels.push_back(bivariatePanel(request, pair, lagSeconds, false));
    }
    for (Figure &page : result.figures) {
        page.columnCount = std::min(page.columnCount, page.panels.size());
        page.heightOverWidth = page.panels.size() > page.columnCount ? 0.75 : 0.5;
        shareAxisLabels(page, *pair);
    }
    lines.setRows(std::move(rows));
    result.tables = {std::move(lines)};
    return result;
}

} // namespace spindrift
