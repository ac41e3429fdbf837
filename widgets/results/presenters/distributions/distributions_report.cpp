#include "widgets/results/presenters/distributions/distributions_report.h"

#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

std::vector<ReportSection> distributionsSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    ReportSection section{70,
                          Text::tr("Distributions"),
                          {{Climate | Survey | Energy, withDefaults("histograms", QStringList{})},
                           {Full, withDefaults("histograms", QStringList{"hs_histogram"})}}};
    if (brief.spanDays() > 180.0)
        section.items.insert(section.items.end(),
                             {{Full, withDefaults("seasons")}, {Full, withDefaults("cumulative")}});
    if (brief.spanDays() > 27.0)
        section.items.push_back({Climate | Design | Full, withDefaults("exceedance")});
    section.items.insert(section.items.end(), {{Climate | Design | Survey, withDefaults("roses", QStringList{})},
                                               {Full, withDefaults("roses")}});
    return {section};
}

} // namespace

ReportPart distributionsReport()
{
    return {.sections = distributionsSections,
            .words = {{"histograms", {Text::tr("The share of the time spent in each class is shown in %1.")}},
                      {"seasons", {Text::tr("The seasons are compared in %1.")}},
                      {"cumulative", {Text::tr("The share of the time spent at or below each value is shown in %1.")}},
                      {"exceedance",
                       {Text::tr("How often each value is exceeded is shown in %1."),
                        {Citation::LonguetHiggins1952, Citation::Fortnum1981}}},
                      {"roses", {Text::tr("The directions are shown in %1.")}}}};
}

} // namespace spindrift
