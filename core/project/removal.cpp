#include "core/project/removal.h"

#include "core/project/edit_store.h"
#include "core/project/source_store.h"

#include <algorithm>

namespace spindrift {
namespace {

// Tables cannot be parameters, so these statements are put together as text. Only numbers and the words below go in.

/// The rows of one table that go.
struct RemovedPart
{
    std::string table;
    std::string condition;
    std::string columns = "*"; ///< Named where the row's own id may be given to another row meanwhile.
};

std::string keptName(std::int64_t number, const std::string &table)
{
    return "temp.removed_" + std::to_string(number) + '_' + table;
}

// Each part comes after those that it refers to. `site` is zero if only sources go.
std::vector<RemovedPart> partsOf(std::int64_t number, const std::string &ofSources, SiteId site)
{
    const auto among = [number](const char *column, const char *table) {
        return std::string(column) + " IN (SELECT id FROM " + keptName(number, table) + ')';
    };
    const std::string ofSite = "site_id = " + std::to_string(site);
    return {{"site", "id = " + std::to_string(site)},
            {"import", "id IN (SELECT import_id FROM source WHERE " + ofSources +
                           ") AND id NOT IN (SELECT import_id FROM source WHERE NOT (" + ofSources + "))"},
            {"source", ofSources},
            {"source_column", among("source_id", "source")},
            {"series_block", among("source_id", "source")},
            {"series_column", among("block_id", "series_block")},
            {"record", among("source_id", "source")},
            {"record_samples", among("record_id", "record")},
            {"record_result", among("record_id", "record")},
            {"spectrum", among("source_id", "source"), "source_id, site_id, time, origin, bands_id, columns, checksum"},
            {"chart", ofSite + " OR " + among("source_id", "source")},
            {"edit", ofSite + " OR " + among("record_id", "record")},
            {"log", ofSite, "site_id, time, user, event, note, edit_id"},
            {"deployment", ofSite},
            {"setting", ofSite + " AND site_id <> 0"}};
}

void runSql(Project &project, const std::string &sql)
{
    project.database().executeScript(sql.c_str());
}

Removal removeParts(Project &project, const std::string &ofSources, SiteId site, const JobControl &control)
{
    const Removal removal{.number = project.revision()};
    const std::vector<RemovedPart> parts = partsOf(removal.number, ofSources, site);
    std::size_t step = 0;
    for (const RemovedPart &part : parts) {
        control.checkpoint(step++, 2 * parts.size());
        runSql(project, "CREATE TABLE " + keptName(removal.number, part.table) + " AS SELECT " + part.columns +
                            " FROM " + part.table + " WHERE " + part.condition + " ORDER BY rowid");
    }
    // The log of a site that stays loses its links to the edits that go.
    runSql(project, "CREATE TABLE " + keptName(removal.number, "links") +
                        " AS SELECT id, edit_id FROM log WHERE site_id <> " + std::to_string(site) +
                        " AND edit_id IN (SELECT id FROM " + keptName(removal.number, "edit") + ')');
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        control.checkpoint(step++, 2 * parts.size());
        const std::string condition =
            part->table == "import" ? "id NOT IN (SELECT import_id FROM source)" : part->condition;
        runSql(project, "DELETE FROM " + part->table + " WHERE " + condition);
    }
    return removal;
}

} // namespace

Removal removeSite(Project &project, SiteId site, const JobControl &control)
{
    DataChange change(project);
    Removal removal = removeParts(project, "site_id = " + std::to_string(site), site, control);
    change.commit(control);
    return removal;
}

Removal removeImport(Project &project, ImportId import, std::optional<SiteId> site, const JobControl &control)
{
    DataChange change(project);
    std::size_t sourceCount = 0;
    for (const Site &each : project.sites())
        if (!site || each.id == *site)
            sourceCount += std::ranges::count(sourcesOf(project, each.id), import, &Source::importId);
    if (sourceCount == 0)
        throw UsageError(
            Words::tr("There is no import %1. 'spindrift info' lists them under the sources.").with(import));
    Removal removal = removeParts(
        project, "import_id = " + std::to_string(import) + (site ? " AND site_id = " + std::to_string(*site) : ""), 0,
        control);
    removal.sourceCount = sourceCount;
    for (const Site &each : project.sites())
        removal.lapsedDecisions.emplace_back(each.id, withdrawLapsedDecisions(project, each.id));
    change.commit(control);
    return removal;
}

void restoreRemoval(Project &project, const Removal &removal, const JobControl &control)
{
    DataChange change(project);
    const std::vector<RemovedPart> parts = partsOf(removal.number, {}, 0);
    runSql(project, "CREATE TABLE temp.namesake AS SELECT name FROM site JOIN " + keptName(removal.number, "site") +
                        " USING (name)");
    if (Statement namesake(project.database(), "SELECT name FROM temp.namesake"); namesake.next())
        throw DataError(Words::tr("The project already has a site named \"%1\".").with(namesake.text(0)));
    runSql(project, "DROP TABLE temp.namesake");

    std::size_t step = 0;
    for (const RemovedPart &part : parts) {
        control.checkpoint(step++, parts.size());
        const std::string kept = keptName(removal.number, part.table);
        // A view may have written its options after the site had gone.
        runSql(project, (part.table == "setting" ? "REPLACE INTO " : "INSERT INTO ") + part.table +
                            (part.columns == "*" ? "" : " (" + part.columns + ')') +
                            (" SELECT * FROM " + kept + " ORDER BY rowid"));
        runSql(project, "DROP TABLE " + kept);
    }
    const std::string links = keptName(removal.number, "links");
    runSql(project, "UPDATE log SET edit_id = kept.edit_id FROM " + links +
                        " AS kept WHERE kept.id = log.id; DROP TABLE " + links);
    for (const auto &[site, decisions] : removal.lapsedDecisions)
        if (!decisions.empty())
            setEditsInForce(project, site, decisions, true, Words::tr("Its sea states were put back."));
    change.commit(control);
}

} // namespace spindrift
