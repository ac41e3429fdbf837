#include "widgets/ui/dialogs/data_export_dialog.h"

#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_actions.h"

namespace spindrift {

void exportSiteDataInteractively(QWidget *parent, const Request &request, ExportKind kind)
{
    const QString filters = kind == ExportKind::Records ? "CSV (*.csv)"
                            : kind == ExportKind::Wind
                                ? tableFileFilters()
                                : tableFileFilters() + ";;" + Text::tr("NetCDF, with spectra") + " (*.nc)";
    const QString path =
        askSavePath(parent, Text::tr("Export Data"), toQString(request.data->site.name).replace('/', '-'), filters);
    if (path.isEmpty())
        return;
    const bool done = runWithProgress(parent, Text::tr("Exporting…"), [&](const JobControl &control) {
        Request controlled = request;
        controlled.control = control;
        exportSiteData(controlled, kind, path);
    });
    if (const QString warning = warningOfExport(request, kind, path); done && !warning.isEmpty())
        showNotice(parent, warning);
}

} // namespace spindrift
