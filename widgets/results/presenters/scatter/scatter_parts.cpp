#include "widgets/results/presenters/scatter/scatter_parts.h"

#include "core/climate/distribution.h"
#include "core/series/joining.h"
#include "core/support/parallel.h"
#include "widgets/results/analysis/calendar.h"
#include "widgets/results/analysis/captions.h"
#include "widgets/results/presenters/scatter/scatter_subject.h"
#include "widgets/results/presenters/scatter/scatter_tables.h"

namespace spindrift {
namespace {

constexpr std::size_t scatterSectorCount = 8;

struct ScatterParts
{
    std::vector<Term> names;
    std::shared_ptr<const std::vector<Selection>> selections;

    ShareBasis basis = ShareBasis::Whole;
    QString title;
    QString key; ///< What the shares are of.
};

std::vector<Term> allMonthTerms()
{
    std::vector<Term> terms;
    for (int month = 1; month <= 12; ++month)
        terms.push_back({monthTerm(month).id, monthName(month)});
    return terms;
}

std::vector<Term> allSectorTerms()
{
    std::vector<Term> terms;
    terms.reserve(scatterSectorCount);
    for (std::size_t sector = 0; sector < scatterSectorCount; ++sector)
        terms.push_back(compassTerm(sector));
    return terms;
}

QStringList matrixIdsOf(const std::vector<Term> &names)
{
    QStringList ids;
    for (const Term &name : names)
        ids.append("matrix_" + name.id);
    return ids;
}

// The panels are too small for numbers, which are in the tables. They share one shading, and the labels of their edges.
void shareAxesAndShading(Figure &figure)
{
    std::vector<Cells *> grids;
    for (Panel &panel : figure.panels)
        for (Layer &layer : panel.layers)
            if (auto *cells = std::get_if<Cells>(&layer))
                grids.push_back(cells);
    const double highest =
        std::ranges::max(grids, {}, [](const Cells *cells) { return cells->scale.highest; })->scale.highest;
    for (Cells *cells : grids) {
        cells->scale = {cells->scale.lowest, highest, true,
                        cells == grids[figure.columnCount - 1] ? cells->scale.title : QString()};
        for (Cells::Cell &cell : cells->cells)
            cell.text.clear();
    }
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        figure.panels[i].x.labelled = i + figure.columnCount >= figure.panels.size();
        figure.panels[i].y.labelled = i % figure.columnCount == 0;
    }
}

Presentation presentParts(const Request &request, const ScatterSubject &subject, const Selection &all,
                          const ScatterParts &parts)
{
    ScatterLook look = subject.look;
    look.contours = look.referenceLines = false;
    const auto [whole, scatters] = scatterInParts(*request.data, subject.pair, *parts.selections, parts.basis);
    Presentation result;
    Figure figure{.title = parts.title.arg(look.y.symbol, look.x.symbol)};

    for (std::size_t i = 0; i < parts.names.size(); ++i) {
        const Scatter &scatter = scatters[i];
        Table &table = result.tables.emplace_back(matrixTable(scatter, look, whole.firstFilledColumn()));
        table.id = matrixIdsOf(parts.names)[static_cast<int>(i)];
        table.title = parts.names[i].name;
        table.note += ' ' + parts.key;
        table.rowCount = scatter.recordCount > 0 ? table.rowCount : 0;
        Panel panel = scatterPanel(request.data, {parts.selections, &parts.selections->at(i)}, scatter, look);
        panel.title = parts.names[i].name;
        if (!panel.layers.empty())
            figure.panels.push_back(std::move(panel));
    }
    if (figure.panels.empty()) {
        result.whyEmpty = whyNoPairs(request, subject);
        return result;
    }
    figure.columnCount = std::min<std::size_t>(figure.panels.size(), parts.names.size() / 2);
    figure.caption =
        QStringList{describeSelection(request, all, subject.alongId()), scatterKey(whole, look), parts.key}.join(' ');
    if (figure.panels.size() < parts.names.size())
        figure.caption += ' ' + Text::tr("Those without observations are not drawn.");
    shareAxesAndShading(figure);
    result.figures = {std::move(figure)};
    addScatterNotes(result, request, *selectedPairs(request, subject), subject);
    return result;
}

Table seasonModesTable(const ScatterLook &look)
{
    Table table{"season_modes",
                Text::tr("The commonest classes in each season"),
                {{"season", Text::tr("Season")},
                 look.y.column("joint_y_to", Text::tr("Jointly, %1 up to").arg(look.y.symbol)),
                 look.x.column("joint_x_to", Text::tr("Jointly, %1 up to").arg(look.x.symbol)),
                 {"percent", Text::tr("Time (%)"), 1},
                 look.y.column("y_to", Text::tr("Alone, %1 up to").arg(look.y.symbol)),
                 look.x.column("x_to", Text::tr("Alone, %1 up to").arg(look.x.symbol))}};
    for (TableColumn &column : table.columns)
        column.decimals = column.id == "percent" ? 1 : TableColumn::significantDigits;
    table.note =
        Text::tr("The joint mode is the fullest cell of the scatter diagram. A mode alone is that of one histogram.");
    return table;
}

TableRow modesRow(const Term &season, const Scatter &scatter, std::size_t modalCell)
{
    const auto fullest = [](const std::vector<ScatterCell> &margin) {
        return static_cast<std::size_t>(std::ranges::max_element(margin, {}, &ScatterCell::timePpt) - margin.begin());
    };
    const Classes &down = scatter.pair.yClasses;
    const Classes &across = scatter.pair.xClasses;
    return {season,
            down.upperLimit(modalCell / scatter.columnCount),
            across.upperLimit(modalCell % scatter.columnCount),
            scatter.cells[modalCell].timePpt / 10.0,
            down.upperLimit(fullest(scatter.yMargin())),
            across.upperLimit(fullest(scatter.xMargin()))};
}

// The part whose mean of y is the highest.
QString roughestPartSentence(const ScatterSubject &subject, const ScatterParts &parts, const QString &pattern)
{
    if (subject.look.y.definition.isDirection())
        return {};
    std::vector<double> means(parts.names.size());
    parallelFor(means.size(), [&](std::size_t i) {
        means[i] =
            std::fmax(weightedMean(subject.pair.y, parts.selections->at(i)), std::numeric_limits<double>::lowest());
    });
    const auto highest = std::ranges::max_element(means);
    return pattern.arg(subject.look.y.symbolInSentence(), parts.names[highest - means.begin()].name,
                       subject.look.y.text(*highest));
}

} // namespace

