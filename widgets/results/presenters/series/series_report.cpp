#include "widgets/results/presenters/series/series_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/series/series_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> seriesSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    const bool hasWaves = !brief.data.states.empty();
    ReportItem quantities = withDefaults("quantities", QStringList{"quantities"});
    quantities.showsFigures = false;
    QStringList further;
    for (const std::string_view id : {quantity::hmax, quantity::tp, quantity::direction})
        if (brief.data.has(id))
            further.append(toQString(id));
    const ReportItem series = withDefaults("series", QStringList{});
    std::vector<ReportSection> sections{
        {22, Text::tr("The site and its data"), {{everyTemplate, quantities}}},
        {50,
         Text::tr("Time series"),
         {{Climate | Design | Energy, series},
          {Survey | Full, brief.analysis.withOption(series, series_option::show(), further.join(','))},
          {hasWaves ? Survey | Full : everyTemplate, withDefaults("quantities", QStringList{})}}}};
    if (brief.spanDays() <= 31.0)
        return sections;
    const bool byYear = brief.spanDays() > 2.0 * 366.0;
    sections.push_back({ReportSection::firstAppendixOrder + 10,
                        byYear ? Text::tr("Year by year") : Text::tr("Month by month"),
                        {{Survey | Full, brief.analysis.withOption(withDefaults("rows"), series_option::row(),
                                                                   byYear ? "year" : "month")}}});
    return sections;
}

} // namespace

ReportPart seriesReport()
{
    return {.sections = seriesSections,
            .words = {{"series", {Text::tr("The whole series is shown in %1.")}},
                      {"rows", {Text::tr("The series is drawn at a larger scale in %1.")}},
                      {"quantities",
                       {Text::tr("The quantities that the data hold are set out in %1."),
                        {},
                        {},
                        Text::tr("The further quantities are shown in %1.")}}}};
}

} // namespace spindrift
