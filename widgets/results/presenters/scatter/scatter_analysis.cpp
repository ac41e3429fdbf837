#include "widgets/results/presenters/scatter/scatter_options.h"
#include "widgets/results/presenters/scatter/scatter_tables.h"

namespace spindrift {
namespace {

/// The pair that a request asks for, and how it is to be drawn.
struct ScatterSubject
{
    ScatterLook look;
    ScatterPair pair;

    [[nodiscard]] const QuantityId &alongId() const { return pair.along.quantity->id; }
};

ScatterSubject scatterSubjectOf(const Request &request)
{
    const OptionValues &options = request.options;
    const ScatterLook look{.y = shownQuantity(request.chosenQuantity(scatter_option::quantity())),
                           .x = shownQuantity(request.chosenQuantity(scatter_option::against())),
                           .measure = options[scatter_option::measure()],
                           .contours = options[scatter_option::contours()],
                           .referenceLines = options[scatter_option::lines()],
                           .form = options[scatter_option::shareForm()]};
    return {look, scatterPair(*request.data, look.y.id, look.x.id, options[scatter_option::yClass()],
                              options[scatter_option::xClass()])};
}

Panel marginPanel(const std::vector<ScatterCell> &margin, const Classes &classes, const Axis &shared,
                  const ScatterLook &look, bool horizontal)
{
    Bars bars{.style = {.ink = Ink::Sky}, .horizontal = horizontal};
    for (std::size_t i = 0; i < margin.size(); ++i)
        if (margin[i].count > 0)
            bars.bars.push_back({classes.lowerLimit(i), classes.upperLimit(i), measured(margin[i], look)});
    Axis along = shared;
    along.labelled = false;
    const Axis across{.title = measureUnit(look), .from = 0.0};
    return {.x = horizontal ? across : along, .y = horizontal ? along : across, .layers = {std::move(bars)}};
}

std::shared_ptr<const Selection> selectedPairs(const Request &request, const ScatterSubject &subject)
{
    const std::string key = "pairs " + subject.look.y.id + ' ' + subject.look.x.id + ' ' + filterToText(request.filter);
    return request.shared->get(toQString(key), [&] { return subject.pair.select(*request.data, request.filter); });
}

QString whyNoPairs(const Request &request, const ScatterSubject &subject)
{
    if (request.selection(subject.alongId())->empty())
        return whyNoValues(request, subject.alongId());
    const QString other = toQString(request.data->quantity(subject.pair.joined).symbol());
    return Text::tr("This needs %1, which none of the selected records has.").arg(other);
}

void addScatterNotes(Presentation &result, const Request &request, const Selection &selection,
                     const ScatterSubject &subject)
{
    const ScatterLook &look = subject.look;
    result.warnings = weightingWarnings(request, selection, subject.alongId());
    if (const std::size_t lacking = request.selection(subject.alongId())->size() - selection.size(); lacking > 0)
        result.warnings.append(
            Text::tr("Records left out for lack of %1: %2.")
                .arg(toQString(request.data->quantity(subject.pair.joined).symbol()), countText(lacking)));
    if (subject.pair.joined == quantity::windSpeed)
        result.figures.front().caption += ' ' + windHeightNote(*request.data);

    if (!subject.pair.along.areSeaStates() ||
        !(restsOnTe(look.y.id) || restsOnTe(look.x.id) || look.measure == ScatterMeasure::Energy))
        return;
    if (const QString teNote = estimatedTeNote(request.data->states, selection.rows); !teNote.isEmpty()) {
        result.warnings.append(teNote);
        result.figures.front().caption += ' ' + teNote;
    }
}

Presentation presentScatter(const Request &request)
{
    const ScatterSubject subject = scatterSubjectOf(request);
    const auto &[look, pair] = subject;
    const auto selection = selectedPairs(request, subject);
    const Scatter scatter = scatterDiagram(*request.data, pair, *selection);
    Presentation result{.tables = scatterTables(request.data, selection, scatter, look)};
    const Panel main = scatterPanel(request.data, selection, scatter, look);
    if (main.layers.empty()) {
        if (selection->empty())
            result.whyEmpty = whyNoPairs(request, subject);
        else if (scatter.cells.empty())
            result.whyEmpty = Text::tr("The selected records are all calms, which have no period.");
        else
            result.whyEmpty = Text::tr("This needs %1, which none of the selected records has.")
                                  .arg(shownQuantity(quantity::power).symbol);
        return result;
    }

    Figure figure{Text::tr("Scatter diagram of %1 and %2").arg(look.y.symbol, look.x.symbol),
                  describeSelection(request, *selection, subject.alongId()) + ' ' + scatterKey(scatter, look),
                  {main}};
    figure.heightOverWidth = 0.64;
    if (request.options[scatter_option::margins()]) {
        figure.panels = {marginPanel(scatter.xMargin(), pair.xClasses, main.x, look, false),
                         {},
                         main,
                         marginPanel(scatter.yMargin(), pair.yClasses, main.y, look, true)};
        figure.columnCount = 2;
        figure.columnWeights = {8.0, 1.0};
        figure.rowWeights = {1.0, 7.0};
        figure.heightOverWidth = 0.75;
    }
    result.figures = {std::move(figure)};
    const std::size_t modal = scatter.modalCell().value();
    const QString pattern = pair.along.areSeaStates()
                                ? Text::tr("The commonest sea state has %1 and %2, for %3 % of the time.")
                                : Text::tr("The commonest class has %1 and %2, for %3 % of the time.");
    result.findings.append(pattern.arg(look.y.classText(pair.yClasses, modal / scatter.columnCount),
                                       look.x.classText(pair.xClasses, modal % scatter.columnCount),
                                       fixed(scatter.cells[modal].timePpt / 10.0, 1)));
    addScatterNotes(result, request, *selection, subject);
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
    for (const Season season : allSeasons) {
        const MonthSet months = seasonMonths(season, southern);
        const auto selection =
            std::make_shared<const Selection>(pair.select(*request.data, request.filter.within(months)));
        const Scatter scatter = scatterDiagram(*request.data, pair, *selection);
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
    const auto selection = selectedPairs(request, subject);
    if (selection->empty()) {
        result.whyEmpty = whyNoPairs(request, subject);
        return result;
    }
    figure.caption = describeSelection(request, *selection, subject.alongId()) + ' ' + key;
    result.figures = {std::move(figure)};
    addScatterNotes(result, request, *selection, subject);
    return result;
}

// The numbers of four diagrams on one page would be too small to read, so each season has its own.
std::vector<ReportSection> scatterSections(const Analysis &analysis, const SiteData &data)
{
    ReportSection section{
        .order = 80, .title = Text::tr("Scatter diagrams"), .items = {withDefaults("diagram", QStringList{})}};
    if (data.states.empty() || data.states.time.back() - data.states.time.front() <= 92 * secondsPerDay)
        return {section};
    for (const Season season : allSeasons) {
        ReportItem item = analysis.withOption(withDefaults("diagram", QStringList{}), scatter_option::margins(), "no");
        item.filter = {.months = seasonMonths(season, data.site.isSouthern())};
        item.title = Text::tr("Scatter diagram of Hs and Tz: %1").arg(seasonName(season));
        section.items.push_back(item);
    }
    return {section};
}

} // namespace

Analysis scatterAnalysis()
{
    using namespace scatter_option;
    const QString method = Text::tr(
        "Each record is weighed by its recording interval, and each calendar month is then scaled to its days, which "
        "removes "
        "the effect of changes of interval and of data lost in one season. Classes include their upper limit.");
    return {.id = "scatter",
            .title = Text::tr("Scatter"),
            .summary = Text::tr("The joint distribution of wave height and period, or of any pair"),
            .order = 30,
            .group = ViewGroup::Climate,
            .manualPage = "methods/climate.md#distributions",
            .options = {scatter_option::quantity(), against(), measure(), shareForm(), yClass(), xClass(), contours(),
                        lines(), margins()},
            .topics = {{"diagram",
                        Text::tr("Scatter diagram"),
                        {"matrix", "cells", "hs_margin", "period_margin"},
                        presentScatter,
                        method},
                       {"seasons", Text::tr("By season"), {"season_cells"}, presentSeasonalScatter}},
            .reportSections = scatterSections};
}

} // namespace spindrift
