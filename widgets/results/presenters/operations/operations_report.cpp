#include "widgets/results/presenters/operations/operations_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/operations/operations_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> operationsSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    if (!brief.hasChosen({operations_option::tasks()}))
        return {};
    const ReportTemplates templates = Climate | Design | Energy | Full;
    return {{130,
             Text::tr("Operations"),
             {{templates, asInView("durations", QStringList{"tasks", "durations"})},
              {templates, asInView("waiting", QStringList{"waiting_by_limit"})},
              {Full, asInView("run", QStringList{})},
              {templates, asInView("workability", QStringList{})}}}};
}

} // namespace

ReportPart operationsReport()
{
    return {
        .sections = operationsSections,
        .words = {{"durations",
                   {Text::tr("A job was run through the observed weather from every hour. Its tasks and the time that "
                             "it takes are given in %1."),
                    {Citation::KaplanMeier1958},
                    Text::tr("Duration of a job")}},
                  {"waiting", {Text::tr("The waiting, and the limits that cause it, are shown in %1.")}},
                  {"starts", {Text::tr("The duration from each start is shown in %1.")}},
                  {"run", {Text::tr("One run of the job is shown against the weather in %1.")}},
                  {"workability",
                   {Text::tr("The chance of finding a window at once is given for other limits and lengths in %1.")}}}};
}

} // namespace spindrift
