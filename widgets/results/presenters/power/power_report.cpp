#include "widgets/results/presenters/power/power_report.h"

#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

std::vector<ReportSection> powerSections(const ReportBrief & /*brief*/)
{
    using enum ReportTemplate;
    return {{120,
             Text::tr("Wave power"),
             {{Climate, asInView("resource", QStringList{})},
              {Energy | Full, asInView("resource")},
              {Energy | Full, asInView("parameters", QStringList{"parameter_means", "parameter_year"})},
              {Energy | Full, asInView("exceedance")},
              {Energy | Full, asInView("energy", QStringList{})},
              {Energy | Full, asInView("rose")}}},
            {82, Text::tr("Spectra"), {{Energy | Full, asInView("spectrum", QStringList{})}}}};
}

} // namespace

ReportPart powerReport()
{
    return {.sections = powerSections,
            .words = {
                {"resource",
                 {Text::tr("The power that the waves bring to each metre of crest is given in %1."),
                  {Citation::TuckerPitt2001},
                  Text::tr("Wave power")}},
                {"parameters",
                 {Text::tr("The six parameters of the resource are given for each month and for the year in %1."),
                  {Citation::LygreKrogstad1986}}},
                {"exceedance", {Text::tr("How often each level of power is exceeded is shown in %1.")}},
                {"energy", {Text::tr("The seas that bring the energy are shown in %1.")}},
                {"rose", {Text::tr("The directions that the energy comes from are shown in %1.")}},
                {"spectrum", {Text::tr("The mean of all the spectra, and the power that it brings, are shown in %1.")}},
                {"directional", {Text::tr("A directional spectrum is shown in %1."), {Citation::LygreKrogstad1986}}}}};
}

} // namespace spindrift
