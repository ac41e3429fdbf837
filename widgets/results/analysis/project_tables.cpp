#include "widgets/results/analysis/project_tables.h"

#include "core/project/source_store.h"
#include "core/series/selection.h"
#include "widgets/results/values/text.h"

namespace spindrift {

Table sitesTable(const Project &project, std::span<const Site> sites)
{
    Table table{"sites",
                Text::tr("Sites"),
                {{"site", Text::tr("Site")},
                 {"depth", Text::tr("Depth (m)"), 1},
                 {"first", Text::tr("First (UTC)")},
                 {"last", Text::tr("Last (UTC)")},
                 {"sea_states", Text::tr("Sea states")},
                 {"not_counted", Text::tr("Not counted")},
                 {"records", Text::tr("Records")},
                 {"spectra", Text::tr("Spectra")},
                 {"wind", Text::tr("Wind")},
                 {"mean_hs", Text::tr("Unweighted mean Hs (m)"), 4},
                 {"max_hs", Text::tr("Highest Hs (m)")},
                 {"latitude"},
                 {"longitude"},
                 {"synthetic"},
                 {"wind_height", Text::tr("Height of the wind (m)"), TableColumn::significantDigits},
                 {"quantities"}}};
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
             toQStrings(idsOf(data->quantities)).join(';')});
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

} // namespace spindrift
