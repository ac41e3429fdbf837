#include "core/project/database.h"

#include "core/support/errors.h"

#include <sqlite3.h>

namespace spindrift {
namespace {

constexpr int lockWaitMilliseconds = 5000;

std::string causeOf(int resultCode, const char *sqliteMessage)
{
    switch (resultCode & 0xFF) {
    case SQLITE_FULL:
        return Words::tr("the disk is full. Nothing was changed.");
    case SQLITE_IOERR:
        return Words::tr("the disk refused to read or write; it may be full. Nothing was changed.");
    case SQLITE_READONLY:
        return Words::tr("the project or its folder is read-only. Nothing was changed.");
    case SQLITE_BUSY:
        return Words::tr("another program is using the project. Nothing was changed; try again when it has finished.");
    case SQLITE_CORRUPT:
        return Words::tr("the project is damaged. Nothing was changed. Restore it from a copy, or save what is sound "
                         "with File > Check a Project or 'spindrift check'.");
    case SQLITE_NOTADB:
        return Words::tr("this is not a Spindrift project, or its beginning is lost.");
    case SQLITE_CANTOPEN:
        return Words::tr("cannot be opened. Check that its folder exists and may be written to.");
    default:
        return Words::tr("the project cannot be used (%1). Nothing was changed.").with(sqliteMessage);
    }
}

// Gives SQLITE_DONE on success.
int copyPages(sqlite3 *from, sqlite3 *to)
{
    sqlite3_backup *backup = sqlite3_backup_init(to, "main", from, "main");
    const int result = backup != nullptr ? sqlite3_backup_step(backup, -1) : SQLITE_NOMEM;
    sqlite3_backup_finish(backup);
    return result;
}

} // namespace

Database::Database(const std::string &path, bool mayCreate) : m_path(path)
{
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (mayCreate ? SQLITE_OPEN_CREATE : 0);
    // An absolute path keeps names such as ":memory:" and "file:x" ordinary files.
    const std::string file = path.empty() ? path : std::filesystem::absolute(path).string();
    if (const int result = sqlite3_open_v2(file.c_str(), &m_connection, flags, nullptr); result != SQLITE_OK) {
        sqlite3_close(m_connection);
        throw DataError(path, causeOf(result, sqlite3_errstr(result)));
    }
    sqlite3_busy_timeout(m_connection, lockWaitMilliseconds);
    if (!path.empty())
        m_held.emplace(path);
}

Database::~Database()
{
    closeConnection();
}

void Database::closeConnection()
{
    for (const auto &[sql, statement] : m_idleStatements)
        sqlite3_finalize(statement);
    m_idleStatements.clear();
    sqlite3_close(m_connection);
}

void Database::executeScript(const char *sql)
{
    const std::scoped_lock lock(m_mutex);
    check(sqlite3_exec(m_connection, sql, nullptr, nullptr, nullptr));
}

std::int64_t Database::lastInsertedId() const
{
    return sqlite3_last_insert_rowid(m_connection);
}

bool Database::isReadableNow()
{
    const std::scoped_lock lock(m_mutex);
    sqlite3_busy_timeout(m_connection, 0);
    const int result = sqlite3_exec(m_connection, "PRAGMA schema_version", nullptr, nullptr, nullptr);
    sqlite3_busy_timeout(m_connection, lockWaitMilliseconds);
    return result != SQLITE_BUSY;
}

void failAsDamagedProject(const std::string &path)
{
    throw DataError(path, causeOf(SQLITE_CORRUPT, ""));
}

void Database::switchToTemporaryCopy()
{
    const std::scoped_lock lock(m_mutex);
    sqlite3 *copy = nullptr;
    int result = sqlite3_open_v2("", &copy, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, nullptr);
    if (result == SQLITE_OK)
        result = copyPages(m_connection, copy);
    if (result != SQLITE_DONE) {
        sqlite3_close(copy);
        throw DataError(m_path, causeOf(result, sqlite3_errstr(result)));
    }
    closeConnection();
    m_connection = copy;
}

// The copy is one transaction of the other file, so an earlier project there stays whole until it is replaced.
void Database::copyTo(const std::filesystem::path &path)
{
    refuseHeldFile(path);
    const std::scoped_lock lock(m_mutex);
    std::error_code ignored;
    const bool existed = std::filesystem::exists(path, ignored);
    const int result = copyPages(m_connection, Database(path.string(), true).m_connection);
    if (result == SQLITE_DONE)
        return;
    if (!existed)
        std::filesystem::remove(path, ignored);
    throw DataError(path.string(), causeOf(result, sqlite3_errstr(result)));
}

void Database::check(int resultCode) const
{
    if (const int kind = resultCode & 0xFF; kind == SQLITE_READONLY || kind == SQLITE_CANTOPEN)
        throw ReadOnlyProject(m_path, causeOf(resultCode, ""));
    if (resultCode != SQLITE_OK && resultCode != SQLITE_ROW && resultCode != SQLITE_DONE)
        throw DataError(m_path.empty() ? Words::tr("Temporary storage") : m_path,
                        causeOf(resultCode, sqlite3_errmsg(m_connection)));
}

Statement::Statement(Database &database, Unbound statement)
    : m_database(database), m_lock(database.m_mutex), m_sql(statement.isKept ? statement.sql : nullptr)
{
    if (auto idle = database.m_idleStatements.extract(m_sql))
        m_statement = idle.mapped();
    else
        database.check(sqlite3_prepare_v2(database.m_connection, statement.sql, -1, &m_statement, nullptr));
}

Statement::~Statement()
{
    if (m_sql == nullptr) {
        sqlite3_finalize(m_statement);
        return;
    }
    sqlite3_reset(m_statement);
    sqlite3_clear_bindings(m_statement);
    m_database.m_idleStatements.emplace(m_sql, m_statement);
}

bool Statement::next()
{
    const int result = sqlite3_step(m_statement);
    m_database.check(result);
    return result == SQLITE_ROW;
}

bool Statement::nextSound()
{
    const bool hasRow = next();
    if (hasRow && integer(sqlite3_column_count(m_statement) - 1) == 0)
        m_database.failAsDamaged();
    return hasRow;
}

void Statement::run()
{
    while (next()) {
    }
}

void Statement::bindRowOf(const Statement &other, int columnCount)
{
    sqlite3_reset(m_statement);
    for (int column = 0; column < columnCount; ++column)
        m_database.check(sqlite3_bind_value(m_statement, column + 1, sqlite3_column_value(other.m_statement, column)));
}

void Statement::restartWith(std::int64_t value)
{
    sqlite3_reset(m_statement);
    bindInteger(1, value);
}

bool Statement::isNull(int column) const
{
    return sqlite3_column_type(m_statement, column) == SQLITE_NULL;
}

std::int64_t Statement::integer(int column) const
{
    return sqlite3_column_int64(m_statement, column);
}

double Statement::number(int column) const
{
    return optionalNumber(column).value_or(noValue);
}

std::optional<double> Statement::optionalNumber(int column) const
{
    return isNull(column) ? std::nullopt : std::optional(sqlite3_column_double(m_statement, column));
}

std::string Statement::text(int column) const
{
    const BlobView bytes = blob(column);
    return {bytes.begin(), bytes.end()};
}

BlobView Statement::blob(int column) const
{
    const auto *bytes = static_cast<const std::uint8_t *>(sqlite3_column_blob(m_statement, column));
    return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(m_statement, column))};
}

