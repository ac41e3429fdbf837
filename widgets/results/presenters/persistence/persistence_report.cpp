#include "widgets/results/presenters/persistence/persistence_report.h"

#include "widgets/results/analysis/analysis.h"
#include "widgets/results/presenters/persistence/persistence_options.h"

namespace spindrift {
namespace {

std::vector<ReportSection> persistenceSections(const ReportBrief &brief)
{
    using enum ReportTemplate;
    const auto ofCalms = [&brief](const ReportItem &item) {
        return brief.analysis.withOption(item, persistence_option::calms(), "yes");
    };
    return {{88,
             Text::tr("Persistence"),
             {{Climate, withDefaults("summary", QStringList{"summary"})},
              {Full, withDefaults("summary")},
              {Climate, withDefaults("durations", QStringList{"durations_per_year"})},
              {Full, withDefaults("durations")},
              {Full, withDefaults("events", QStringList{"longest"})},
              {Climate, ofCalms(withDefaults("summary", QStringList{}))},
              {Full, ofCalms(withDefaults("summary"))},
              {Full, ofCalms(withDefaults("durations"))},
              {Climate | Energy | Full, asInView("windows")}}}};
}

} // namespace

ReportPart persistenceReport()
{
    return {
        .sections = persistenceSections,
        .words = {{"summary",
                   {Text::tr("The spells above each threshold are counted and timed in %1."), {Citation::Fortnum1981}}},
                  {"durations", {Text::tr("How many spells last at least a given time is shown in %1.")}},
                  {"events", {Text::tr("The single spells are shown in %1.")}},
                  {"windows",
                   {Text::tr("The chance of starting a job without waiting, and the wait to expect, are given in %1."),
                    {Citation::KaplanMeier1958}}}}};
}

} // namespace spindrift
