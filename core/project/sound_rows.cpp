#include "core/project/sound_rows.h"

#include "core/project/packing.h"
#include "core/project/row_checksums.h"
#include "core/support/strings.h"
#include "core/support/time.h"

#include <algorithm>
#include <sqlite3.h>

namespace spindrift {
namespace {

/// How one table is copied, and how its losses are worded.
struct RescuedTable
{
    const char *name;
    std::string rowsInWords;  ///< In the plural.
    const char *siteId = "0"; ///< SQL for the site of a row.
    const char *label = "''"; ///< SQL for what tells it from the others.
    /// SQL that puts a blank row in place of a lost one, so that the sound rows below it are kept. Its parameters are
    /// the first two values of each row of `rowsNeeded`, which asks the damaged file.
    const char *standIn = nullptr;
    std::vector<const char *> rowsNeeded;
};

// Each comes after those that it refers to.
std::vector<RescuedTable> rescuedTables()
{
    constexpr const char *siteOfSource = "(SELECT site_id FROM source WHERE id = source_id)";
    constexpr const char *fileOfSource = "(SELECT file_name FROM source WHERE id = source_id)";
    constexpr const char *siteOfRecord = "(SELECT site_id FROM record WHERE id = record_id)";
    constexpr const char *timeOfRecord = "(SELECT datetime(time, 'unixepoch') FROM record WHERE id = record_id)";
    constexpr const char *time = "datetime(time, 'unixepoch')";
    constexpr const char *start = "datetime(time_from, 'unixepoch')";
    // An index is a second copy of its columns, which damage to the table leaves whole.
    constexpr const char *sitesOfSources = "SELECT DISTINCT site_id, 0 FROM source INDEXED BY source_by_checksum";
    return {{"site",
             Words::tr("The name, depth and position of sites"),
             "id",
             "name",
             "INSERT INTO site (id, name, synthetic) SELECT ?1, 'Site ' || ?1, 0 WHERE ?2 IS ?2",
             {"SELECT id, 0 FROM site", sitesOfSources}},
            {"import",
             Words::tr("The dates and users of imports"),
             "0",
             "id",
             "INSERT INTO import (id, time, user) SELECT ?1, 0, '?' WHERE ?2 IS ?2",
             {"SELECT id, 0 FROM import", "SELECT DISTINCT import_id, 0 FROM source"}},
            {"source",
             Words::tr("The details of source files, with the height of their wind"),
             "site_id",
             "file_name",
             "INSERT INTO source (id, import_id, site_id, file_name, sha256, format, options, rows_read) "
             "SELECT ?1, min(id), ?2, '?', '', '', '', 0 FROM import",
             {"SELECT id, site_id FROM source INDEXED BY source_by_checksum"}},
            {"source_column", Words::tr("Notes on the columns of files"), siteOfSource, fileOfSource},
            {"quantity", Words::tr("The names and units of quantities"), "0", "id"},
            {"series_block", Words::tr("Series of files"), siteOfSource, fileOfSource},
            {"series_column", Words::tr("Columns of files"),
             "(SELECT site_id FROM source JOIN series_block ON source.id = source_id WHERE series_block.id = block_id)",
             "(SELECT file_name FROM source JOIN series_block ON source.id = source_id WHERE series_block.id = "
             "block_id) || ' (' || quantity || ')'"},
            {"record", Words::tr("Records"), "site_id", time},
            {"record_samples", Words::tr("The samples of records"), siteOfRecord, timeOfRecord},
            {"record_result", Words::tr("The results of records"), siteOfRecord, timeOfRecord},
            {"bands", Words::tr("Sets of frequency bands")},
            {"spectrum", Words::tr("Spectra"), "site_id", time},
            {"chart", Words::tr("Readings of charts"), "site_id", time},
            {"edit", Words::tr("Edits and decisions"), "site_id", start},
            {"log", Words::tr("Entries of the log"), "site_id", time},
            {"deployment", Words::tr("Deployments, with their corrections"), "site_id", start},
            {"setting", Words::tr("Settings, which go back to their defaults"), "site_id",
             "replace(name, 'processing', 'limits')"}};
}

bool succeeds(const std::function<void()> &action)
{
    try {
        action();
        return true;
    } catch (const DataError &) {
        return false;
    }
}

// Text from a damaged row may hold anything.
std::string printableLabel(std::string text)
{
    constexpr std::size_t longest = 80;
    text.resize(std::min(text.size(), longest));
    std::ranges::replace_if(text, [](char letter) { return letter >= 0 && letter < ' '; }, '?');
    return text;
}

/// What the user knows a row by.
struct RowName
{
    std::string site;
    std::string label;
};

/// Rows that cannot be read, between two that can.
struct Gap
{
    std::optional<std::int64_t> idBefore;
    std::optional<std::int64_t> idAfter;
};

class TableRescue
{
public:
    TableRescue(Database &from, Database &to, RescuedTable table) : m_from(from), m_to(to), m_table(std::move(table))
    {
        for (Statement column(to, "SELECT name FROM pragma_table_info(?)", std::string(m_table.name)); column.next();)
            m_columns.push_back(column.text(0));
    }

