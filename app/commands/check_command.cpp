#include "app/commands/table_output.h"
#include "core/project/project_check.h"

namespace spindrift {
namespace {

FileOption rescueFlag()
{
    return Option{.name = "rescue",
                  .label = "New project",
                  .help = "Copy all that is sound to this new project.",
                  .isOutput = true};
}

Table faultsTable(const std::vector<ProjectFault> &faults)
{
    Table table{"faults", "Faults", {{"site", "Site"}, {"fault", "Fault"}}, faults.size()};
    table.rowAt = [faults](std::size_t row) {
        return TableRow{toQString(faults[row].site), toQString(faults[row].what)};
    };
    return table;
}

void runCheck(const Invocation &invocation)
{
    if (invocation.operands.size() > 1)
        throw UsageError("check takes one project.");
    checkTableFlag(invocation, {"faults"});
    const QString path = invocation.operands.front();
    const QString newPath = invocation.flags[rescueFlag()];
    const JobControl progress = invocation.console.progress();
    const std::vector<ProjectFault> faults = newPath.isEmpty() ? checkProject(toPath(path), progress)
                                                               : rescueProject(toPath(path), toPath(newPath), progress);
    if (faults.empty() && !invocation.flags.isGiven(table_flag::table()) && !invocation.flags[table_flag::json()])
        invocation.console.out << "The project is sound.\n";
    printTables(invocation, {faultsTable(faults)});
    if (!newPath.isEmpty())
        invocation.console.warn(QStringLiteral("The rest of the project is now in %1.").arg(newPath));
    else if (!faults.empty())
        throw DataError(path.toStdString(),
                        "the project is damaged. --rescue FILE copies all that is sound to a new one.");
}

} // namespace

Command checkCommand()
{
    return {"check",
            "PROJECT",
            "Verify a project, or rescue what is sound of a damaged one",
            1,
            std::vector<Option>{rescueFlag()} + tableFlags(),
            runCheck,
            "Tables: faults."};
}

} // namespace spindrift
