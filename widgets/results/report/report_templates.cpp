#include "widgets/results/report/report_templates.h"

#include "core/project/source_store.h"
#include "widgets/results/analysis/analysis.h"

namespace spindrift {
namespace {

constexpr int orderOfOtherSections = 1000;

std::vector<ReportSection> sectionsOf(const ReportBrief &brief)
{
    const Analysis &analysis = brief.analysis;
    std::vector<ReportSection> sections =
        analysis.report.sections != nullptr
            ? analysis.report.sections(brief)
            : std::vector<ReportSection>{
                  {orderOfOtherSections, analysis.title, analysis.offeredTopics(ReportTemplate::Full)}};
    for (ReportSection &section : sections)
        for (OfferedItem &offered : section.items)
            if (offered.item.kind == ReportItem::Kind::Result)
                offered.item.analysis = analysis.id;
    return sections;
}

std::vector<ReportSection> sectionsOfEveryReport(const Project &project, const SiteData &data)
{
    using enum ReportTemplate;
    using Kind = ReportItem::Kind;
    constexpr std::size_t mostListedFiles = 100;
    const ReportItem everyFile{Kind::Sources};
    ReportItem fewRows = everyFile;
    if (sourcesOf(project, data.site.id).size() > mostListedFiles)
        fewRows.tables = QStringList{"imports"};
    return {{0, Text::tr("Summary"), {{everyTemplate, {Kind::Summary}}}},
            {ReportSection::firstAppendixOrder - 1, Text::tr("Methods"), {{everyTemplate, {Kind::Methods}}}},
            {2 * ReportSection::firstAppendixOrder,
             Text::tr("Source files"),
             {{Survey | Full, everyFile}, {Climate | Design | Energy, fewRows}}}};
}

} // namespace

ChoiceOption<ReportTemplate> templateOption()
{
    using enum ReportTemplate;
    return Option{.name = "template",
                  .label = Text::tr("Template"),
                  .choices = {{"climate", Text::tr("Wave climate"), Climate},
                              {"design", Text::tr("Design criteria"), Design},
                              {"survey", Text::tr("Survey data"), Survey},
                              {"energy", Text::tr("Wave energy"), Energy},
                              {"full", Text::tr("Everything"), Full}},
                  .help = Text::tr("What the report holds, in place of the items that the project keeps.")};
}

QString idOfTemplate(ReportTemplate wanted)
{
    const std::vector<OptionChoice> choices = templateOption().choices;
    return std::ranges::find(choices, static_cast<int>(wanted), &OptionChoice::meaning)->id;
}

QString usualTitleOf(ReportTemplate wanted, const SiteData &data)
{
    if (wanted == ReportTemplate::Design)
        return Text::tr("Design criteria report");
    if (wanted == ReportTemplate::Survey)
        return Text::tr("Survey data report");
    if (wanted == ReportTemplate::Energy)
        return Text::tr("Wave energy report");
    return data.states.empty() ? Text::tr("Climate report") : Text::tr("Wave climate report");
}

std::vector<ReportItem> itemsOfTemplate(ReportTemplate wanted, const Project &project, const SiteData &data)
{
    std::vector<ReportSection> sections = sectionsOfEveryReport(project, data);
    for (const Analysis &analysis : allAnalyses())
        std::ranges::move(sectionsOf({analysis, project, data}), std::back_inserter(sections));
    std::ranges::stable_sort(sections, {}, &ReportSection::order);

    std::vector<ReportItem> items;
    QString lastTitle;
    for (const ReportSection &section : sections) {
        for (const auto &[templates, item] : section.items) {
            if (!templates.testFlag(wanted))
                continue;
            if (std::exchange(lastTitle, section.title) != section.title)
                items.push_back({.kind = ReportItem::Kind::Heading,
                                 .title = section.title,
                                 .isAppendix = section.order >= ReportSection::firstAppendixOrder});
            items.push_back(item);
        }
    }
    return items;
}

} // namespace spindrift
