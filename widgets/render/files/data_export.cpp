#include "widgets/render/files/data_export.h"

#include "core/formats/heave/record_table.h"
#include "core/formats/netcdf/netcdf_writer.h"
#include "core/project/record_store.h"
#include "core/project/spectrum_store.h"
#include "core/records/instruments.h"
#include "widgets/render/files/save_file.h"
#include "widgets/render/files/swan_export.h"
#include "widgets/render/files/table_export.h"
#include "widgets/results/analysis/sea_state_table.h"
#include "widgets/results/values/text.h"

namespace spindrift {
namespace {

// Sea states hold the wind at their own times, so the wind is a series apart only at a site without them.
std::vector<Series> otherSeriesToExport(const Request &request)
{
    std::vector<Series> others;
    for (const Quantity &each : request.data->quantities) {
        if (!each.hasOwnTimes() || (each.series() == windSeries && !request.data->states.empty()))
            continue;
        Series series = *observationsOf(*request.data, each.id).series;
        series.keepRows(request.selection(each.id)->rows);
        if (!series.empty())
            others.push_back(std::move(series));
    }
    return others;
}

void exportAsNetcdf(const Request &request, const QString &path)
{
    const SiteData &data = *request.data;
    const std::vector<Row> &rows = request.selection()->rows;
    NetcdfContent content{.site = data.site, .states = data.states, .others = otherSeriesToExport(request)};
    content.states.keepRows(rows);
    if (rows.empty() && content.others.empty())
        throw DataError(Text::tr("There are no sea states to export.").toStdString());
    forEachSpectrum(
        *request.project, data, rows,
        [&content](std::size_t, const Spectrum &spectrum) { content.spectra.push_back(spectrum); }, request.control);
    std::ranges::copy_if(data.quantities, std::back_inserter(content.ownQuantities), &Quantity::isOwn);
    if (data.windHeightsMetres.size() == 1)
        content.windHeightMetres = data.windHeightsMetres.front();
    saveBytes(path, netcdfBytes(path.toStdString(), content), request.control);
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

// A project's own quantity is known only by its heading, so that must hold its name and unit.
Table withOwnHeadings(Table table, const SiteData &data)
{
    for (TableColumn &column : table.columns)
        if (const QuantityId id = column.id.toStdString(); data.has(id) && data.quantity(id).isOwn())
            column.id = toQString(data.quantity(id).symbolWithUnit());
    return table;
}

QString warningOfExport(const Request &request, ExportKind kind, const QString &path)
{
    const auto corrects = [](const Deployment &each) {
        return dependsOnFrequency(each) || each.sensitivityPercent != 0.0;
    };
    if (kind == ExportKind::Records && std::ranges::any_of(request.data->deployments, corrects))
        return Text::tr("The samples are as measured. The instrument corrections of the deployments apply to spectra "
                        "and results, and are not in the file.");
    if (kind != ExportKind::SeaStates || path.endsWith(".nc", Qt::CaseInsensitive))
        return {};

    const auto rowTimes = observationsOf(*request.data, request.data->leadingQuantity()).times;
    QStringList joined;
    for (const Quantity &each : request.data->quantities) {
        const auto isRowTime = [&rowTimes](UtcSeconds time) { return std::ranges::binary_search(rowTimes, time); };
        if (!each.isBasic && each.hasOwnTimes() &&
            !std::ranges::all_of(observationsOf(*request.data, each.id).times, isRowTime))
            joined.append(toQString(each.symbol()));
    }
    return joined.isEmpty()
               ? QString()
               : Text::tr("These have times of their own, and the table holds only the value nearest to each row: %1. "
                          "For all their values, export NetCDF or one quantity.")
                     .arg(joined.join(", "));
}

} // namespace

void exportQuantity(const Request &request, const QuantityId &id, const QString &path)
{
    if (path.endsWith(".nc", Qt::CaseInsensitive))
        throw UsageError(
            Text::tr("%1: one quantity is written as a table. NetCDF holds them all.").arg(path).toStdString());
    const Table table =
        valuesTable(id == quantity::windSpeed ? "wind" : "values", request.data, request.selectedRows(id), id);
    exportTable(withOwnHeadings(table, *request.data), path, request.control);
}

QStringList exportSiteData(const Request &request, ExportKind kind, const QString &path)
{
    if (kind == ExportKind::SeaStates && isSwanPath(path))
        return exportSwanSpectra(request, path);
    const SiteData &data = *request.data;
    const QuantityId leading = data.leadingQuantity();
    const bool hasOnlyWind = leading == quantity::windSpeed &&
                             std::ranges::all_of(data.quantities, [](const Quantity &each) { return each.isBasic; });
    if (kind == ExportKind::Records)
        exportEditedRecords(request, path);
    else if (kind == ExportKind::SeaStates && path.endsWith(".nc", Qt::CaseInsensitive))
        exportAsNetcdf(request, path);
    else if (kind == ExportKind::Wind || hasOnlyWind)
        exportQuantity(request, quantity::windSpeed, path);
    else
        exportTable(withOwnHeadings(seaStateTable(request.data, request.selectedRows(leading), leading), data), path,
                    request.control);
    const QString warning = warningOfExport(request, kind, path);
    return warning.isEmpty() ? QStringList() : QStringList{warning};
}

} // namespace spindrift