    std::vector<ProjectFault> run(const JobControl &control)
    {
        // An older format lacks some tables.
        if (!m_columns.empty() && !succeeds([&] { copyRows(control); })) {
            if (m_hasWriteFailed)
                throw DataError(m_to.path(), Words::tr("the copy cannot be written; the disk may be full."));
            noteUnreadableRows();
        }
        if (!m_columns.empty() && m_table.standIn != nullptr && (!m_gaps.empty() || !m_labelsOfLosses.empty()))
            addStandIns();
        return faults();
    }

private:
    [[nodiscard]] int columnCount() const { return static_cast<int>(m_columns.size()); }

    [[nodiscard]] std::string soundnessSql() const
    {
        for (const ChecksummedTable &table : checksummedTables())
            if (std::string_view(table.name) == m_table.name && m_columns.back() == "checksum")
                return std::string("checksum IS row_checksum(") + table.columns + ')';
        return "1";
    }

    // Rows are read in the order of their ids, so that the reading can go on beyond a damaged page.
    void copyRows(const JobControl &control)
    {
        constexpr int mostUnreadableIdsInARow = 200'000;
        const std::string table = m_table.name;
        Statement rows = Statement::ofText(m_from, "SELECT " + joined(m_columns, ", ") + ", rowid, " + soundnessSql() +
                                                       " FROM " + table + " WHERE rowid >= ? ORDER BY rowid");
        Statement insert =
            Statement::ofText(m_to, "INSERT INTO " + table + " VALUES (" +
                                        joined(std::vector<std::string>(m_columns.size(), "?"), ", ") + ')');
        std::int64_t nextId = 0;
        for (int failures = 0; failures < mostUnreadableIdsInARow; ++failures, ++nextId) {
            rows.restartWith(nextId);
            bool hasRow = false;
            while (succeeds([&] { hasRow = rows.next(); })) {
                if (!hasRow)
                    return;
                control.throwIfCancelled();
                const std::int64_t id = rows.integer(columnCount());
                if (id < nextId || id > std::numeric_limits<std::int64_t>::max() / 2)
                    break;
                nextId = id + 1;
                failures = 0;
                if (!m_gaps.empty() && !m_gaps.back().idAfter)
                    m_gaps.back().idAfter = id;
                m_lastReadId = id;
                copyRow(rows, insert);
            }
            noteUnreadableRows();
        }
    }

    void noteUnreadableRows()
    {
        if (m_gaps.empty() || m_gaps.back().idAfter)
            m_gaps.push_back({.idBefore = m_lastReadId});
    }

    // The rows that were copied refuse theirs.
    void addStandIns()
    {
        Statement insert = Statement::ofText(m_to, m_table.standIn);
        for (const char *sql : m_table.rowsNeeded) {
            succeeds([&] {
                for (Statement row = Statement::ofText(m_from, sql); row.next();)
                    isTaken(insert, row, 2);
            });
        }
    }

    [[nodiscard]] bool areBlocksSound(const Statement &row) const
    {
        return succeeds([&] {
            for (int column = 0; column < columnCount(); ++column)
                if (m_columns[column] == "columns" || m_columns[column] == "gains")
                    for (BlockReader block(m_from, row.blob(column)); !block.atEnd();)
                        std::ignore = block.column();
        });
    }

    // False if the row breaks a constraint, as when what it belongs to is lost.
    bool isTaken(Statement &insert, const Statement &row, int valueCount)
    {
        insert.bindRowOf(row, valueCount);
        if (succeeds([&insert] { insert.run(); }))
            return true;
        const int cause = sqlite3_errcode(m_to.connection());
        m_hasWriteFailed = cause != SQLITE_CONSTRAINT && cause != SQLITE_MISMATCH;
        if (m_hasWriteFailed)
            m_to.failAsDamaged();
        return false;
    }

    void copyRow(const Statement &row, Statement &insert)
    {
        const bool isSound = row.integer(columnCount() + 1) != 0 && areBlocksSound(row);
        if (isSound && isTaken(insert, row, columnCount()))
            return;
        const RowName lost = nameOfRow(row.integer(columnCount()));
        m_labelsOfLosses[{lost.site, isSound}].push_back(lost.label);
    }

