#include "core/project/source_store.h"

#include "core/project/edit_store.h"
#include "core/support/errors.h"
#include "core/support/platform.h"

namespace spindrift {

ImportId addImport(Project &project)
{
    Statement insert(project.database(), "INSERT INTO import (time, user) VALUES (?, ?)", currentTime(),
                     currentUserName());
    insert.run();
    return project.database().lastInsertedId();
}

Source addSource(Project &project, Source source)
{
    Statement insert(project.database(),
                     "INSERT INTO source (import_id, site_id, file_name, sha256, format, options, rows_read, "
                     "wind_height_m) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                     source.importId, source.siteId, source.fileName, source.sha256, source.format, source.options,
                     source.rowsRead, source.windHeightMetres);
    insert.run();
    source.id = project.database().lastInsertedId();
    return source;
}

std::vector<Source> sourcesOf(const Project &project, SiteId site)
{
    std::vector<Source> sources;
    Statement row(
        project.database(),
        "SELECT source.id, import_id, file_name, sha256, format, options, rows_read, time, user, wind_height_m "
        "FROM source JOIN import ON import.id = import_id WHERE site_id = ? ORDER BY source.id",
        site);
    while (row.next())
        sources.push_back({row.integer(0), row.integer(1), site, row.text(2), row.text(3), row.text(4), row.text(5),
                           row.count(6), row.integer(7), row.text(8), row.optionalNumber(9)});
    return sources;
}

void storeColumnAccounts(Project &project, SourceId source, std::span<const ColumnAccount> columns)
{
    for (const ColumnAccount &column : columns)
        Statement(
            project.database(),
            "INSERT INTO source_column VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, row_checksum(?1, ?2, ?3, ?4, ?5, ?6, ?7))",
            source, column.heading, column.role, column.unit, column.basis, column.whyUnused, column.secondRole)
            .run();
}

std::vector<ColumnAccount> columnAccountsOf(const Project &project, SourceId source)
{
    std::vector<ColumnAccount> columns;
    Statement row(project.database(),
                  "SELECT heading, role, unit, unit_basis, why_unused, second_role, "
                  "checksum IS row_checksum(source_id, heading, role, unit, unit_basis, why_unused, second_role) "
                  "FROM source_column WHERE source_id = ? ORDER BY rowid",
                  source);
    while (row.nextSound())
        columns.push_back({.heading = row.text(0),
                           .role = row.text(1),
                           .unit = row.text(2),
                           .basis = static_cast<UnitBasis>(row.integer(3)),
                           .whyUnused = static_cast<WhyUnused>(row.integer(4)),
                           .secondRole = row.text(5)});
    return columns;
}

void discardSource(Project &project, SourceId source)
{
    Statement(project.database(), "DELETE FROM source WHERE id = ?", source).run();
    Statement(project.database(), "DELETE FROM import WHERE id NOT IN (SELECT import_id FROM source)").run();
}

} // namespace spindrift
