#include "app/commands/sources.h"
#include "widgets/render/files/data_export.h"

namespace spindrift {
namespace {

void runExport(const Invocation &invocation)
{
    const QString &path = invocation.flags.text("output");
    if (path.isEmpty())
        throw UsageError("Name the file to write with -o FILE.");
    const QString &what = invocation.flags.text("what");
    Request request = requestFrom(invocation, openSources(invocation));
    request.control = invocation.console.progress();
    const ExportKind kind = what == "records" ? ExportKind::Records
                            : what == "wind"  ? ExportKind::Wind
                                              : ExportKind::SeaStates;
    exportSiteData(request, kind, path);
    if (const QString warning = warningOfExport(request, kind); !warning.isEmpty())
        invocation.console.warn(warning);
}

} // namespace

Command exportCommand()
{
    const std::vector<Option> own{
        {.name = "output",
         .label = "File (-o)",
         .kind = Option::Kind::File,
         .help = "Its suffix chooses the format: .csv, .json, .xlsx, or .nc for sea states with their spectra."},
        {.name = "what",
         .label = "Data",
         .kind = Option::Kind::Choice,
         .defaultValue = "seastates",
         .choices = {{"seastates"}, {"wind"}, {"records"}},
         .help = "Records are written as edited, sample by sample, in CSV."}};
    return {"export",
            "SOURCE... -o FILE",
            "Write a site's sea states, spectra, wind or records to a file",
            1,
            own + filterFlags() + sourceFlags(),
            runExport};
}

} // namespace spindrift
