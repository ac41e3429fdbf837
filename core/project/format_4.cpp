#include "core/project/migrations.h"

namespace spindrift {

void makeFormat4(Database &database)
{
    database.executeScript(R"sql(
ALTER TABLE site ADD COLUMN checksum INTEGER;
UPDATE site SET checksum = row_checksum(id, name, depth_m, latitude, longitude, synthetic);
ALTER TABLE source ADD COLUMN checksum INTEGER;
UPDATE source SET checksum = row_checksum(id, import_id, site_id, file_name, sha256, format, options, rows_read,
    wind_height_m);
ALTER TABLE record ADD COLUMN checksum INTEGER;
UPDATE record SET checksum = row_checksum(id, source_id, site_id, time, rate_hz, usual_samples);
ALTER TABLE edit ADD COLUMN checksum INTEGER;
UPDATE edit SET checksum = row_checksum(id, site_id, record_id, time_from, time_to, kind, samples, in_force,
    newest_source);
ALTER TABLE log ADD COLUMN checksum INTEGER;
UPDATE log SET checksum = row_checksum(site_id, time, user, event, note);
ALTER TABLE deployment ADD COLUMN checksum INTEGER;
UPDATE deployment SET checksum = row_checksum(site_id, time_from, time_to, instrument, notes, depth_m, latitude,
    longitude, sensitivity_percent, sensitivity_linear, sensitivity_from, gains, counter, counts, shipborne,
    electronics, sensor_depth_m, ship_length_m, pitt_variance, pitt_period, calm_limit_m, wind_height_m);
ALTER TABLE chart ADD COLUMN checksum INTEGER;
UPDATE chart SET checksum = row_checksum(site_id, time, source_id, duration_s, nz, a, b, c, d);
ALTER TABLE quantity ADD COLUMN checksum INTEGER;
UPDATE quantity SET checksum = row_checksum(id, symbol, unit, is_direction);
ALTER TABLE setting ADD COLUMN checksum INTEGER;
UPDATE setting SET checksum = row_checksum(site_id, name, value);
ALTER TABLE import ADD COLUMN checksum INTEGER;
UPDATE import SET checksum = row_checksum(id, time, user);
ALTER TABLE series_block ADD COLUMN checksum INTEGER;
UPDATE series_block SET checksum = row_checksum(id, source_id, kind, row_count, columns);
ALTER TABLE bands ADD COLUMN checksum INTEGER;
UPDATE bands SET checksum = row_checksum(id, columns);
ALTER TABLE source_column ADD COLUMN checksum INTEGER;
UPDATE source_column SET checksum = row_checksum(source_id, heading, role, unit, unit_basis, why_unused, second_role);
ALTER TABLE series_column ADD COLUMN checksum INTEGER;
UPDATE series_column SET checksum = row_checksum(block_id, quantity, columns);
ALTER TABLE record_samples ADD COLUMN checksum INTEGER;
UPDATE record_samples SET checksum = row_checksum(record_id, columns);
ALTER TABLE spectrum ADD COLUMN checksum INTEGER;
UPDATE spectrum SET checksum = row_checksum(source_id, site_id, time, origin, bands_id, columns);
)sql");
}

} // namespace spindrift
