#include "widgets/results/presenters/compare/compare_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/compare/compare_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> compareSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    if (!brief.hasChosen({compare_option::with()}))
        return {};
    return {{140, Text::tr("Comparison with another site"), brief.analysis.offeredTopics(Climate | Full)}};
}

} // namespace

ReportPart compareReport()
{
    return {.sections = compareSections,
            .words = {{"lags",
                       {Text::tr("The delay with which the two sites agree best is sought in %1."),
                        {},
                        Text::tr("Lag between two sites")}},
                      {"histogram", {Text::tr("The sea states of the two sites are set against each other in %1.")}},
                      {"agreement",
                       {Text::tr("The distributions at the two sites are compared in %1."),
                        {},
                        Text::tr("Agreement of two sites")}},
                      {"infill", {Text::tr("The other site is used to estimate the effect of the gaps here in %1.")}}}};
}

} // namespace spindrift
