#include "widgets/results/analysis/import_outcome.h"
#include "widgets/results/analysis/site_map.h"
#include "widgets/results/presenters/overview/overview_parts.h"
#include "widgets/results/presenters/overview/overview_report.h"

namespace spindrift {
namespace {

Request fiftyYearRequest(const Request &request)
{
    return returnValuesRequest(request, request.data->leadingQuantity(), {50.0});
}

Presentation presentKeyNumbers(const Request &request)
{
    const QuantityId id = request.data->leadingQuantity();
    const Request basis = fiftyYearRequest(request);
    Presentation result{.tables = {keyNumbersTable(Study(basis))}};
    if (const auto selection = request.selection(id); selection->empty())
        result.whyEmpty = whyNoValues(request, id);
    else
        result.answer = describeRows(request, selection->rows, id);
    return result;
}

Table latestImportTable(const Request &request)
{
    const QStringList lines = latestImportOutcome(*request.project, request.data->site.id);
    return {"last_import",
            Text::tr("The last import"),
            {{"text", Text::tr("Outcome")}},
            static_cast<std::size_t>(lines.size()),
            [lines](std::size_t row) { return TableRow{lines[static_cast<int>(row)]}; }};
}

Presentation presentAttention(const Request &request)
{
    const Request basis = fiftyYearRequest(request);
    return {.tables = {attentionTable(Study(basis)), latestImportTable(request)}};
}

Presentation presentMap(const Request &request)
{
    if (const std::optional<Figure> map = siteMap(request.data->site, request.project->sites()))
        return {.figures = {*map}};
    return {.whyEmpty = Text::tr("The site has no position, so there is no map."),
            .remedy = {.command = Link::Command::SiteProperties}};
}

Presentation presentTimeline(const Request &request)
{
    const QuantityId id = request.data->leadingQuantity();
    if (request.selection(id)->empty())
        return {.whyEmpty = whyNoValues(request, id)};
    return {.figures = {timelineFigure(request)}};
}

} // namespace

Analysis overviewAnalysis()
{
    return {.id = "overview",
            .title = Text::tr("Overview"),
            .summary = Text::tr("What a site holds, its key numbers, and what needs attention"),
            .order = 0,
            .group = ViewGroup::Data,
            .options = extremes_option::designChoices("numbers"),
            .topics = {{"numbers", Text::tr("Key numbers"), {"key_numbers"}, presentKeyNumbers},
                       {"attention", Text::tr("Needs attention"), {"attention", "last_import"}, presentAttention},

                       {"map", Text::tr("Map"), {}, presentMap},
                       {"timeline", Text::tr("Timeline"), {}, presentTimeline}},
            .report = overviewReport(),
            .followedSetting = returnValuesSetting,
            .purpose = Analysis::Purpose::Overview,
            .listsEveryQuantity = true};
}

} // namespace spindrift
