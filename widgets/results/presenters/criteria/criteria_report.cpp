#include "widgets/results/presenters/criteria/criteria_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/criteria/criteria_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> criteriaSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    ReportSection section{92, brief.analysis.title, {{Climate | Design | Full, asInView("criteria")}}};
    const auto addGroups = [&](const QString &grouping) {
        section.items.push_back(
            {Design | Full, brief.analysis.withOption(withDefaults("groups", QStringList{"by_period"}),
                                                      criteria_option::by(), grouping)});
    };
    if (brief.data.has(brief.data.quantity(brief.data.leadingQuantity()).directionId))
        addGroups("sector");
    addGroups("season");
    return {section};
}

} // namespace

ReportPart criteriaReport()
{
    return {.sections = criteriaSections,
            .words = {{"criteria",
                       {Text::tr("The conditions to design to are given for each return period in %1."),
                        {Citation::Forristall1978, Citation::Forristall2000},
                        Text::tr("Design criteria")}},
                      {"groups",
                       {Text::tr("Values for each part of the year are given in %1."),
                        {},
                        Text::tr("Design values by sector or season")}}}};
}

} // namespace spindrift
