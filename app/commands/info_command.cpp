#include "app/commands/sources.h"
#include "app/commands/table_output.h"
#include "widgets/results/analysis/project_tables.h"
#include "widgets/results/options/import_options.h"

namespace spindrift {
namespace {

void runInfo(const Invocation &invocation)
{
    checkTableFlag(invocation, {"sites", "sources", "columns"});
    const auto project = openSources(invocation);
    const std::vector<Site> sites = !invocation.flags.isGiven(import_option::site())
                                        ? project->sites()
                                        : std::vector{chosenSite(*project, invocation)};
    if (sites.empty())
        invocation.console.warn("The project holds no data yet.");
    printTables(invocation,
                {sitesTable(*project, sites), sourcesTable(*project, sites), columnsTable(*project, sites)});
}

} // namespace

Command infoCommand()
{
    return {"info",
            "SOURCE...",
            "List the sites, what they hold and the files it came from",
            1,
            tableFlags() + sourceFlags(),
            runInfo,
            "Tables: sites, sources, columns."};
}

} // namespace spindrift
