#include "widgets/results/presenters/longterm/longterm_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/longterm/longterm_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> longTermSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    if (!brief.hasChosen({longterm_option::with()}))
        return {};
    return {{135,
             Text::tr("The long term"),
             {{Climate | Design | Energy | Full, asInView("climate")},
              {Climate | Design | Energy | Full, asInView("quantiles", QStringList{"validation"})},
              {Full, asInView("fits")},
              {Full, asInView("errors")},
              {Climate | Design | Energy | Full, asInView("years", QStringList{})}}}};
}

} // namespace

ReportPart longTermReport()
{
    return {.sections = longTermSections,
            .words = {{"climate",
                       {Text::tr("The measurements are extended by a longer series from another site, and the result "
                                 "is set beside them in %1."),
                        {},
                        Text::tr("Long-term correction")}},
                      {"series", {Text::tr("The estimated sea states are shown in %1.")}},
                      {"fits", {Text::tr("The fits between the two sites are given in %1.")}},
                      {"quantiles",
                       {Text::tr("The correction is tested on months that it was not fitted to in %1."),
                        {},
                        Text::tr("Test of the long-term correction")}},
                      {"errors", {Text::tr("The errors of the estimate are given month by month in %1.")}},
                      {"years", {Text::tr("The reference is shown year by year in %1.")}}}};
}

} // namespace spindrift