QStringList monthMatrixIds()
{
    return matrixIdsOf(allMonthTerms());
}

QStringList sectorMatrixIds()
{
    return matrixIdsOf(allSectorTerms());
}

Presentation presentMonthlyScatter(const Request &request)
{
    const ScatterSubject subject = scatterSubjectOf(request);
    const auto all = selectedPairs(request, subject);
    std::vector<std::uint8_t> months(subject.pair.along.times.size());
    for (const MonthBlock &block : *subject.pair.along.months)
        std::fill(months.begin() + block.firstRow, months.begin() + block.endRow, block.month - 1);
    const auto monthOf = [&months](Row row) { return months[row]; };
    const ScatterParts parts{.names = allMonthTerms(),
                             .selections =
                                 std::make_shared<const std::vector<Selection>>(splitSelection(*all, 12, monthOf)),
                             .basis = ShareBasis::Part,
                             .title = Text::tr("Scatter diagrams of %1 and %2 by month"),
                             .key = Text::tr("Shares are of the month itself.")};
    Presentation result = presentParts(request, subject, *all, parts);
    if (result.whyEmpty.isEmpty())
        result.answer = roughestPartSentence(subject, parts, Text::tr("Mean %1 is highest in %2, at %3."));
    return result;
}

Presentation presentSectorScatter(const Request &request)
{
    const ScatterSubject subject = scatterSubjectOf(request);
    const auto paired = selectedPairs(request, subject);
    const std::string_view ownDirection = subject.pair.along.quantity->directionId;
    const bool byWind = !request.data->has(ownDirection) && request.data->has(quantity::windDirection);
    const QuantityId direction(byWind || ownDirection.empty() ? quantity::windDirection : ownDirection);
    const std::span<const double> degrees = valuesAtTimesOf(*request.data, subject.pair.along, direction);

    const std::vector<std::uint8_t> sectorOfRow = sectorsOf(degrees, scatterSectorCount);
    const auto lacksDirection = [&](Row row) { return sectorOfRow[row] == scatterSectorCount; };
    const std::vector<Selection> directed = std::ranges::any_of(paired->rows, lacksDirection)
                                                ? splitSelection(*paired, 1, lacksDirection)
                                                : std::vector<Selection>();
    const Selection &all = directed.empty() ? *paired : directed.front();

    const ScatterParts parts{.names = allSectorTerms(),
                             .selections = std::make_shared<const std::vector<Selection>>(
                                 splitSelection(all, scatterSectorCount, [&](Row row) { return sectorOfRow[row]; })),
                             .title = Text::tr("Scatter diagrams of %1 and %2 by direction"),
                             .key = Text::tr("Sectors are 45° wide, and shares are of all the sectors together.")};
    Presentation result = presentParts(request, subject, all, parts);
    if (all.empty() && !paired->empty())
        result.whyEmpty = Text::tr("This needs directions.");
    if (!result.whyEmpty.isEmpty())
        return result;
    result.answer = roughestPartSentence(subject, parts, Text::tr("Mean %1 is highest in the sector %2, at %3."));
    if (byWind)
        result.warnings.append(Text::tr("The sectors are those of the wind, which swell need not follow."));
    const std::size_t lacking = paired->size() - all.size();
    sayLeftOut(result,
               {Text::tr("Observations without a direction, which the diagrams by direction leave out: %1.")
                    .arg(countText(lacking)),
                {.view = "overview"}},
               lacking, paired->size());
    return result;
}

