#include "widgets/ui/dialogs/data_export_dialog.h"

#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/tables/table_actions.h"

namespace spindrift {

void exportSiteDataInteractively(QWidget *parent, const Request &request, ExportKind kind)
{
    QString filters = kind == ExportKind::Records ? "CSV (*.csv)" : tableFileFilters();
    if (kind == ExportKind::SeaStates)
        filters += ";;" + Text::tr("NetCDF, with spectra") + " (*.nc);;" + Text::tr("SWAN spectra") +
                   " (*.spc *.sp2);;" + Text::tr("SWAN spectra in one dimension") + " (*.sp1)";
    const QString path =
        askSavePath(parent, Text::tr("Export Data"), toQString(request.data->site.name).replace('/', '-'), filters);
    if (path.isEmpty())
        return;
    QStringList warnings;
    const bool done = runWithProgress(parent, Text::tr("Exporting…"), [&](const JobControl &control) {
        Request controlled = request;
        controlled.control = control;
        warnings = exportSiteData(controlled, kind, path);
    });
    if (done && !warnings.isEmpty())
        showNotice(parent, warnings.join(' '));
}

} // namespace spindrift
