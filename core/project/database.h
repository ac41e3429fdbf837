#pragma once

#include "core/support/errors.h"
#include "core/support/held_files.h"
#include "core/support/numbers.h"

#include <cstdint>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

struct sqlite3;
struct sqlite3_stmt;

namespace spindrift {

using Blob = std::vector<std::uint8_t>;
using BlobView = std::span<const std::uint8_t>;

/// The project or its folder cannot be written to.
class ReadOnlyProject : public DataError
{
public:
    using DataError::DataError;
};

[[noreturn]] void failAsDamagedProject(const std::string &path);

/// One SQLite connection. Threads may share it: each statement and transaction holds its lock.
/// Every failure is a `DataError` that names the file and says what happened in plain words.
class Database
{
public:
    /// An empty path gives a private temporary database, which spills to disk as it grows.
    Database(const std::string &path, bool mayCreate);
    Database(const Database &) = delete;
    Database &operator=(const Database &) = delete;
    ~Database();

    [[nodiscard]] const std::string &path() const { return m_path; }
    void executeScript(const char *sql);
    [[nodiscard]] std::int64_t lastInsertedId() const;
    /// False while another process is writing, in which case a read would have to wait.
    [[nodiscard]] bool isReadableNow();
    /// Goes on with a private copy of the file as it is now, which is left as it is.
    void switchToTemporaryCopy();

    /// Writes the project as it is now to another file, whole or not at all.
    void copyTo(const std::filesystem::path &path);
    /// For the few parts of this folder that need more of SQLite than statements.
    [[nodiscard]] sqlite3 *connection() const { return m_connection; }

    [[noreturn]] void failAsDamaged() const { failAsDamagedProject(m_path); }

private:
    friend class Statement;
    friend class Transaction;
    void check(int resultCode) const;
    void closeConnection();

    std::string m_path;
    std::optional<HeldFile> m_held;
    sqlite3 *m_connection = nullptr;
    std::recursive_mutex m_mutex;
    std::multimap<const char *, sqlite3_stmt *> m_idleStatements;
    int m_transactionDepth = 0;
};

/// A statement with its parameters bound. Values only ever reach SQL this way.
class Statement
{
public:
    /// `sql` must be a literal: statements are prepared once and found again by its address.
    template <std::size_t Length, typename... Values>
    Statement(Database &database, const char (&sql)[Length], const Values &...values)
        : Statement(database, Unbound{sql})
    {
        [[maybe_unused]] int index = 0;
        (bind(++index, values), ...);
    }
    /// For SQL that is put together from the program's own names of tables and columns. It is not kept.
    [[nodiscard]] static Statement ofText(Database &database, const std::string &sql)
    {
        return {database, Unbound{sql.c_str(), false}};
    }
    Statement(const Statement &) = delete;
    Statement &operator=(const Statement &) = delete;
    ~Statement();

    /// Steps to the next row; false when there is none.
    bool next();

    /// The same, for a query whose last column says whether the row's checksum holds. One that does not is damage.
    bool nextSound();
    void run();

    /// Binds the first values of another statement's row, and starts again.
    void bindRowOf(const Statement &other, int columnCount);
    /// The same with one whole number.
    void restartWith(std::int64_t value);

    [[nodiscard]] bool isNull(int column) const;
    [[nodiscard]] std::int64_t integer(int column) const;
    [[nodiscard]] std::size_t count(int column) const { return static_cast<std::size_t>(integer(column)); }
    [[nodiscard]] double number(int column) const; ///< `noValue` for NULL.
    [[nodiscard]] std::optional<double> optionalNumber(int column) const;
    [[nodiscard]] std::string text(int column) const;
    [[nodiscard]] BlobView blob(int column) const; ///< Valid until the next step.

private:
    struct Unbound
    {
        const char *sql;
        bool isKept = true;
    };
    Statement(Database &database, Unbound statement);

    void bindInteger(int index, std::int64_t value);
    void bind(int index, double value);
    void bind(int index, std::string_view value);
    void bind(int index, const Blob &value);
    template <typename Value>
        requires std::is_integral_v<Value> || std::is_enum_v<Value>
    void bind(int index, Value value)
    {
        bindInteger(index, static_cast<std::int64_t>(value));
    }
    template <typename Value>
    void bind(int index, const std::optional<Value> &value)
    {
        if (value)
            bind(index, *value);
    }

    Database &m_database;
    std::unique_lock<std::recursive_mutex> m_lock;
    const char *m_sql; ///< Null if the statement is not kept.
    sqlite3_stmt *m_statement = nullptr;
};

/// Rolls back unless committed. Transactions nest; only the outermost reaches the disk.
class Transaction
{
public:
    enum Mode { Read, Write };

    explicit Transaction(Database &database, Mode mode = Write);
    Transaction(const Transaction &) = delete;
    Transaction &operator=(const Transaction &) = delete;
    ~Transaction();

    [[nodiscard]] bool isOutermost() const { return m_outermost; }

    void commit();

private:
    Database &m_database;
    std::unique_lock<std::recursive_mutex> m_lock;
    bool m_outermost;
    bool m_committed = false;
};

} // namespace spindrift
