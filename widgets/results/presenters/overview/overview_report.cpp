#include "widgets/results/presenters/overview/overview_report.h"

#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

std::vector<ReportSection> overviewSections(const ReportBrief & /*brief*/)
{
    using enum ReportTemplate;
    return {{21, Text::tr("The site and its data"), {{everyTemplate, withDefaults("timeline")}}}};
}

} // namespace

ReportPart overviewReport()
{
    return {.sections = overviewSections,
            .words = {{"timeline", {Text::tr("The times for which each quantity is held are shown in %1.")}},
                      {"map", {Text::tr("The position of the site is shown in %1."), {Citation::WesselSmith1996}}}}};
}

} // namespace spindrift
