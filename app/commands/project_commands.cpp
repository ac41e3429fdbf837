#include "app/commands/sources.h"
#include "core/project/importer.h"
#include "core/project/removal.h"
#include "core/project/source_store.h"
#include "core/simulate/demo.h"
#include "widgets/results/options/import_options.h"

namespace spindrift {
namespace {

namespace import_flag {

WholeNumberOption remove()
{
    return Option{.name = "remove",
                  .label = "Import to remove",
                  .lowest = 1.0,
                  .help = "In place of files: its number in the table of sources that 'info' prints."};
}

} // namespace import_flag

void runDemo(const Invocation &invocation)
{
    withProjectOrNew(invocation.operands.front(), [&](Project &project) {
        fillWithDemo(project);
        for (const Site &site : project.sites())
            invocation.console.out << "Made the site \"" << site.name << "\".\n";
    });
}

void runRemoval(const Invocation &invocation)
{
    if (invocation.operands.size() > 1)
        throw UsageError("--remove takes a project and no files.");
    const auto project = Project::open(toPath(invocation.operands.front()));
    const auto site = !invocation.flags.isGiven(import_option::site())
                          ? std::nullopt
                          : std::optional(chosenSite(*project, invocation).id);
    const std::size_t count = removeImport(*project, invocation.flags[import_flag::remove()], site).sourceCount;
    invocation.console.out << "Source files removed: " << count << ".\n";
}

void runImport(const Invocation &invocation)
{
    if (invocation.flags.isGiven(import_flag::remove())) {
        runRemoval(invocation);
        return;
    }
    if (invocation.operands.size() < 2)
        throw UsageError("usage: spindrift import PROJECT FILE|FOLDER...");
    std::vector<std::filesystem::path> paths;
    std::ranges::transform(invocation.operands.mid(1), std::back_inserter(paths), toPath);
    ImportOptions options = importOptionsFrom(invocation.flags);
    withProjectOrNew(invocation.operands.front(), [&](Project &project) {
        if (options.siteName.empty())
            options.siteName =
                project.sites().empty() ? siteNameFromPath(paths.front()) : chosenSite(project, invocation).name;
        const ImportReport report = importFiles(project, paths, options, invocation.console.progress());
        for (const std::string &line : describeImport(report))
            invocation.console.out << line << '\n';
        for (const std::string &warning : report.warnings)
            invocation.console.warn(toQString(warning));
    });
}

} // namespace

Command demoCommand()
{
    return {"demo", "PROJECT", "Make a project of synthetic data to try things on", 1, {}, runDemo};
}

Command importCommand()
{
    const std::vector<Option> own{import_flag::remove()};
    return {"import", "PROJECT FILE|FOLDER...", "Add files to a project, which is made if need be",
            1,        sourceFlags() + own,      runImport};
}

} // namespace spindrift
