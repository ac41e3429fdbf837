#include "core/project/edit_store.h"

#include "core/project/processing_store.h"
#include "core/project/record_store.h"
#include "core/project/series_store.h"
#include "core/project/site_store.h"
#include "core/project/snapshot_update.h"
#include "core/support/platform.h"

#include <set>

namespace spindrift {
namespace {

// From the first seven columns: id, kind, samples, record_id, time_from, time_to, newest_source.
Edit editInRow(const Database &database, const Statement &row)
{
    const auto samples = rangesFromText(row.text(2));
    if (!samples || row.count(1) > static_cast<std::size_t>(EditKind::Revert))
        database.failAsDamaged();
    return {static_cast<EditKind>(row.integer(1)), *samples,       row.integer(3),
            {row.integer(4), row.integer(5)},      row.integer(0), row.integer(6)};
}

std::vector<Edit> editsIn(const Database &database, Statement &&rows)
{
    std::vector<Edit> edits;
    while (rows.next())
        edits.push_back(editInRow(database, rows));
    return edits;
}

void reprocessEdited(Project &project, SiteId site, std::set<RecordId> records, const JobControl &control)
{
    records.erase(0);
    reprocessEditedRecords(project, site, std::vector(records.begin(), records.end()), control);
}

} // namespace

std::vector<EditId> addEdits(Project &project, SiteId site, std::span<const Edit> edits, const std::string &note,
                             const JobControl &control)
{
    DataChange change(project);
    std::vector<EditId> ids;
    std::set<RecordId> records;
    std::vector<TimeRange> spans;
    for (const Edit &edit : edits) {
        Statement(project.database(),
                  "INSERT INTO edit (site_id, record_id, time_from, time_to, kind, samples, in_force, newest_source) "
                  "VALUES (?, ?, ?, ?, ?, ?, 1, (SELECT coalesce(max(id), 0) FROM source))",
                  site, edit.record != 0 ? std::optional(edit.record) : std::nullopt, edit.span.from, edit.span.to,
                  edit.kind, rangesToText(edit.samples))
            .run();
        ids.push_back(project.database().lastInsertedId());
        logChange(project, site, "edit", note, ids.back());
        records.insert(edit.record);
        spans.push_back(edit.span);
    }
    reprocessEdited(project, site, std::move(records), control);
    commitEdits(project, change, site, spans, control);
    return ids;
}

void setEditsInForce(Project &project, SiteId site, std::span<const EditId> ids, bool inForce, const std::string &note,
                     const JobControl &control)
{
    DataChange change(project);
    std::set<RecordId> records;
    std::vector<TimeRange> spans;
    for (const EditId id : ids) {
        {
            Statement row(project.database(),
                          "SELECT record_id, in_force, time_from, time_to FROM edit WHERE id = ? AND site_id = ?", id,
                          site);
            if (!row.next())
                throw DataError(Words::tr("The site has no edit number %1.").with(id));
            if ((row.integer(1) != 0) == inForce)
                continue;
            records.insert(row.integer(0));
            spans.push_back({row.integer(2), row.integer(3)});
        }
        Statement(project.database(), "UPDATE edit SET in_force = ? WHERE id = ?", inForce, id).run();
        logChange(project, site, inForce ? "restore" : "withdraw", note, id);
    }
    reprocessEdited(project, site, std::move(records), control);
    commitEdits(project, change, site, spans, control);
}

std::vector<Edit> editsOfRecord(const Project &project, RecordId record)
{
    return editsIn(project.database(),
                   {project.database(),
                    "SELECT id, kind, samples, record_id, time_from, time_to, newest_source FROM edit WHERE "
                    "record_id = ? AND in_force ORDER BY id",
                    record});
}

std::vector<Edit> decisionsOnSeaStates(const Project &project, SiteId site)
{
    return editsIn(project.database(),
                   {project.database(),
                    "SELECT id, kind, samples, record_id, time_from, time_to, newest_source FROM edit WHERE "
                    "record_id IS NULL AND site_id = ? AND in_force ORDER BY id",
                    site});
}

std::vector<EditId> withdrawLapsedDecisions(Project &project, SiteId site)
{
    const std::vector<Edit> decisions = decisionsOnSeaStates(project, site);
    if (decisions.empty())
        return {};
    const MergedSeaStates merged =
        loadMergedSeaStates(project, site, loadRecordSummaries(project, site), loadProcessing(project, site));
    const std::vector<UtcSeconds> &times = merged.states.time;
    const std::vector<SourceId> &sources = merged.firstSources;
    std::vector<EditId> lapsed;
    for (const Edit &decision : decisions) {
        const auto first = sources.begin() + (std::ranges::lower_bound(times, decision.span.from) - times.begin());
        const auto end = sources.begin() + (std::ranges::upper_bound(times, decision.span.to) - times.begin());
        if (first >= end || *std::min_element(first, end) > decision.newestSource)
            lapsed.push_back(decision.id);
    }
    setEditsInForce(project, site, lapsed, false, Words::tr("Its sea states were removed."));
    return lapsed;
}

void logChange(Project &project, SiteId site, std::string_view event, const std::string &note,
               std::optional<EditId> edit)
{
    Statement(project.database(),
              "INSERT INTO log (site_id, time, user, event, note, edit_id) VALUES (?, ?, ?, ?, ?, ?)", site,
              currentTime(), currentUserName(), event, note, edit)
        .run();
}

std::vector<LogEntry> editLog(const Project &project, SiteId site)
{
    std::vector<LogEntry> entries;
    Statement row(project.database(),
                  "SELECT edit.id, kind, samples, record_id, time_from, time_to, newest_source, in_force, time, user, "
                  "event, note "
                  "FROM log LEFT JOIN edit ON edit.id = edit_id WHERE log.site_id = ? ORDER BY log.id",
                  site);
    while (row.next())
        entries.push_back({row.integer(8), row.text(9), row.text(10), row.text(11),
                           row.isNull(0) ? std::nullopt : std::optional(editInRow(project.database(), row)),
                           row.integer(7) != 0});
    return entries;
}

} // namespace spindrift
