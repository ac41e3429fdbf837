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
    /// SQL that keeps a damaged row in a blank form, so that the sound rows below it are not lost. It has the first
    /// three columns as its parameters.
    const char *standIn = nullptr;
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
    return {{"site", Words::tr("The name, depth and position of sites"), "id", "name",
             "INSERT INTO site (id, name, synthetic) SELECT ?1, 'Site ' || ?1, 0 WHERE ?3 IS ?3"},
            {"import", Words::tr("Imports")},
            {"source", Words::tr("The details of source files, with the height of their wind"), "site_id", "file_name",
             "INSERT INTO source (id, import_id, site_id, file_name, sha256, format, options, rows_read) VALUES (?1, "
             "?2, ?3, '?', '', '', '', 0)"},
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
            {"setting", Words::tr("Settings"), "site_id", "name"}};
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
            m_hasUnreadableRows = true;
        }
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
                copyRow(rows, insert);
            }
            m_hasUnreadableRows = true;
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
        if (!isSound && m_table.standIn != nullptr) {
            Statement standIn = Statement::ofText(m_to, m_table.standIn);
            isTaken(standIn, row, 3);
        }
        noteLoss(row.integer(columnCount()), isSound);
    }

    void noteLoss(std::int64_t id, bool wasSound)
    {
        std::string site;
        std::string label;
        succeeds([&] {
            Statement about = Statement::ofText(m_from, std::string("SELECT ") + m_table.siteId + ", " + m_table.label +
                                                            " FROM " + m_table.name + " WHERE rowid = ?");
            about.restartWith(id);
            if (!about.next())
                return;
            label = printableLabel(about.text(1));
            if (Statement name(m_to, "SELECT name FROM site WHERE id = ?", about.integer(0)); name.next())
                site = name.text(0);
        });
        m_labelsOfLosses[{site, wasSound}].push_back(label);
    }

    [[nodiscard]] std::vector<ProjectFault> faults() const
    {
        constexpr std::size_t mostLabels = 10;
        std::vector<ProjectFault> found;
        if (m_hasUnreadableRows)
            found.push_back({"", Words::tr("%1: some cannot be read at all.").with(m_table.rowsInWords)});
        for (auto [key, labels] : m_labelsOfLosses) {
            const auto &[site, wereSound] = key;
            std::string what =
                wereSound ? Words::tr("%1: %2 lost with what they belong to.").with(m_table.rowsInWords, labels.size())
                          : Words::tr("%1: %2 damaged.").with(m_table.rowsInWords, labels.size());
            std::erase(labels, "");
            labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
            if (labels.size() > mostLabels) {
                labels.resize(mostLabels);
                labels.emplace_back("…");
            }
            found.push_back({site, labels.empty() ? what : what + " (" + joined(labels, ", ") + ')'});
        }
        return found;
    }

    Database &m_from;
    Database &m_to;
    RescuedTable m_table;
    std::vector<std::string> m_columns;
    bool m_hasUnreadableRows = false;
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
