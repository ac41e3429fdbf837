#include "app/commands/sources.h"
#include "widgets/render/files/data_export.h"
#include "widgets/results/analysis/estimate_notes.h"
#include "widgets/results/analysis/site_parts.h"

namespace spindrift {
namespace {

namespace export_flag {

FileOption output()
{
    return Option{.name = "output",
                  .label = "File (-o)",
                  .help = "Its suffix chooses the format: .csv, .json, .xlsx, .nc for every quantity and the spectra, "
                          "or .spc, .sp2 or .sp1 for the spectra as a SWAN boundary file.",
                  .isOutput = true};
}

ChoiceOption<ExportKind> what()
{
    return Option{.name = "what",
                  .label = "Data",
                  .defaultValue = "seastates",
                  .choices = {{"seastates", {}, ExportKind::SeaStates},
                              {"wind", {}, ExportKind::Wind},
                              {"records", {}, ExportKind::Records}},
                  .help = "Records are written as edited, sample by sample, in CSV."};
}

QuantityOption quantity()
{
    return Option{.name = "quantity", .label = "Quantity", .help = "Write only this, on its own times, as a table."};
}

} // namespace export_flag

void runExport(const Invocation &invocation)
{
    const QString path = invocation.flags[export_flag::output()];
    if (path.isEmpty())
        throw UsageError("Name the file to write with -o FILE.");
    const ExportKind kind = invocation.flags[export_flag::what()];
    const bool isOneQuantity = invocation.flags.isGiven(export_flag::quantity());
    if (isOneQuantity && kind != ExportKind::SeaStates)
        throw UsageError("Give either --what or --quantity.");
    Request request = requestFrom(invocation, openSources(invocation));
    request.control = invocation.console.progress();
    Presentation remarks{.warnings = staleEstimateWarnings(request)};
    if (asksForDerivedParts(request)) {
        stateSplit(remarks, request);
        request.data = dataWithParts(request);
        request.shared = std::make_shared<SharedResults>();
    }
    for (const QString &warning : textsOf(remarks.warnings))
        invocation.console.warn(warning);
    if (isOneQuantity) {
        exportQuantity(request, request.chosenQuantity(export_flag::quantity()).id, path);
        return;
    }
    for (const QString &warning : exportSiteData(request, kind, path))
        invocation.console.warn(warning);
}

} // namespace

Command exportCommand()
{
    const std::vector<Option> own{export_flag::output(), export_flag::what(), export_flag::quantity()};
    return {"export",
            "SOURCE... -o FILE",
            "Write a site's sea states, spectra, records or any quantity to a file",
            1,
            own + filterFlags() + sourceFlags(),
            runExport};
}

} // namespace spindrift
