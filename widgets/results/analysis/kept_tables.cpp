#include "widgets/results/analysis/kept_tables.h"

#include "core/energy/productivity.h"
#include "core/formats/grids/device_grids.h"
#include "core/formats/grids/number_grid.h"
#include "widgets/results/options/device_options.h"
#include "widgets/results/options/draw_options.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace spindrift {
namespace {

std::optional<KeptTable> keptTable(const Request &request, std::string_view setting)
{
    const std::string text = request.project->setting(request.data->site.id, setting).value_or("");
    if (text.empty())
        return std::nullopt;
    const QJsonObject json = QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
    KeptTable table{{json["name"].toString().toStdString()}, json["period"].toString()};
    for (const auto &row : json["rows"].toArray()) {
        std::vector<std::string> &cells = table.grid.rows.emplace_back();
        for (const auto &cell : row.toArray())
            cells.push_back(cell.toString().toStdString());
    }
    return table;
}

} // namespace

std::string KeptTable::toText() const
{
    QJsonArray rows;
    for (const std::vector<std::string> &row : grid.rows)
        rows.append(QJsonArray::fromStringList(toQStrings(row)));
    return QJsonDocument(QJsonObject{{"name", toQString(grid.name)}, {"period", matrixPeriod}, {"rows", rows}})
        .toJson(QJsonDocument::Compact)
        .toStdString();
}

NamedGrid gridOfFile(const QString &path)
{
    return {QFileInfo(path).fileName().toStdString(), readCellGrid(toPath(path))};
}

std::optional<KeptTable> windTableFor(const Request &request)
{
    const QString path = request.options[draw_option::windTable()];
    return path.isEmpty() ? keptTable(request, windTableSetting) : KeptTable{gridOfFile(path)};
}

std::optional<KeptTable> deviceTableFor(const Request &request)
{
    const QString matrixPath = request.options[device_option::matrix()];
    const QString outputsPath = request.options[device_option::outputs()];
    const QString period = request.options[device_option::matrixPeriod()];
    if (!matrixPath.isEmpty() && !outputsPath.isEmpty())
        throw UsageError(Text::tr("Give either --matrix or --outputs, not both.").toStdString());
    if (!matrixPath.isEmpty() && period.isEmpty())
        throw UsageError(
            Text::tr("Say which period the matrix uses, with --matrix-period tz, te or tp.").toStdString());
    if (!matrixPath.isEmpty())
        return KeptTable{gridOfFile(matrixPath), period};
    if (!outputsPath.isEmpty())
        return KeptTable{gridOfFile(outputsPath)};
    auto kept = keptTable(request, deviceSetting);
    if (kept && !kept->matrixPeriod.isEmpty() && !period.isEmpty())
        kept->matrixPeriod = period;
    return kept;
}

void checkDeviceTable(const KeptTable &table)
{
    if (table.matrixPeriod.isEmpty())
        std::ignore = outputsOf(table.grid);
    else
        std::ignore = powerMatrixOf(table.grid);
}

} // namespace spindrift
