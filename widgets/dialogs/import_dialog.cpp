#include "widgets/dialogs/import_dialog.h"

#include "core/project/importer.h"
#include "widgets/dialogs/import_options.h"
#include "widgets/dialogs/option_dialog.h"
#include "widgets/support/dialogs.h"

namespace spindrift {

void importInteractively(QWidget *parent, Workspace &workspace, const QStringList &paths)
{
    std::vector<std::filesystem::path> files;
    std::ranges::transform(paths, std::back_inserter(files), toPath);
    OptionValues values(importOptionList());
    values.set("site", toQString(siteNameFromPath(files.front())));
    if (!editOptions(parent, Text::tr("Import"), values))
        return;
    ImportReport report;
    const auto work = [&](const JobControl &control) {
        report = importFiles(*workspace.project(), files, importOptionsFrom(values), control);
    };
    if (!runWithProgress(parent, Text::tr("Importing…"), work))
        return;
    workspace.refresh();
    workspace.showSite(report.sites.front().id);
    showNotice(parent, (toQStrings(describeImport(report)) + toQStrings(report.warnings)).join('\n'));
}

} // namespace spindrift
