#include "app/commands/sources.h"
#include "widgets/render/files/save_file.h"
#include "widgets/render/pages/report_folder.h"
#include "widgets/render/pages/report_pages.h"
#include "widgets/render/word/word_document.h"
#include "widgets/results/report/report_templates.h"
#include "widgets/results/values/translation.h"

#include <mutex>

namespace spindrift {
namespace {

namespace report_flag {

FileOption output()
{
    return Option{.name = "output", .label = "File (-o)", .help = "The PDF or Word file to write.", .isOutput = true};
}

SwitchOption standard()
{
    return Option{.name = "standard",
                  .label = "Standard",
                  .help = "Print the climate template on standard pages, even if the project holds another layout."};
}

FileOption files()
{
    return Option{.name = "files",
                  .label = "Files",
                  .help = "Write every figure and table, and one workbook, into this new or empty folder."};
}

FileOption layout()
{
    return Option{.name = "layout", .label = "Layout", .help = "Print by a saved layout, in place of the project's."};
}

FileOption saveLayout()
{
    return Option{.name = "save-layout",
                  .label = "Save layout",
                  .help = "Write the layout to this file, for other sites and projects.",
                  .isOutput = true};
}

FileOption logo()
{
    return Option{.name = "logo", .label = "Logo", .help = "A PNG or JPEG picture for the title page."};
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
    const auto mutex = std::make_shared<std::mutex>(); // The items of a report are worked out on several threads.
    return {.progress = [&console, stage, mutex, shown = std::make_shared<int>(-1)](double fraction) {
        const std::scoped_lock lock(*mutex);
        if (const int quarter = static_cast<int>(4.0 * fraction); std::exchange(*shown, quarter) != quarter)
            console.err << "spindrift: " << stage << ' ' << 25 * quarter << " %\n" << std::flush;
    }};
}

ReportLayout layoutAskedFor(const OptionValues &flags, const Project &project, const SiteData &data)
{
    ReportLayout layout{OptionValues(pageOptions())};
    if (flags.isGiven(report_flag::layout()))
        layout = readLayoutFile(flags[report_flag::layout()], project, data);
    else if (flags[report_flag::standard()])
        layout.items = itemsOfTemplate(layout.basis, project, data);
    else
        layout = reportOf(project, data);
    if (flags.isGiven(templateOption()))
        layout.adopt(flags[templateOption()], project, data);
    if (flags.isGiven(report_flag::logo()))
        layout.logoPng = readLogo(flags[report_flag::logo()]);
    applyGivenFlags(layout.pages, flags);
    return layout;
}

void runReport(const Invocation &invocation)
{
    const OptionValues &flags = invocation.flags;
    const Console &console = invocation.console;
    const QString path = flags[report_flag::output()];
    const bool isPdf = path.endsWith(".pdf", Qt::CaseInsensitive);
    const bool isWord = path.endsWith(".docx", Qt::CaseInsensitive);
    const bool hasOtherOutput = flags.isGiven(report_flag::files()) || flags.isGiven(report_flag::saveLayout());
    if (!isPdf && !isWord && (!path.isEmpty() || !hasOtherOutput))
        throw UsageError("Name the report with -o FILE.pdf or -o FILE.docx.");
    Request request = requestFrom(invocation, openSources(invocation));
    request.control = reportProgress(console, "working out results,");
    const DrawingScope drawing;
    const Translation translation(flags[report_flag::language()]);
    const ReportLayout layout = layoutAskedFor(flags, *request.project, *request.data);
    if (flags.isGiven(report_flag::saveLayout()))
        saveBytes(flags[report_flag::saveLayout()], layoutFileText(layout, *request.project, *request.data));

    ReportResults results;
    const ReportContent content = composeReport(layout, request, results);
    for (const QString &failure : content.failures)
        console.warn(failure);
    for (const auto &[item, remark] : content.outdatedWords)
        console.warn(remark);
    const JobControl progress = reportProgress(console, "drawing pages,");
    if (isPdf) {
        const ReportPages pages(content, layout);
        pages.savePdf(path, progress);
        console.out << "Wrote " << pages.pageCount() << " pages to " << path.toStdString() << ".\n";
    } else if (isWord) {
        saveWordDocument(content, layout, path, progress);
        console.out << "Wrote " << path.toStdString()
                    << ". Its contents get their page numbers when Word updates them.\n";
    }
    if (const QString folder = flags[report_flag::files()]; !folder.isEmpty()) {
        writeReportFolder(content, layout.pages[page_option::grey()], folder);
        console.out << "Wrote the figures and tables to " << folder.toStdString() << ".\n";
    }
}

} // namespace

Command reportCommand()
{
    const std::vector<Option> own{report_flag::output(),     templateOption(),       report_flag::layout(),
                                  report_flag::saveLayout(), report_flag::files(),   report_flag::logo(),
                                  report_flag::standard(),   report_flag::language()};
    return {"report",
            "SOURCE... -o FILE.pdf|FILE.docx",
            "Print a site's wave climate report",
            1,
            own + withoutDefaults(pageOptions()) + filterFlags() + sourceFlags(),
            runReport};
}

} // namespace spindrift
