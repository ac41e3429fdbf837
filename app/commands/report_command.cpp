#include "app/commands/sources.h"
#include "widgets/render/pages/report_pages.h"
#include "widgets/results/values/translation.h"

namespace spindrift {
namespace {

namespace report_flag {

FileOption output()
{
    return Option{.name = "output", .label = "File (-o)", .help = "The PDF to write.", .isOutput = true};
}

SwitchOption standard()
{
    return Option{.name = "standard",
                  .label = "Standard",
                  .help = "Print the standard report, even if the project holds another layout."};
}

ChoiceOption<Language> language()
{
    return Option{.name = "language",
                  .label = "Language",
                  .defaultValue = "en",
                  .choices = {{"en", "English", Language::English}, {"fr", "Français", Language::French}},
                  .help = "Of the report. The French was translated by a language model."};
}

} // namespace report_flag

// Quarters go to standard error as they pass, whether or not that is a terminal.
JobControl reportProgress(const Console &console, const char *stage)
{
    return {.progress = [&console, stage, shown = std::make_shared<int>(-1)](double fraction) {
        if (const int quarter = static_cast<int>(4.0 * fraction); std::exchange(*shown, quarter) != quarter)
            console.err << "spindrift: " << stage << ' ' << 25 * quarter << " %\n" << std::flush;
    }};
}

void runReport(const Invocation &invocation)
{
    const QString path = invocation.flags[report_flag::output()];
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw UsageError("Name the report with -o FILE.pdf.");
    Request request = requestFrom(invocation, openSources(invocation));
    request.control = reportProgress(invocation.console, "working out results,");
    const DrawingScope drawing;
    const Translation translation(invocation.flags[report_flag::language()]);
    ReportLayout layout = invocation.flags[report_flag::standard()] ? standardReport(*request.data)
                                                                    : reportOf(*request.project, *request.data);
    applyGivenFlags(layout.pages, invocation.flags);
    ReportResults results;
    const ReportContent content = composeReport(layout, request, results);
    for (const QString &failure : content.failures)
        invocation.console.warn(failure);
    const ReportPages pages(content, layout);
    pages.savePdf(path, reportProgress(invocation.console, "drawing pages,"));
    invocation.console.out << "Wrote " << pages.pageCount() << " pages to " << path.toStdString() << ".\n";
}

} // namespace

Command reportCommand()
{
    const std::vector<Option> own{report_flag::output(), report_flag::standard(), report_flag::language()};
    return {"report",
            "SOURCE... -o FILE.pdf",
            "Print a site's wave climate report",
            1,
            own + withoutDefaults(pageOptions()) + filterFlags() + sourceFlags(),
            runReport};
}

} // namespace spindrift
