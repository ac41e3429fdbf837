#include "app/commands/sources.h"
#include "core/project/importer.h"
#include "core/simulate/demo.h"
#include "widgets/dialogs/import_options.h"

namespace spindrift {
namespace {

void runDemo(const Invocation &invocation)
{
    withProjectOrNew(invocation.operands.front(), [&](Project &project) {
        fillWithDemo(project);
        for (const Site &site : project.sites())
            invocation.console.out << "Made the site \"" << site.name << "\".\n";
    });
}

void runImport(const Invocation &invocation)
{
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
    return {"import", "PROJECT FILE|FOLDER...", "Add files to a project, which is made if need be", 2, sourceFlags(),
            runImport};
}

} // namespace spindrift
