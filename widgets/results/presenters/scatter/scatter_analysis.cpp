#include "widgets/results/options/class_options.h"
#include "widgets/results/analysis/scatter_panel.h"

namespace spindrift {
namespace {

ScatterLook lookFrom(const OptionValues &options)
{
    const QString &measure = options.text("measure");
    return {seaStateQuantity(options.text("period")),
            measure == "count"    ? ScatterMeasure::Count
            : measure == "energy" ? ScatterMeasure::Energy
                                  : ScatterMeasure::Time,
            options.isOn("contours"), options.isOn("lines")};
}

Scatter scatterFor(const Request &request, const Selection &selection, const ScatterLook &look)
{
    return scatterDiagram(
        request.data->states, selection,
        {look.period.column, request.options.number("hs-class"), request.options.number("period-class")});
}

std::vector<TableColumn> shareColumns(std::vector<TableColumn> leading)
{
    leading.insert(leading.end(), {{"count", Text::tr("Records")},
                                   {"ppt", Text::tr("Time (ppt)"), 3},
                                   {"energy_ppt", Text::tr("Energy (ppt)"), 3}});
    return leading;
}

std::vector<TableColumn> cellColumns(const ScatterLook &look)
{
    return shareColumns(
        {{"hs_to", Text::tr("Hs up to (m)")}, {"period_to", Text::tr("%1 up to (s)").arg(look.period.symbol)}});
}

// Calms come first, in the lowest class of Hs and without a period.
std::vector<TableRow> cellRows(const Scatter &scatter)
{
    std::vector<TableRow> rows;
    const auto add = [&](std::size_t hsClass, double periodToSeconds, const ScatterCell &cell) {
        if (cell.count > 0)
            rows.push_back({static_cast<double>(hsClass + 1) * scatter.options.hsClassMetres, periodToSeconds,
                            cell.count, cell.timePpt, cell.energyPpt});
    };
    add(0, noValue, scatter.calms);
    for (std::size_t i = 0; i < scatter.cells.size(); ++i)
        add(i / scatter.periodClassCount,
            static_cast<double>(i % scatter.periodClassCount + 1) * scatter.options.periodClassSeconds,
            scatter.cells[i]);
    return rows;
}

Table cellTable(const Request &request, const std::shared_ptr<const Selection> &selection, const Scatter &scatter,
                const ScatterLook &look)
{
    Table table{"cells", Text::tr("Cells"), cellColumns(look)};
    table.setRows(cellRows(scatter));
    table.linkAt = [data = request.data, selection, options = scatter.options, rowAt = table.rowAt](std::size_t row,
                                                                                                    std::size_t) {
        const TableRow cells = rowAt(row);
        if (cells[1].isEmpty())
            return Link{};
        return Link{.times = timesInCell(data->states, *selection, options,
                                         classIndex(cells[0].number(), options.hsClassMetres),
                                         classIndex(cells[1].number(), options.periodClassSeconds))};
    };
    return table;
}

Table marginTable(const QString &id, const QString &title, const TableColumn &limit,
                  const std::vector<ScatterCell> &margin, double width)
{
    Table table{id, title, shareColumns({limit})};
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < margin.size(); ++i)
        if (margin[i].count > 0 || !rows.empty())
            rows.push_back(
                {static_cast<double>(i + 1) * width, margin[i].count, margin[i].timePpt, margin[i].energyPpt});
    table.setRows(std::move(rows));
    return table;
}

Panel marginPanel(const std::vector<ScatterCell> &margin, double width, const Axis &shared, ScatterMeasure measure,
                  bool horizontal)
{
    Bars bars{.style = {.ink = Ink::Sky}, .horizontal = horizontal};
    for (std::size_t i = 0; i < margin.size(); ++i)
        if (margin[i].count > 0)
            bars.bars.push_back(
                {static_cast<double>(i) * width, static_cast<double>(i + 1) * width, measured(margin[i], measure)});
    Axis along = shared;
    along.labelled = false;
    const Axis across{.title = measure == ScatterMeasure::Count ? Text::tr("Records") : Text::tr("ppt"), .from = 0.0};
    return {.x = horizontal ? across : along, .y = horizontal ? along : across, .layers = {std::move(bars)}};
}

void addScatterNotes(Presentation &result, const Request &request, const Selection &selection, const ScatterLook &look)
{
    result.warnings = weightingWarnings(request, selection);
    if (const std::size_t lacking = request.selection()->size() - selection.size(); lacking > 0)
        result.warnings.append(
            Text::tr("Records left out for lack of %1: %2.").arg(look.period.symbol, countText(lacking)));
    const QString teNote = estimatedTeNote(request.data->states, selection.rows);
    if (!teNote.isEmpty() && (look.period.id == "te" || look.measure == ScatterMeasure::Energy)) {
        result.warnings.append(teNote);
        result.figures.front().caption += ' ' + teNote;
    }
}

Presentation presentScatter(const Request &request)
{
    const ScatterLook look = lookFrom(request.options);
    const auto selection = request.selection(look.period.column);
    const Scatter scatter = scatterFor(request, *selection, look);
    const ScatterOptions &classes = scatter.options;
    const Table cells = cellTable(request, selection, scatter, look);
    Presentation result{.tables = {cells,
                                   marginTable("hs_margin", Text::tr("By height"), cells.columns[0], scatter.hsMargin(),
                                               classes.hsClassMetres),
                                   marginTable("period_margin", Text::tr("By period"), cells.columns[1],
                                               scatter.periodMargin(), classes.periodClassSeconds)}};
    result.tables.front().note = estimatedTeNote(request.data->states, selection->rows);
    const Panel main = scatterPanel(request.data, selection, scatter, look);
    if (main.layers.empty()) {
        result.whyEmpty = selection->empty() ? whyNoRecords(request, look.period.symbol)
                                             : Text::tr("The selected records are all calms, which have no period.");
        return result;
    }
    Figure figure{Text::tr("Scatter diagram of Hs and %1").arg(look.period.symbol),
                  describeSelection(request, *selection) + ' ' + scatterKey(scatter, look),
                  {main}};
    figure.heightOverWidth = request.options.isOn("margins") ? 0.75 : 0.64;
    if (request.options.isOn("margins")) {
        figure.panels = {marginPanel(scatter.periodMargin(), classes.periodClassSeconds, main.x, look.measure, false),
                         {},
                         main,
                         marginPanel(scatter.hsMargin(), classes.hsClassMetres, main.y, look.measure, true)};
        figure.columnCount = 2;
        figure.columnWeights = {8.0, 1.0};
        figure.rowWeights = {1.0, 7.0};
    }
    result.figures = {std::move(figure)};
    const std::size_t modal = scatter.modalCell().value();
    result.findings =
        QStringList{Text::tr("The commonest sea state has Hs %1 m and %2 %3 s, for %4 % of the time.")
                        .arg(classText(modal / scatter.periodClassCount, classes.hsClassMetres), look.period.symbol,
                             classText(modal % scatter.periodClassCount, classes.periodClassSeconds),
                             fixed(scatter.cells[modal].timePpt / 10.0, 1))};
    addScatterNotes(result, request, *selection, look);
    return result;
}

Presentation presentSeasonalScatter(const Request &request)
{
    const ScatterLook look = lookFrom(request.options);
    const bool southern = request.data->site.isSouthern();
    Figure figure{.title = Text::tr("Scatter diagrams of Hs and %1 by season").arg(look.period.symbol),
                  .columnCount = 2,
                  .heightOverWidth = 0.95};
    Table table{"season_cells", Text::tr("Cells by season"), cellColumns(look)};
    table.columns.insert(table.columns.begin(), {"season", Text::tr("Season")});
    std::vector<TableRow> rows;
    QString key;
    for (const Season season : allSeasons) {
        const MonthSet months = seasonMonths(season, southern);
        const auto selection =
            std::make_shared<const Selection>(select(*request.data, request.filter.within(months), look.period.column));
        const Scatter scatter = scatterFor(request, *selection, look);
        figure.panels.push_back(scatterPanel(request.data, selection, scatter, look));
        figure.panels.back().title =
            Text::tr("%1, %2 records").arg(monthsText(months, southern), countText(selection->size()));
        for (TableRow row : cellRows(scatter)) {
            row.insert(row.begin(), Term{toQString(seasonId(season)), seasonName(season)});
            rows.push_back(std::move(row));
        }
        key = scatterKey(scatter, look);
    }
    table.setRows(std::move(rows));
    Presentation result{.tables = {table}};
    const auto selection = request.selection(look.period.column);
    if (selection->empty()) {
        result.whyEmpty = whyNoRecords(request, look.period.symbol);
        return result;
    }
    figure.caption = describeSelection(request, *selection) + ' ' + key;
    result.figures = {std::move(figure)};
    addScatterNotes(result, request, *selection, look);
    return result;
}

} // namespace

