#include "app/commands/sources.h"
#include "widgets/render/pages/report_pages.h"
#include "widgets/results/values/translation.h"

namespace spindrift {
namespace {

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
    const QString &path = invocation.flags.text("output");
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw UsageError("Name the report with -o FILE.pdf.");
    Request request = requestFrom(invocation, openSources(invocation));
    request.control = reportProgress(invocation.console, "working out results,");
    const DrawingScope drawing;
    const Translation translation(invocation.flags.text("language") == "fr" ? Language::French : Language::English);
    ReportLayout layout =
        invocation.flags.isOn("standard") ? standardReport(*request.data) : reportOf(*request.project, *request.data);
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
    const std::vector<Option> own{
        {.name = "output", .label = "File (-o)", .kind = Option::Kind::File, .help = "The PDF to write."},
        {.name = "standard",
         .label = "Standard",
         .kind = Option::Kind::Switch,
         .help = "Print the standard report, even if the project holds another layout."},
        {.name = "language",
         .label = "Language",
         .kind = Option::Kind::Choice,
         .defaultValue = "en",
         .choices = {{"en", "English"}, {"fr", "Français"}},
         .help = "Of the report. The French was translated by a language model."}};
    return {"report",
            "SOURCE... -o FILE.pdf",
            "Print a site's wave climate report",
            1,
            own + withoutDefaults(pageOptions()) + filterFlags() + sourceFlags(),
            runReport};
}

} // namespace spindrift
