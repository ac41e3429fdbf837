#include "widgets/results/presenters/monthly/monthly_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/monthly/monthly_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> monthlySections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    const auto ofWind = [&brief](const ReportItem &item) {
        return brief.analysis.withOption(item, monthly_option::quantity(), toQString(quantity::windSpeed));
    };
    const auto tablesOnly = [](ReportItem item) {
        item.showsFigures = false;
        return item;
    };
    const bool hasYears = brief.spanDays() > 2.0 * 366.0;
    ReportSection returns{30, Text::tr("Data return and quality")};
    if (hasYears)
        returns.items = {{Climate | Full, withDefaults("return", QStringList{"return_by_month", "return_by_interval"})},
                         {Design | Survey | Energy, withDefaults("return", QStringList{"return_by_interval"})}};
    else
        returns.items = {{everyTemplate, tablesOnly(withDefaults("return", QStringList{brief.spanDays() > 31.0
                                                                                           ? "return_by_month"
                                                                                           : "return_by_interval"}))}};
    ReportSection bias{34, returns.title};
    if (brief.spanDays() > 90.0)
        bias.items = {{Climate | Design | Energy, withDefaults("gaps", QStringList{})}, {Full, withDefaults("gaps")}};
    ReportSection months{60, Text::tr("Months and years")};
    if (brief.spanDays() > 90.0)
        months.items.push_back({Climate | Energy | Full, withDefaults("cycle")});
    if (hasYears)
        months.items.insert(months.items.end(),
                            {{Climate, withDefaults("largest", QStringList{})}, {Full, withDefaults("largest")}});
    // Over fewer years, a slope is only a run of rough or quiet winters.
    constexpr double leastTrendDays = 20.0 * 365.25;
    if (brief.spanDays() >= leastTrendDays)
        months.items.insert(months.items.end(),
                            {{Climate, withDefaults("trend", QStringList{})}, {Full, withDefaults("trend")}});
    ReportSection wind{85, Text::tr("Wind")};
    if (!brief.data.states.empty() && !brief.data.wind.empty())
        wind.items = {{Climate | Full, withDefaults("winds", QStringList{})}, {Full, ofWind(withDefaults("cycle"))}};
    if (brief.hasChosen({monthly_option::windFrom()}))
        wind.items.push_back({Climate | Energy | Full, asInView("wind")});
    const ReportSection tables{
        ReportSection::firstAppendixOrder + 20,
        Text::tr("Monthly tables"),
        {{Climate | Survey, tablesOnly(withDefaults("tables", QStringList{"mean", "max", "calm_effect"}))},
         {Full,
          withDefaults("tables", QStringList{"mean", "max", "median", "p90", "variance", "calms", "calm_effect"})}}};
    return {returns, bias, months, wind, tables};
}

} // namespace

ReportPart monthlyReport()
{
    return {
        .sections = monthlySections,
        .words = {
            {"return",
             {Text::tr("The share of the time for which there are valid data is given in %1."), {Citation::Bacon1987}}},
            {"gaps",
             {Text::tr(
                  "Data that are lost more often in storms would make the climate seem mild. This is tested in %1."),
              {Citation::Bacon1987}}},
            {"cycle", {Text::tr("The course of the year is shown in %1.")}},
            {"largest", {Text::tr("The highest values of each year are shown in %1.")}},
            {"trend", {Text::tr("The monthly means are examined for a trend in %1."), {Citation::Bacon1989}}},
            {"wind", {Text::tr("The wind while waves were measured is compared with that of the long term in %1.")}},
            {"winds", {Text::tr("The strength of the wind through the year is shown in %1.")}},
            {"tables", {Text::tr("The statistics of each month are given in %1.")}}}};
}

} // namespace spindrift
