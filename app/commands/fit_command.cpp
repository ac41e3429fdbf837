#include "app/commands/fit_command.h"

#include "app/commands/sources.h"
#include "core/formats/grids/report_tables.h"
#include "core/project/site_store.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace spindrift {
namespace {

bool appliesToReportTables(const Option &flag)
{
    static const QStringList forRecords{"histogram", "maxima",   "wave-sector", "wind-sector",
                                        "weighting", "hs-class", "threshold",   "separation"};
    return flag.name == "depth" ||
           (!forRecords.contains(flag.name) && std::ranges::count(sourceFlags(), flag.name, &Option::name) == 0);
}

// The analysis takes the tables as options, and the depth from a site, which here has nothing else.
void fitReportTables(const Command &extremes, const Invocation &invocation)
{
    OptionValues flags(extremes.flags);
    for (const Option &flag : invocation.flags.options())
        if (flag.name != "depth")
            flags.set(flag.name, invocation.flags.text(flag.name));
    for (const QString &path : invocation.operands) {
        const QString option = holdsMonthlyMaxima(toPath(path)) ? "maxima" : "histogram";
        if (!flags.text(option).isEmpty())
            throw UsageError("Give at most one histogram and one table of maxima.");
        flags.set(option, path);
    }
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw DataError(folder.errorString().toStdString());
    const QString projectPath = folder.filePath("fit.spindrift");
    Site site{.name = QFileInfo(invocation.operands.front()).fileName().toStdString()};
    if (hasValue(invocation.flags.number("depth")))
        site.depthMetres = invocation.flags.number("depth");
    addSite(*Project::openOrCreate(toPath(projectPath)), site);
    extremes.run({{projectPath}, flags, invocation.console});
}

} // namespace

Command fitCommand()
{
    const std::vector<Command> analyses = analysisCommands();
    const Command extremes = *std::ranges::find(analyses, QStringLiteral("extremes"), &Command::name);
    std::vector<Option> flags;
    std::ranges::copy_if(extremes.flags, std::back_inserter(flags), appliesToReportTables);
    return {
        "fit",
        "FILE...",
        "Return values from a histogram of Hs or a table of monthly maxima",
        1,
        flags,
        [extremes](const Invocation &invocation) { fitReportTables(extremes, invocation); },
        "A histogram has the columns lower limit, upper limit, and count or share. A table of maxima has the year and\n"
        "January to December, or the columns year, month and max.\n" +
            extremes.moreHelp};
}

} // namespace spindrift
