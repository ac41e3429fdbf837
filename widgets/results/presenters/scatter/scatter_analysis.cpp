#include "widgets/results/presenters/scatter/scatter_options.h"
#include "widgets/results/presenters/scatter/scatter_parts.h"
#include "widgets/results/presenters/scatter/scatter_report.h"
#include "widgets/results/presenters/scatter/scatter_subject.h"
#include "widgets/results/presenters/scatter/scatter_tables.h"

namespace spindrift {
namespace {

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
            result.whyEmpty = Text::tr("The selected observations are all calms, which have no period.");
        else
            result.whyEmpty = Text::tr("This needs %1, which none of the selected observations has.")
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
    const QString down = look.y.classText(pair.yClasses, modal / scatter.columnCount);
    const QString across = look.x.classText(pair.xClasses, modal % scatter.columnCount);
    const QString percent = fixed(scatter.cells[modal].timePpt / 10.0, 1);
    result.answer = pattern.arg(down, across, percent);
    result.keyResults = {{pair.along.areSeaStates() ? Text::tr("Commonest sea") : Text::tr("Commonest class"),
                          Text::tr("%1 and %2, for %3 % of the time").arg(down, across, percent)}};
    addScatterNotes(result, request, *selection, subject);
    return result;
}

} // namespace

Analysis scatterAnalysis()
{
    using namespace scatter_option;
    const QString method =
        Text::tr("Each observation is weighted by its recording interval, and each calendar month is "
                 "then scaled to its days, which removes the effect of changes of interval and of "
                 "data lost in one season. Classes include their upper limit.");
    return {.id = "scatter",
            .title = Text::tr("Scatter"),
            .summary = Text::tr("The joint distribution of wave height and period, or of any pair"),
            .order = 30,
            .group = ViewGroup::Climate,
            .manualPage = "methods/climate.md#distributions",
            .topicNeeds = {{"sectors", Need::Directions}},
            .options = {scatter_option::quantity(), against(), measure(), shareForm(), yClass(), xClass(), contours(),
                        lines(), margins()},
            .topics = {{"diagram",
                        Text::tr("Scatter diagram"),
                        {"matrix", "cells", "hs_margin", "period_margin"},
                        presentScatter,
                        method},
                       {"seasons", Text::tr("By season"), {"season_modes", "season_cells"}, presentSeasonalScatter},
                       {"months", Text::tr("By month"), monthMatrixIds(), presentMonthlyScatter},
                       {"sectors", Text::tr("By direction"), sectorMatrixIds(), presentSectorScatter}},
            .report = scatterReport()};
}

} // namespace spindrift
