#include "widgets/results/presenters/compare/bivariate_panel.h"

#include "widgets/results/analysis/scatter_panel.h"
#include "widgets/results/presenters/compare/compare_options.h"

namespace spindrift {
namespace {

QString pairClassText(std::size_t index, PairClasses classes)
{
    return index < PairClasses::closedCount ? classText(index, classes.width)
                                            : Text::tr("above %1").arg(brief(classes.top()));
}

QString cellName(const SitePair &pair, PairClasses classes, std::size_t cell)
{
    return Text::tr("%1 %3 here and %2 %3 at %4")
        .arg(pairClassText(cell % PairClasses::count, classes), pairClassText(cell / PairClasses::count, classes),
             pair.unit(), siteLabel(pair.there->site));
}

// The open class is drawn wider than the rest, which sets it apart and leaves room for its label.
std::vector<double> bivariateEdges(PairClasses classes)
{
    std::vector<double> edges = evenEdges(0.0, classes.width, PairClasses::closedCount);
    edges.push_back(classes.top() + 2.0 * classes.width);
    return edges;
}

Axis bivariateAxis(const QString &title, PairClasses classes)
{
    Axis axis{title, 0.0, bivariateEdges(classes).back()};
    axis.ticks = {{classes.top() + classes.width, ">" + brief(classes.top())}};
    for (const int edge : {0, 10, 20, 5, 15, 25})
        axis.ticks.push_back({edge * classes.width, brief(edge * classes.width)});
    axis.grid = false;
    axis.readout = [title, classes](double value) {
        return Text::tr("%1: %2").arg(title, pairClassText(classes.classOf(value), classes));
    };
    return axis;
}

// Kept out of the open classes, where a position means no value.
Curve lineWithinClasses(double slope, double intercept, PairClasses classes, const Style &style, const QString &legend)
{
    Curve line{.style = style, .legend = legend, .setsRange = false};
    constexpr int steps = 120;
    for (int step = 0; step <= steps; ++step) {
        const double x = classes.top() * step / steps;
        const double y = intercept + slope * x;
        line.points.emplace_back(x, y <= classes.top() ? y : noValue);
    }
    return line;
}

} // namespace

PairClasses pairClassesFor(const Request &request, const SitePair &pair)
{
    const double width = request.options[compare_option::classWidth()];
    return {hasValue(width) ? width : pair.quantity == ComparedQuantity::Hs ? 0.25 : 5.0};
}

std::optional<std::size_t> pickedCell(const Request &request, PairClasses classes)
{
    const std::vector<double> values = request.options[compare_option::cell()];
    if (values.empty())
        return std::nullopt;
    if (values.size() != 2)
        throw UsageError(Text::tr("--cell takes two numbers: a value at each site.").toStdString());
    return classes.cellOf(values[0], values[1]);
}

Panel bivariatePanel(const Request &request, const std::shared_ptr<const SitePair> &pair, std::int64_t lagSeconds,
                     bool numbered)
{
    const PairClasses classes = pairClassesFor(request, *pair);
    const SeriesPair &series = pair->series;
    const std::vector<RecordPair> pairs = pairRecords(series.here, series.there, lagSeconds);
    const PairSums sums = sumPairs(series.here, series.there, pairs);
    const std::vector<std::size_t> cellCounts = bivariateCounts(series.here, series.there, pairs, classes);
    const std::optional<std::size_t> picked =
        lagSeconds == pair->lagSeconds ? pickedCell(request, classes) : std::nullopt;

    Cells grid{bivariateEdges(classes), bivariateEdges(classes)};
    grid.scale = {0.1, 300.0, true, numbered ? QString() : Text::tr("ppt")};
    for (std::size_t cell = 0; cell < cellCounts.size(); ++cell) {
        const double ppt = cellCounts[cell] > 0 ? 1000.0 * static_cast<double>(cellCounts[cell]) / sums.count : noValue;
        const QString text = numbered && ppt >= 0.05 ? shareText(ppt) : QString();
        grid.cells.push_back({ppt, text, false, picked == cell});
    }
    grid.probe.readout = [pair, classes, cellCounts, total = sums.count](std::size_t cell) {
        return cellName(*pair, classes, cell) + '\n' +
               Text::tr("Pairs: %1, or %2 ppt")
                   .arg(countText(cellCounts[cell]), fixed(1000.0 * static_cast<double>(cellCounts[cell]) / total, 2));
    };
    grid.probe.link = [pair, lagSeconds, classes](std::size_t cell) {
        return cellLink(*pair, lagSeconds, classes, cell);
    };

    const Style rule{.ink = Ink::Grey, .width = 0.8};
    const QString r = hasValue(sums.correlation()) ? fixed(sums.correlation(), 3) : "–";
    // If the title must wrap, the count stays whole.
    const QString count = Text::tr("%1 pairs").arg(countText(pairs.size())).replace(' ', QChar::Nbsp);
    return {
        .title = Text::tr("%1: r = %2, %3").arg(lagText(lagSeconds), r, count),
        .x = bivariateAxis(pair->axisTitleAt(*pair->here), classes),
        .y = bivariateAxis(pair->axisTitleAt(*pair->there), classes),
        .layers = {
            std::move(grid), Guide{.orientation = Qt::Vertical, .position = classes.top(), .style = rule},
            Guide{.orientation = Qt::Horizontal, .position = classes.top(), .style = rule},
            lineWithinClasses(1.0, 0.0, classes, {.ink = Ink::Black, .dash = Qt::DashLine, .width = 1.0}, "1:1"),
            lineWithinClasses(sums.slope(), sums.intercept(), classes, {.ink = Ink::Red}, Text::tr("Least squares"))}};
}

Link cellLink(const SitePair &pair, std::int64_t lagSeconds, PairClasses classes, std::size_t cell)
{
    const SeriesPair &series = pair.series;
    const auto centre = [classes](std::size_t index) {
        return brief((static_cast<double>(index) + 0.5) * classes.width);
    };
    Link link{.title = cellName(pair, classes, cell),
              .optionChanges = {{compare_option::cell().name,
                                 centre(cell % PairClasses::count) + ',' + centre(cell / PairClasses::count)}}};
    if (lagSeconds != pair.lagSeconds)
        link.optionChanges["lag"] = brief(hoursIn(lagSeconds));
    for (const RecordPair &each :
         pairsInCell(series.here, series.there, pairRecords(series.here, series.there, lagSeconds), classes, cell))
        link.times.push_back(series.here.times[each.first]);
    return link;
}

Table pickedPairsTable(const Request &request, const std::shared_ptr<const SitePair> &pair)
{
    Table table{
        "pairs",
        Text::tr("Pairs in the cell"),
        {{"time", Text::tr("Time here (UTC)")},
         {"hs", Text::tr("Hs here (m)")},
         {"value", pair->quantity == ComparedQuantity::Hs ? QString() : Text::tr("Power here (kW/m)"), 1},
         {"other_time", Text::tr("Time there (UTC)")},
         {"other_hs", Text::tr("Hs there (m)")},
         {"other_value", pair->quantity == ComparedQuantity::Hs ? QString() : Text::tr("Power there (kW/m)"), 1}}};
    const PairClasses classes = pairClassesFor(request, *pair);
    const std::optional<std::size_t> cell = pickedCell(request, classes);
    if (!cell)
        return table;
    const auto picked = std::make_shared<const std::vector<RecordPair>>(
        pairsInCell(pair->series.here, pair->series.there, pair->pairs, classes, *cell));
    table.rowCount = picked->size();
    table.rowAt = [pair, picked](std::size_t row) -> TableRow {
        const auto [first, second] = (*picked)[row];
        const auto &[here, there] = pair->series;
        return {
            Stamp{here.times[first]},   pair->here->states[quantity::hs][here.rows[first]],    here.values[first],
            Stamp{there.times[second]}, pair->there->states[quantity::hs][there.rows[second]], there.values[second]};
    };
    table.linkAt = [pair, picked](std::size_t row, std::size_t column) {
        constexpr std::size_t columnsOfThisSite = 3;
        if (column < columnsOfThisSite)
            return Link{.times = {pair->series.here.times[(*picked)[row].first]}};
        return Link{.times = {pair->series.there.times[(*picked)[row].second]}, .site = pair->there->site.id};
    };
    return table;
}

} // namespace spindrift
