#include "widgets/results/report/report_layout.h"
#include "widgets/results/values/text.h"

#include <algorithm>

namespace spindrift {
namespace {

constexpr int orderOfOtherSections = 1000;

std::vector<ReportSection> sectionsOf(const Analysis &analysis, const SiteData &data)
{
    std::vector<ReportSection> sections =
        analysis.reportSections != nullptr
            ? analysis.reportSections(analysis, data)
            : std::vector<ReportSection>{{orderOfOtherSections, analysis.title, analysis.reportedTopics()}};
    for (ReportSection &section : sections)
        for (ReportItem &item : section.items)
            if (item.kind == ReportItem::Kind::Result)
                item.analysis = analysis.id;
    return sections;
}

} // namespace

ReportLayout standardReport(const SiteData &data)
{
    using Kind = ReportItem::Kind;
    std::vector<ReportSection> sections{{0, Text::tr("Summary"), {{Kind::Summary}}}};
    for (const Analysis &analysis : allAnalyses())
        std::ranges::move(sectionsOf(analysis, data), std::back_inserter(sections));
    std::ranges::stable_sort(sections, {}, &ReportSection::order);
    sections.push_back({.title = Text::tr("Methods"), .items = {{Kind::Methods}}});
    sections.push_back({.title = Text::tr("Source files"), .items = {{Kind::Sources}}});

    ReportLayout layout{OptionValues(pageOptions())};
    for (const ReportSection &section : sections) {
        layout.items.push_back({Kind::Heading, section.title});
        std::ranges::copy(section.items, std::back_inserter(layout.items));
    }
    return layout;
}

} // namespace spindrift