void Statement::bindInteger(int index, std::int64_t value)
{
    m_database.check(sqlite3_bind_int64(m_statement, index, value));
}

void Statement::bind(int index, double value)
{
    m_database.check(sqlite3_bind_double(m_statement, index, value));
}

void Statement::bind(int index, std::string_view value)
{
    m_database.check(sqlite3_bind_text64(m_statement, index, value.empty() ? "" : value.data(), value.size(),
                                         SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int index, const Blob &value)
{
    m_database.check(value.empty()
                         ? sqlite3_bind_zeroblob(m_statement, index, 0)
                         : sqlite3_bind_blob64(m_statement, index, value.data(), value.size(), SQLITE_TRANSIENT));
}

Transaction::Transaction(Database &database, Mode mode)
    : m_database(database), m_lock(database.m_mutex), m_outermost(database.m_transactionDepth == 0)
{
    database.executeScript(!m_outermost ? "SAVEPOINT nested" : mode == Write ? "BEGIN IMMEDIATE" : "BEGIN");
    ++database.m_transactionDepth;
}

Transaction::~Transaction()
{
    --m_database.m_transactionDepth;
    // SQLite may have rolled back by itself, in which case this fails and all is well.
    if (!m_committed)
        sqlite3_exec(m_database.m_connection, m_outermost ? "ROLLBACK" : "ROLLBACK TO nested; RELEASE nested", nullptr,
                     nullptr, nullptr);
}

void Transaction::commit()
{
    m_database.executeScript(m_outermost ? "COMMIT" : "RELEASE nested");
    m_committed = true;
}

} // namespace spindrift
