#include "widgets/render/files/data_export.h"

#include "core/formats/heave/record_table.h"
#include "core/formats/netcdf/netcdf_writer.h"
#include "core/project/record_store.h"
#include "core/project/spectrum_store.h"
#include "core/records/instruments.h"
#include "widgets/render/files/save_file.h"
#include "widgets/render/files/table_export.h"
#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

void exportAsNetcdf(const Request &request, const QString &path)
{
    const std::vector<Row> &rows = request.selection()->rows;
    if (rows.empty())
        throw DataError(Text::tr("There are no sea states to export.").toStdString());
    SeaStateSeries states = request.data->states;
    states.keepRows(rows);
    std::vector<Spectrum> spectra;
    forEachSpectrum(
        *request.project, *request.data, rows,
        [&spectra](std::size_t, const Spectrum &spectrum) { spectra.push_back(spectrum); }, request.control);
    saveBytes(path, netcdfBytes(path.toStdString(), request.data->site, states, spectra), request.control);
}

void exportEditedRecords(const Request &request, const QString &path)
{
    if (!path.endsWith(".csv", Qt::CaseInsensitive))
        throw UsageError(
            Text::tr("%1: records are written as CSV, so the name must end in .csv.").arg(path).toStdString());
    std::vector<RecordId> ids;
    for (const Row row : request.selection()->rows)
        if (const RecordSummary *record = request.data->recordAt(request.data->states.time[row]))
            ids.push_back(record->id);
    if (ids.empty())
        throw DataError(Text::tr("There are no records of heave that count to export.").toStdString());
    saveFile(
        path,
        [&](QIODevice &file) {
            file.write(recordTableHeading().c_str());
            for (std::size_t i = 0; i < ids.size(); ++i) {
                request.control.checkpoint(i, ids.size());
                file.write(recordTableRows(editedRecord(*request.project, ids[i])).c_str());
            }
        },
        request.control);
}

Table windExportTable(const Request &request)
{
    const auto selection = std::make_shared<Selection>(selectWind(*request.data, request.filter));
    return {"wind",
            Text::tr("Wind"),
            {{"time"}, {"wind_speed"}, {"wind_direction"}},
            selection->size(),
            [data = request.data, selection](std::size_t i) -> TableRow {
                const Row row = selection->rows[i];
                return {Stamp{data->wind.time[row]}, data->wind.metresPerSecond[row], data->wind.directionDegrees[row]};
            }};
}

} // namespace

void exportSiteData(const Request &request, ExportKind kind, const QString &path)
{
    if (kind == ExportKind::Records) {
        exportEditedRecords(request, path);
    } else if (kind == ExportKind::Wind || (request.data->states.empty() && !request.data->wind.empty())) {
        exportTable(windExportTable(request), path, request.control);
    } else if (path.endsWith(".nc", Qt::CaseInsensitive)) {
        exportAsNetcdf(request, path);
    } else {
        const auto selection = request.selection();
        exportTable(seaStateTable(request.data, {selection, &selection->rows}), path, request.control);
    }
}

QString warningOfExport(const Request &request, ExportKind kind)
{
    const auto corrects = [](const Deployment &each) {
        return dependsOnFrequency(each) || each.sensitivityPercent != 0.0;
    };
    return kind == ExportKind::Records && std::ranges::any_of(request.data->deployments, corrects)
               ? Text::tr("The samples are as measured. The instrument corrections of the deployments apply to spectra "
                          "and results, and are not in the file.")
               : QString();
}

} // namespace spindrift
