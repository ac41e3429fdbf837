#include "core/project/migrations.h"

namespace spindrift {
namespace {

constexpr const char *format1Tables = R"sql(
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
)sql";

} // namespace

void makeFormat1(Database &database)
{
    database.executeScript(format1Tables);
}

} // namespace spindrift
