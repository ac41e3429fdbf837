#include "widgets/results/presenters/records/records_report.h"

#include "core/project/edit_store.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

std::vector<ReportSection> recordsSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    const bool hasRecords = !brief.data.records.empty();
    const ReportSection site{
        20, Text::tr("The site and its data"), {{everyTemplate, {.kind = ReportItem::Kind::SiteDetails}}}};
    const ReportSection instrument{
        23, Text::tr("The site and its data"), {{everyTemplate, withDefaults("deployments")}}};
    const ReportSection checks{
        32,
        Text::tr("Data return and quality"),
        {{everyTemplate, withDefaults("quality")}, {Survey | Full, withDefaults("record", QStringList{})}}};
    ReportSection log{ReportSection::firstAppendixOrder + 60,
                      Text::tr("Edits"),
                      {{Survey | Full, withDefaults("log", QStringList{"log"})}}};
    // A few edits are read with the checks, and not looked up.
    constexpr std::size_t mostEditsInBody = 20;
    if (editLog(brief.project, brief.data.site.id).size() <= mostEditsInBody)
        log = {33, checks.title, log.items};
    ReportSection list{ReportSection::firstAppendixOrder + 50, Text::tr("List of records")};
    constexpr std::size_t mostListedRecords = 400;
    if (hasRecords && brief.data.states.size() <= mostListedRecords)
        list.items = {{Survey | Full, withDefaults("list", QStringList{"records"})}};
    return {site, instrument, checks, log, list};
}

} // namespace

ReportPart recordsReport()
{
    return {
        .sections = recordsSections,
        .words = {{"deployments",
                   {Text::tr("The instruments, and the corrections made to their readings, are given in %1."),
                    {Citation::Bacon1989}}},
                  {"quality", {Text::tr("The outcome of the checks is given in %1.")}},
                  {"log", {Text::tr("Every edit and decision is listed in %1. The imported data are kept unchanged.")}},
                  {"record",
                   {Text::tr("A single record is shown in %1."),
                    {Citation::TuckerPitt2001},
                    Text::tr("Spectral parameters")}},
                  {"list", {Text::tr("The results of each record are listed in %1.")}}}};
}

} // namespace spindrift
