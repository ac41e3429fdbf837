#include "widgets/results/presenters/subset/subset_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/analysis/kept_tables.h"
#include "widgets/results/analysis/site_subset.h"
#include "widgets/results/options/draw_options.h"
#include "widgets/results/presenters/subset/subset_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> subsetSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    const ReportTemplates templates = Climate | Energy | Full;
    ReportSection section{130, Text::tr("Representative sets")};
    ReportSection appendix{ReportSection::firstAppendixOrder + 70, Text::tr("Members of the sets")};
    if (brief.hasSetting(subsetSetting) || brief.hasChosen(drawOptions())) {
        section.items.push_back({templates, asInView("match", QStringList{"summary"})});
        ReportItem index = asInView("index", QStringList{"index"});
        // Fifty figures are worth printing only if they are of measured spectra.
        index.showsFigures = 2 * std::ranges::count_if(brief.data.states.origin,
                                                       [](Origin origin) { return origin >= Origin::Spectrum; }) >
                             std::ssize(brief.data.states);
        appendix.items.push_back({Full, index});
    }
    if (brief.hasSetting(deviceSetting) || brief.hasChosen(testSetOptions())) {
        section.items.push_back(
            {templates, asInView("cells", QStringList{"members", "summary", "left_out", "left_out_classes"})});
        appendix.items.push_back({Full, asInView("spectra", QStringList{})});
    }
    if (brief.hasSetting(deviceSetting))
        section.items.push_back({templates, asInView("yield")});
    return {section, appendix};
}

} // namespace

ReportPart subsetReport()
{
    return {
        .sections = subsetSections,
        .words = {{"match",
                   {Text::tr("A subset of the sea states was drawn to match the long-term wind. It is compared with "
                             "the whole in %1.")}},
                  {"quotas", {Text::tr("The winds that the subset is to match are given in %1.")}},
                  {"index", {Text::tr("The members of the subset are given in %1.")}},
                  {"cells", {Text::tr("A small set of seas was chosen for testing a device. It is described in %1.")}},
                  {"spectra", {Text::tr("The spectra of the test set are shown in %1.")}},
                  {"yield", {Text::tr("The device's output is estimated in %1.")}}}};
}

} // namespace spindrift
