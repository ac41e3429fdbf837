#include "core/project/schema.h"

#include "core/support/errors.h"

#include <array>
#include <filesystem>

namespace spindrift {
namespace {

constexpr std::int64_t applicationId = 0x53504E44; // "SPND"

// Step n turns format n into format n + 1. A released step never changes; a new format adds a step.
constexpr std::array migrations{R"sql(
CREATE TABLE site (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    depth_m REAL,
    latitude REAL,
    longitude REAL,
    synthetic INTEGER NOT NULL
);
CREATE TABLE import (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    time INTEGER NOT NULL,
    user TEXT NOT NULL
);
CREATE TABLE source (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    import_id INTEGER NOT NULL REFERENCES import ON DELETE CASCADE,
    site_id INTEGER NOT NULL REFERENCES site ON DELETE CASCADE,
    file_name TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    format TEXT NOT NULL,
    options TEXT NOT NULL,
    rows_read INTEGER NOT NULL
);
CREATE INDEX source_by_checksum ON source (site_id, sha256);
CREATE TABLE series_block (
    source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    kind TEXT NOT NULL,
    row_count INTEGER NOT NULL,
    columns BLOB NOT NULL
);
CREATE INDEX series_block_by_source ON series_block (source_id);
CREATE TABLE record (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    site_id INTEGER NOT NULL,
    time INTEGER NOT NULL,
    rate_hz REAL NOT NULL,
    usual_samples INTEGER NOT NULL,
    UNIQUE (site_id, time)
);
CREATE INDEX record_by_source ON record (source_id);
CREATE TABLE record_samples (
    record_id INTEGER PRIMARY KEY REFERENCES record ON DELETE CASCADE,
    columns BLOB NOT NULL
);
CREATE TABLE record_result (
    record_id INTEGER PRIMARY KEY REFERENCES record ON DELETE CASCADE,
    status INTEGER NOT NULL,
    status_before_edits INTEGER NOT NULL,
    raised_tests INTEGER NOT NULL,
    failed_tests INTEGER NOT NULL,
    samples INTEGER NOT NULL,
    hs REAL, tz REAL, te REAL, tp REAL, t1 REAL, qp REAL, direction REAL, power REAL,
    waves INTEGER NOT NULL,
    wave_tz REAL, wave_tmax REAL, h13 REAL, h110 REAL, hmax REAL, hs_tucker_draper REAL,
    checksum INTEGER NOT NULL
);
CREATE TABLE edit (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    site_id INTEGER NOT NULL REFERENCES site ON DELETE CASCADE,
    record_id INTEGER REFERENCES record ON DELETE CASCADE,
    time_from INTEGER NOT NULL,
    time_to INTEGER NOT NULL,
    kind INTEGER NOT NULL,
    samples TEXT NOT NULL,
    in_force INTEGER NOT NULL,
    newest_source INTEGER NOT NULL
);
CREATE INDEX edit_by_record ON edit (record_id);
CREATE TABLE log (
    id INTEGER PRIMARY KEY,
    site_id INTEGER NOT NULL REFERENCES site ON DELETE CASCADE,
    time INTEGER NOT NULL,
    user TEXT NOT NULL,
    event TEXT NOT NULL,
    note TEXT NOT NULL,
    edit_id INTEGER REFERENCES edit ON DELETE SET NULL
);
CREATE INDEX log_by_edit ON log (edit_id);
CREATE TABLE deployment (
    site_id INTEGER NOT NULL REFERENCES site ON DELETE CASCADE,
    time_from INTEGER NOT NULL,
    time_to INTEGER,
    instrument TEXT NOT NULL,
    notes TEXT NOT NULL,
    depth_m REAL,
    latitude REAL,
    longitude REAL,
    sensitivity_percent REAL NOT NULL,
    sensitivity_linear INTEGER NOT NULL,
    sensitivity_from INTEGER,
    gains BLOB NOT NULL,
    counter INTEGER NOT NULL,
    counts INTEGER NOT NULL,
    shipborne INTEGER NOT NULL,
    electronics INTEGER NOT NULL,
    sensor_depth_m REAL NOT NULL,
    ship_length_m REAL NOT NULL,
    pitt_variance REAL NOT NULL,
    pitt_period REAL NOT NULL,
    calm_limit_m REAL
);
CREATE TABLE chart (
    site_id INTEGER NOT NULL REFERENCES site ON DELETE CASCADE,
    time INTEGER NOT NULL,
    source_id INTEGER REFERENCES source ON DELETE CASCADE,
    duration_s REAL,
    nz REAL, a REAL, b REAL, c REAL, d REAL,
    PRIMARY KEY (site_id, time)
);
CREATE INDEX chart_by_source ON chart (source_id);
CREATE TABLE bands (
    id INTEGER PRIMARY KEY,
    columns BLOB NOT NULL UNIQUE
);
CREATE TABLE spectrum (
    id INTEGER PRIMARY KEY,
    source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    site_id INTEGER NOT NULL,
    time INTEGER NOT NULL,
    origin INTEGER NOT NULL,
    bands_id INTEGER NOT NULL REFERENCES bands,
    columns BLOB NOT NULL,
    UNIQUE (site_id, time, origin, source_id)
);
CREATE INDEX spectrum_by_source ON spectrum (source_id);
CREATE TABLE setting (
    site_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (site_id, name)
);
CREATE TABLE revision (number INTEGER NOT NULL);
INSERT INTO revision VALUES (0);
)sql"};

std::int64_t firstInteger(Statement &&query)
{
    return query.next() ? query.integer(0) : 0;
}

// SQLite reads the missing end of a last page as zeros, and says nothing.
bool endsWithinAPage(Database &database)
{
    const auto pageBytes = static_cast<std::uintmax_t>(firstInteger({database, "PRAGMA page_size"}));
    std::error_code error;
    const std::uintmax_t fileBytes = std::filesystem::file_size(database.path(), error);
    return !error && fileBytes % pageBytes != 0;
}

// Returns the format, which is 0 for an empty database that may become a project.
std::int64_t checkedFormat(Database &database, bool mayCreate)
{
    const std::int64_t application = firstInteger({database, "PRAGMA application_id"});
    const std::int64_t format = firstInteger({database, "PRAGMA user_version"});
    if (mayCreate && application == 0 && firstInteger({database, "SELECT count(*) FROM sqlite_master"}) == 0)
        return 0;
    if (application != applicationId || format < 1)
        throw DataError(database.path(), Words::tr("this is not a Spindrift project."));
    if (format > projectFormatVersion())
        throw DataError(database.path(),
                        Words::tr("the project was saved by a newer Spindrift (format %1; this one reads up to %2). "
                                  "Nothing was changed; install the newer version to open it.")
                            .with(format, projectFormatVersion()));
    return format;
}

} // namespace

int projectFormatVersion()
{
    return static_cast<int>(migrations.size());
}

void prepareSchema(Database &database, bool mayCreate)
{
    const std::int64_t format = checkedFormat(database, mayCreate);
    database.executeScript("PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF; PRAGMA synchronous = FULL");
    if (Statement check(database, "PRAGMA quick_check(1)");
        !check.next() || check.text(0) != "ok" || endsWithinAPage(database))
        database.failAsDamaged();
    if (format == projectFormatVersion())
        return;

    // Auto-vacuum shrinks the file in the very transaction that removes a site or an import. It can only be chosen
    // before the first page is written, so a new file's write lock is left for the pragma itself to take.
    const bool isNewFile = format == 0 && !database.path().empty();
    Transaction transaction(database, isNewFile ? Transaction::Read : Transaction::Write);
    if (isNewFile)
        database.executeScript("PRAGMA auto_vacuum = FULL");
    // Asked again under the lock, since another process may have got here first.
    for (auto step = static_cast<std::size_t>(checkedFormat(database, mayCreate)); step < migrations.size(); ++step)
        database.executeScript(migrations[step]);
    const std::string stamp = "PRAGMA application_id = " + std::to_string(applicationId) +
                              "; PRAGMA user_version = " + std::to_string(projectFormatVersion());
    database.executeScript(stamp.c_str());
    transaction.commit();
}

} // namespace spindrift
