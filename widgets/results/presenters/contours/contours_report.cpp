#include "widgets/results/presenters/contours/contours_report.h"

#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

std::vector<ReportSection> contoursSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    if (!brief.data.has(quantity::tz) && !brief.data.has(quantity::tp))
        return {};
    return {{94,
             Text::tr("Environmental contours"),
             {{Design | Full, asInView("contours", QStringList{"contours", "sea_states"})}}}};
}

} // namespace

ReportPart contoursReport()
{
    return {.sections = contoursSections,
            .words = {{"contours",
                       {Text::tr("A structure may suffer most in a sea that is not the highest. The seas that are "
                                 "equally rare are given in %1."),
                        {Citation::MackayHauteclocque2023}}},
                      {"models",
                       {Text::tr("The conditional models are shown in %1."),
                        {Citation::Haselsteiner2020, Citation::Dnv2010}}}}};
}

} // namespace spindrift
