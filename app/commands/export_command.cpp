#include "app/commands/sources.h"
#include "widgets/analysis/sea_state_table.h"
#include "widgets/tables/table_export.h"

namespace spindrift {
namespace {

void runExport(const Invocation &invocation)
{
    const QString &path = invocation.flags.text("output");
    if (path.isEmpty())
        throw UsageError("Name the file to write with -o FILE.");
    const Request request = requestFrom(invocation);
    const auto selection = request.selection();
    exportTable(seaStateTable(request.data, {selection, &selection->rows}), path);
}

} // namespace

Command exportCommand()
{
    const std::vector<Option> own{
        {.name = "output", .label = "File (-o)", .kind = Option::Kind::File, .help = "Its suffix chooses the format."}};
    return {
        "export", "SOURCE... -o FILE", "Write a site's sea states to a file", 1, own + filterFlags() + sourceFlags(),
        runExport};
}

} // namespace spindrift
