#include "widgets/results/analysis/project_tables.h"

#include "core/formats/input/column_roles.h"
#include "core/project/source_store.h"
#include "core/series/selection.h"
#include "widgets/results/values/text.h"

#include <set>

namespace spindrift {

namespace {

Term columnRoleTerm(const std::string &id)
{
    const ColumnRole role = roleWithAccountId(id);
    if (id == "spectrum")
        return {"spectrum", Text::tr("Spectrum")};
    if (id == "chart")
        return {"chart", Text::tr("Chart reading")};
    return {toQString(id), id.empty() ? QString() : toQString(roleInfo(role).name.translated())};
}

Table emptyColumnsTable(const QString &fileHeading)
{
    return {"columns",
            Text::tr("Columns of the source files"),
            {{"file", fileHeading},
             {"column", Text::tr("Column")},
             {"role", Text::tr("Read as")},
             {"unit", Text::tr("Unit")},
             {"note", Text::tr("Note")}}};
}

TableRow columnRow(TableCell file, const ColumnAccount &column)
{
    return {std::move(file), toQString(column.heading), columnRoleTerm(column.role), toQString(column.unit),
            toQString(column.note())};
}

} // namespace

Table sitesTable(const Project &project, std::span<const Site> sites)
{
    Table table{"sites",
                Text::tr("Sites"),
                {{"site", Text::tr("Site")},
                 {"depth", Text::tr("Depth (m)"), 1},
                 {"first", Text::tr("First (UTC)")},
                 {"last", Text::tr("Last (UTC)")},
                 {"sea_states", Text::tr("Sea states used")},
                 {"not_counted", Text::tr("Left out")},
                 {"records", Text::tr("Wave records")},
                 {"spectra", Text::tr("Spectra")},
                 {"wind", Text::tr("Wind observations")},
                 {"mean_hs", Text::tr("Unweighted mean Hs (m)"), 4},
                 {"max_hs", Text::tr("Highest Hs (m)")},
                 {"latitude"},
                 {"longitude"},
                 {"synthetic"},
                 {"wind_height", Text::tr("Height of the wind (m)"), TableColumn::significantDigits},
                 {"quantities"},
                 {"estimated"}}};
    std::vector<TableRow> rows;
    for (const Site &site : sites) {
        const auto data = project.siteData(site.id);
        const Selection counted = select(*data, {.weighting = Weighting::None});
        const std::span<const UtcSeconds> times = observationsOf(*data, data->leadingQuantity()).times;
        const std::span<const double> heightsMetres = data->states[quantity::hs];

        double highestMetres = noValue;
        for (const Row row : counted.rows)
            highestMetres = std::fmax(highestMetres, heightsMetres[row]);
        rows.push_back(
            {Term{toQString(site.name), siteLabel(site)}, site.depthMetres.value_or(noValue),
             times.empty() ? TableCell() : Stamp{times.front()}, times.empty() ? TableCell() : Stamp{times.back()},
             counted.size(), data->states.size() - counted.size(), data->records.size(),
             std::ranges::count(data->states.origin, Origin::Spectrum), data->wind.size(),
             weightedMean(data->states[quantity::hs], counted), highestMetres, site.latitudeDegrees.value_or(noValue),
             site.longitudeDegrees.value_or(noValue), site.synthetic ? 1 : 0,
             data->windHeightsMetres.size() == 1 ? data->windHeightsMetres.front() : noValue,
             toQStrings(idsOf(data->quantities)).join(';'), site.estimated ? 1 : 0});
    }
    table.setRows(std::move(rows));
    return table;
}

Table sourcesTable(const Project &project, std::span<const Site> sites)
{
    Table table{"sources",
                Text::tr("Source files"),
                {{"site", sites.size() > 1 ? Text::tr("Site") : QString()},
                 {"import", Text::tr("Import")},
                 {"file", Text::tr("File")},
                 {"format", Text::tr("Format")},
                 {"rows", Text::tr("Rows")},
                 {"sha256", "SHA-256"},
                 {"options"},
                 {"imported"},
                 {"user"}}};
    std::vector<TableRow> rows;
    for (const Site &site : sites)
        for (const Source &source : sourcesOf(project, site.id))
            rows.push_back({Term{toQString(site.name), siteLabel(site)}, source.importId, toQString(source.fileName),
                            toQString(source.format), source.rowsRead, toQString(source.sha256),
                            toQString(source.options), Stamp{source.importedAt}, toQString(source.importedBy)});
    table.setRows(std::move(rows));
    return table;
}

Table columnsTable(const Project &project, std::span<const Site> sites)
{
    std::vector<TableRow> rows;
    std::set<std::tuple<ImportId, std::string, std::string>> listed; // A file of several stations is a source of each.
    for (const Site &site : sites)
        for (const Source &source : sourcesOf(project, site.id))
            if (listed.emplace(source.importId, source.fileName, source.sha256).second)
                for (const ColumnAccount &column : columnAccountsOf(project, source.id))
                    rows.push_back(columnRow(toQString(source.fileName), column));
    Table table = emptyColumnsTable(Text::tr("File"));
    table.setRows(std::move(rows));
    return table;
}

Table columnsTable(const Project &project, const Source &source)
{
    std::vector<TableRow> rows;
    for (const ColumnAccount &column : columnAccountsOf(project, source.id))
        rows.push_back(columnRow(toQString(source.fileName), column));
    Table table = emptyColumnsTable({});
    table.setRows(std::move(rows));
    return table;
}

Table distinctColumnsTable(const Project &project, const Site &site)
{
    std::vector<ColumnAccount> distinct;
    std::vector<std::size_t> fileCounts;
    for (const Source &source : sourcesOf(project, site.id)) {
        for (const ColumnAccount &column : columnAccountsOf(project, source.id)) {
            const auto index = static_cast<std::size_t>(std::ranges::find(distinct, column) - distinct.begin());
            if (index == distinct.size())
                distinct.push_back(column);
            fileCounts.resize(distinct.size());
            ++fileCounts[index];
        }
    }
    std::vector<TableRow> rows;
    QStringList unused;
    for (std::size_t i = 0; i < distinct.size(); ++i) {
        const ColumnAccount &column = distinct[i];
        const ColumnRole::Kind kind = roleWithAccountId(column.role).kind;
        const auto isUsedNamesake = [&column](const ColumnAccount &other) {
            return other.heading == column.heading && !other.role.empty();
        };
        if (std::ranges::none_of(distinct, isUsedNamesake))
            unused.append(toQString(column.heading));
        else if (kind >= ColumnRole::Flag && (column.role != "spectrum" || !column.unit.empty()))
            rows.push_back(columnRow(fileCounts[i], column));
    }
    unused.removeDuplicates();
    Table table = emptyColumnsTable(Text::tr("Files"));
    table.setRows(std::move(rows));
    table.note = unused.isEmpty() ? QString() : Text::tr("Not used: %1.").arg(unused.join(", "));
    return table;
}

} // namespace spindrift