Analysis scatterAnalysis()
{
    using Kind = Option::Kind;
    const QString method = Text::tr(
        "Each record is weighed by its recording interval, and each calendar month is then scaled to its days, which "
        "removes "
        "the effect of changes of interval and of data lost in one season. Classes include their upper limit.");
    return {
        .id = "scatter",
        .title = Text::tr("Scatter"),
        .summary = Text::tr("The joint distribution of wave height and period"),
        .order = 30,
        .options = {periodOption(),
                    {.name = "measure",
                     .label = Text::tr("Numbers"),
                     .kind = Kind::Choice,
                     .defaultValue = "time",
                     .choices = {{"time", Text::tr("Time, ppt")},
                                 {"count", Text::tr("Records")},
                                 {"energy", Text::tr("Energy, ppt")}},
                     .help = Text::tr("What each cell of the figure shows."),
                     .inCaption = false},
                    hsClassOption(Text::tr("Height of a cell."), {}, /*inCaption=*/false),
                    periodClassOption(Text::tr("Class of period"), Text::tr("Width of a cell."), {},
                                      /*inCaption=*/false),
                    {.name = "contours",
                     .label = Text::tr("Contours"),
                     .kind = Kind::Switch,
                     .defaultValue = "yes",
                     .help = Text::tr("Draw contours through the cells."),
                     .inCaption = false},
                    {.name = "lines",
                     .label = Text::tr("Steepness or power"),
                     .kind = Kind::Switch,
                     .defaultValue = "yes",
                     .help = Text::tr("Draw lines of steepness against Tz, and of power against Te."),
                     .inCaption = false},
                    {.name = "margins",
                     .label = Text::tr("Marginal histograms"),
                     .kind = Kind::Switch,
                     .defaultValue = "yes",
                     .help = Text::tr("Draw the histograms of height and period."),
                     .topics = {"diagram"},
                     .inCaption = false}},
        .topics = {
            {"diagram", Text::tr("Scatter diagram"), {"cells", "hs_margin", "period_margin"}, presentScatter, method},
            {"seasons", Text::tr("By season"), {"season_cells"}, presentSeasonalScatter}}};
}

} // namespace spindrift
