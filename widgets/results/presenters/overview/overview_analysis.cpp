#include "widgets/results/presenters/overview/overview_parts.h"

namespace spindrift {
namespace {

Presentation presentOverview(const Request &request)
{
    const QuantityId id = request.data->leadingQuantity();
    const Request basis = returnValuesRequest(request, id, {50.0});
    const Study heights(basis);
    Presentation result{.tables = {keyNumbersTable(heights), attentionTable(heights)}};
    const auto selection = request.selection(id);
    if (selection->empty()) {
        result.whyEmpty = whyNoValues(request, id);
        return result;
    }
    result.answer = describeRows(request, selection->rows, id);
    if (const std::size_t count = result.tables.back().rowCount; count > 0)
        result.answer += ' ' + Text::tr("Things that need attention: %1.").arg(countText(count));
    result.figures = {timelineFigure(request)};
    return result;
}

// The report has a summary of its own.
std::vector<ReportSection> overviewSections(const Analysis & /*analysis*/, const SiteData & /*data*/)
{
    return {};
}

} // namespace

Analysis overviewAnalysis()
{
    return {.id = "overview",
            .title = Text::tr("Overview"),
            .summary = Text::tr("What a site holds, its key numbers, and what needs attention"),
            .order = 0,
            .group = ViewGroup::Data,
            .options = extremes_option::designChoices("overview"),
            .topics = {{"overview", Text::tr("Overview"), {"key_numbers", "attention"}, presentOverview}},
            .reportSections = overviewSections,
            .followedSetting = returnValuesSetting,
            .listsEveryQuantity = true};
}

} // namespace spindrift
