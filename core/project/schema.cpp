#include "core/project/schema.h"

#include "core/project/migrations.h"
#include "core/project/row_checksums.h"
#include "core/support/errors.h"

#include <array>
#include <filesystem>

namespace spindrift {
namespace {

constexpr std::int64_t applicationId = 0x53504E44; // "SPND"

constexpr std::array<Migration, 4> migrations{makeFormat1, makeFormat2, makeFormat3, makeFormat4};

void prepareConnection(Database &database)
{
    database.executeScript("PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF; PRAGMA synchronous = FULL");
    addChecksumFunction(database);
}

void stampFormat(Database &database, std::int64_t format)
{
    const std::string stamp = "PRAGMA application_id = " + std::to_string(applicationId) +
                              "; PRAGMA user_version = " + std::to_string(format);
    database.executeScript(stamp.c_str());
}

std::int64_t firstInteger(Statement &&query)
{
    return query.next() ? query.integer(0) : 0;
}

// Returns the format, which is 0 for an empty database that may become a project.
std::int64_t checkedFormat(Database &database, bool mayCreate)
{
    const std::int64_t application = firstInteger({database, "PRAGMA application_id"});
    const std::int64_t format = firstInteger({database, "PRAGMA user_version"});
    if (mayCreate && application == 0 && firstInteger({database, "SELECT count(*) FROM sqlite_master"}) == 0)
        return 0;
    if (application != applicationId || format < 1)
        throw DataError(database.path(), Words::tr("this is not a Spindrift project, or its beginning is lost."));
    if (format > projectFormatVersion())
        throw DataError(database.path(),
                        Words::tr("the project was saved by a newer Spindrift (format %1; this one reads up to %2). "
                                  "Nothing was changed; install the newer version to open it.")
                            .with(format, projectFormatVersion()));
    return format;
}

void migrate(Database &database, std::int64_t format, bool mayCreate, const AfterUpgrade &afterUpgrade)
{
    // Auto-vacuum shrinks the file in the very transaction that removes a site or an import. It can only be chosen
    // before the first page is written, so a new file's write lock is left for the pragma itself to take.
    const bool isNewFile = format == 0 && !database.path().empty();
    if (format == 0 && !isNewFile) // Temporary storage spills to disk in fewer, larger writes.
        database.executeScript("PRAGMA page_size = 32768");

    Transaction transaction(database, isNewFile ? Transaction::Read : Transaction::Write);
    if (isNewFile)
        database.executeScript("PRAGMA auto_vacuum = FULL");
    // Asked again under the lock, since another process may have got here first.
    const auto formerFormat = static_cast<std::size_t>(checkedFormat(database, mayCreate));
    for (std::size_t step = formerFormat; step < migrations.size(); ++step)
        migrations[step](database);
    if (!database.path().empty())
        keepChecksums(database);
    if (formerFormat > 0)
        afterUpgrade(static_cast<int>(formerFormat));
    stampFormat(database, projectFormatVersion());
    transaction.commit();
}

bool endsWithinAPage(Database &database)
{
    const auto pageBytes = static_cast<std::uintmax_t>(firstInteger({database, "PRAGMA page_size"}));
    std::error_code error;
    const std::uintmax_t fileBytes = std::filesystem::file_size(database.path(), error);
    return !error && fileBytes % pageBytes != 0;
}

} // namespace

// SQLite's quick check would pass a damaged index, through which a query misses rows in silence.
bool isStructureSound(Database &database)
{
    Statement check(database, "PRAGMA integrity_check(1)");
    return check.next() && check.text(0) == "ok" && !endsWithinAPage(database);
}

int projectFormatVersion()
{
    return static_cast<int>(migrations.size());
}

void prepareSchema(Database &database, bool mayCreate, const AfterUpgrade &afterUpgrade)
{
    const std::int64_t format = checkedFormat(database, mayCreate);
    prepareConnection(database);
    if (!isStructureSound(database))
        database.failAsDamaged();
    if (format == projectFormatVersion()) {
        if (!doChecksumsHold(database))
            database.failAsDamaged();
        keepChecksums(database);
        return;
    }

    try {
        migrate(database, format, mayCreate, afterUpgrade);
    } catch (const ReadOnlyProject &) {
        if (format == 0)
            throw;
        database.switchToTemporaryCopy();
        prepareConnection(database);
        migrate(database, format, mayCreate, afterUpgrade);
        database.executeScript("PRAGMA query_only = ON"); // A change would be lost with the copy.
    }
}

int formatOfProject(Database &database)
{
    prepareConnection(database);
    return static_cast<int>(checkedFormat(database, false));
}

void makeTablesOfFormat(Database &database, int format)
{
    prepareConnection(database);
    database.executeScript("PRAGMA auto_vacuum = FULL");
    Transaction transaction(database);
    for (const Migration migration : std::span(migrations).first(static_cast<std::size_t>(format)))
        migration(database);
    stampFormat(database, format);
    transaction.commit();
}

} // namespace spindrift