    [[nodiscard]] RowName nameOfRow(std::int64_t id) const
    {
        RowName name;
        succeeds([&] {
            Statement about = Statement::ofText(m_from, std::string("SELECT ") + m_table.siteId + ", " + m_table.label +
                                                            " FROM " + m_table.name + " WHERE rowid = ?");
            about.restartWith(id);
            if (!about.next())
                return;
            name.label = printableLabel(about.text(1));
            if (Statement site(m_to, "SELECT name FROM site WHERE id = ?", about.integer(0)); site.next())
                name.site = site.text(0);
        });
        return name;
    }

    // Rows lie in the order in which they were added, so their neighbours tell which are lost.
    [[nodiscard]] std::string wordsFor(const Gap &gap) const
    {
        const auto placeOf = [this](std::optional<std::int64_t> id) {
            const RowName name = id ? nameOfRow(*id) : RowName();
            return name.site.empty() || name.label.empty() ? name.label : name.site + ", " + name.label;
        };
        const std::string before = placeOf(gap.idBefore);
        const std::string after = placeOf(gap.idAfter);
        if (!gap.idBefore && !gap.idAfter)
            return Words::tr("%1: none can be read.").with(m_table.rowsInWords);
        if (!before.empty() && !after.empty())
            return Words::tr("%1: those added between \"%2\" and \"%3\" cannot be read.")
                .with(m_table.rowsInWords, before, after);
        if (!before.empty() && !gap.idAfter)
            return Words::tr("%1: those added after \"%2\" cannot be read.").with(m_table.rowsInWords, before);
        if (!after.empty() && !gap.idBefore)
            return Words::tr("%1: those added before \"%2\" cannot be read.").with(m_table.rowsInWords, after);
        return Words::tr("%1: some cannot be read at all.").with(m_table.rowsInWords);
    }

    [[nodiscard]] std::vector<ProjectFault> faults() const
    {
        std::vector<ProjectFault> found;
        found.reserve(m_gaps.size() + m_labelsOfLosses.size());
        for (const Gap &gap : m_gaps)
            found.push_back({"", wordsFor(gap)});
        for (const auto &[key, labels] : m_labelsOfLosses) {
            const auto &[site, wereSound] = key;
            const std::string what = wereSound ? Words::tr("%1: %2 lost, since they belong to something that is lost.")
                                                     .with(m_table.rowsInWords, labels.size())
                                               : Words::tr("%1: %2 damaged.").with(m_table.rowsInWords, labels.size());
            found.push_back({site, what + someOf(labels)});
        }
        return found;
    }

    Database &m_from;
    Database &m_to;
    RescuedTable m_table;
    std::vector<std::string> m_columns;
    std::optional<std::int64_t> m_lastReadId;
    std::vector<Gap> m_gaps;
    bool m_hasWriteFailed = false;
    std::map<std::pair<std::string, bool>, std::vector<std::string>> m_labelsOfLosses; ///< By site, and soundness.
};

// Decisions and settings refer to sources and sites by ids, so those of removed ones must not be given out again.
void copyHighestIds(Database &from, Database &to)
{
    succeeds([&] {
        for (Statement row(from, "SELECT name, seq FROM sqlite_sequence"); row.next();)
            Statement(to, "UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = ?",
                      std::min(row.integer(1), std::int64_t{1} << 40), row.text(0))
                .run();
    });
}

} // namespace

std::string someOf(std::vector<std::string> labels)
{
    constexpr std::size_t mostLabels = 10;
    std::erase(labels, "");
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    if (labels.size() > mostLabels)
        labels.insert(labels.erase(labels.begin() + mostLabels - 1, labels.end() - 1), "…");
    return labels.empty() ? "" : " (" + joined(labels, ", ") + ')';
}

std::vector<ProjectFault> copySoundRows(Database &from, Database &to, const JobControl &control)
{
    const Transaction reading(from, Transaction::Read);
    Transaction writing(to);
    std::vector<ProjectFault> faults;
    const std::vector<RescuedTable> tables = rescuedTables();
    for (std::size_t i = 0; i < tables.size(); ++i) {
        control.checkpoint(i, tables.size());
        std::ranges::move(TableRescue(from, to, tables[i]).run(control), std::back_inserter(faults));
    }
    copyHighestIds(from, to);
    to.executeScript("DELETE FROM record WHERE id NOT IN (SELECT record_id FROM record_samples)");
    writing.commit();
    return faults;
}

} // namespace spindrift
