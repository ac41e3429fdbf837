#include "widgets/results/presenters/scatter/scatter_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/scatter/scatter_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> scatterSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    if (brief.data.states.empty())
        return {}; // A rose says more of wind or current, and keeps the calms in view.
    const QString title = Text::tr("Scatter diagrams");
    ReportItem diagram = withDefaults("diagram", QStringList{});
    if (brief.spanDays() < 60.0) // Contours would follow single sea states.
        diagram = brief.analysis.withOption(diagram, scatter_option::contours(), "no");
    ReportSection section{80, title, {{everyTemplate, diagram}}};
    ReportItem matrix = withDefaults("diagram", QStringList{"matrix"});
    matrix.showsFigures = false;
    ReportSection appendix{ReportSection::firstAppendixOrder + 30,
                           Text::tr("Scatter in detail"),
                           {{Climate | Design | Energy | Full, matrix}}};
    if (brief.spanDays() <= 180.0)
        return {section, appendix};
    ReportItem modes = withDefaults("seasons", QStringList{"season_modes"});
    modes.showsFigures = false;
    section.items.push_back({Climate | Full, modes});
    // The numbers of four diagrams on one page would be too small to read, so each season has its own.
    for (const Season season : allSeasons) {
        ReportItem item =
            brief.analysis.withOption(withDefaults("diagram", QStringList{}), scatter_option::margins(), "no");
        item.filter = {.months = seasonMonths(season, brief.data.site.isSouthern())};
        item.title = Text::tr("Scatter diagram: %1").arg(seasonName(season));
        appendix.items.push_back({Full, item});
    }
    return {section, appendix};
}

} // namespace

ReportPart scatterReport()
{
    return {
        .sections = scatterSections,
        .words = {{"diagram",
                   {Text::tr("How often each pair of classes occurs together is shown in %1."), {Citation::Bacon1987}}},
                  {"seasons", {Text::tr("The seasons are compared in %1.")}},
                  {"months", {Text::tr("The months are compared in %1.")}},
                  {"sectors", {Text::tr("The sectors are compared in %1.")}}}};
}

} // namespace spindrift