Presentation presentSeasonalScatter(const Request &request)
{
    const ScatterSubject subject = scatterSubjectOf(request);
    const auto &[look, pair] = subject;
    const bool southern = request.data->site.isSouthern();
    Figure figure{.title = Text::tr("Scatter diagrams of %1 and %2 by season").arg(look.y.symbol, look.x.symbol),
                  .columnCount = 2,
                  .heightOverWidth = 0.95};
    Table table{"season_cells", Text::tr("Cells by season"), cellColumns(look)};
    table.columns.insert(table.columns.begin(), {"season", Text::tr("Season")});
    std::vector<TableRow> rows;
    QString key;
    QStringList commonest;
    std::vector<TableRow> modes;
    std::vector<std::shared_ptr<const Selection>> selections(allSeasons.size());
    std::vector<Scatter> scatters(allSeasons.size());
    parallelFor(allSeasons.size(), [&](std::size_t i) {
        const Filter filter = request.filter.within(seasonMonths(allSeasons[i], southern));
        selections[i] = std::make_shared<const Selection>(pair.select(*request.data, filter));
        scatters[i] = scatterDiagram(*request.data, pair, *selections[i]);
    });
    for (std::size_t i = 0; i < allSeasons.size(); ++i) {
        const Season season = allSeasons[i];
        const MonthSet months = seasonMonths(season, southern);
        const auto &selection = selections[i];
        const Scatter &scatter = scatters[i];

        figure.panels.push_back(scatterPanel(request.data, selection, scatter, look));
        figure.panels.back().title =
            Text::tr("%1, %2 observations").arg(monthsText(months, southern), countText(selection->size()));
        for (TableRow row : cellRows(scatter)) {
            row.insert(row.begin(), Term{toQString(seasonId(season)), seasonName(season)});
            rows.push_back(std::move(row));
        }
        key = scatterKey(scatter, look);
        if (const std::optional<std::size_t> modal = scatter.modalCell()) {
            modes.push_back(modesRow({toQString(seasonId(season)), seasonName(season)}, scatter, *modal));
            commonest.append(Text::tr("%1 and %2 in %3")
                                 .arg(look.y.classText(pair.yClasses, *modal / scatter.columnCount),
                                      look.x.classText(pair.xClasses, *modal % scatter.columnCount),
                                      seasonName(season).toLower()));
        }
    }
    table.setRows(std::move(rows));
    Presentation result{.tables = {seasonModesTable(look), table}};
    result.tables.front().setRows(std::move(modes));
    const auto selection = selectedPairs(request, subject);
    if (selection->empty()) {
        result.whyEmpty = whyNoPairs(request, subject);
        return result;
    }
    figure.caption = describeSelection(request, *selection, subject.alongId()) + ' ' + key;
    result.figures = {std::move(figure)};
    result.answer = Text::tr("The commonest class is %1.").arg(commonest.join("; "));
    addScatterNotes(result, request, *selection, subject);
    return result;
}

} // namespace spindrift
