#include "core/project/row_checksums.h"

#include <libdeflate.h>
#include <sqlite3.h>

#include <algorithm>
#include <array>
#include <bit>

namespace spindrift {
namespace {

// Each value goes in as a tag, eight bytes and then any text, so that no two rows give the same bytes. A number is
// taken as a double, since SQLite may store a whole one either way. Projects keep these sums: this must never change.
void sumRow(sqlite3_context *context, int valueCount, sqlite3_value **values)
{
    std::uint32_t crc = 0;
    for (sqlite3_value *value : std::span(values, static_cast<std::size_t>(valueCount))) {
        const int type = sqlite3_value_type(value);
        const bool isNumber = type == SQLITE_INTEGER || type == SQLITE_FLOAT;
        const void *bytes = isNumber ? nullptr : sqlite3_value_blob(value);
        const auto byteCount = static_cast<std::size_t>(isNumber ? 0 : sqlite3_value_bytes(value));
        const std::uint64_t word = isNumber ? std::bit_cast<std::uint64_t>(sqlite3_value_double(value)) : byteCount;
        std::array<std::uint8_t, 9> head{static_cast<std::uint8_t>(isNumber ? SQLITE_FLOAT : type)};
        for (std::size_t i = 0; i < 8; ++i)
            head[i + 1] = static_cast<std::uint8_t>(word >> (8 * i));
        crc = libdeflate_crc32(crc, head.data(), head.size());
        if (byteCount > 0)
            crc = libdeflate_crc32(crc, bytes, byteCount);
    }
    sqlite3_result_int64(context, crc);
}

} // namespace

std::span<const ChecksummedTable> checksummedTables()
{
    static constexpr std::array<ChecksummedTable, 16> tables{
        {{"site", "id, name, depth_m, latitude, longitude, synthetic"},
         {"source", "id, import_id, site_id, file_name, sha256, format, options, rows_read, wind_height_m"},
         {"record", "id, source_id, site_id, time, rate_hz, usual_samples"},
         {"edit", "id, site_id, record_id, time_from, time_to, kind, samples, in_force, newest_source"},
         {"log", "site_id, time, user, event, note"},
         {"deployment",
          "site_id, time_from, time_to, instrument, notes, depth_m, latitude, longitude, sensitivity_percent, "
          "sensitivity_linear, sensitivity_from, gains, counter, counts, shipborne, electronics, sensor_depth_m, "
          "ship_length_m, pitt_variance, pitt_period, calm_limit_m, wind_height_m"},
         {"chart", "site_id, time, source_id, duration_s, nz, a, b, c, d"},
         {"quantity", "id, symbol, unit, is_direction"},
         {"setting", "site_id, name, value"},
         {"import", "id, time, user"},
         {"series_block", "id, source_id, kind, row_count, columns"},
         {"bands", "id, columns"},
         {"source_column", "source_id, heading, role, unit, unit_basis, why_unused, second_role", true},
         {"series_column", "block_id, quantity, columns", true},
         {"record_samples", "record_id, columns", true},
         {"spectrum", "source_id, site_id, time, origin, bands_id, columns", true}}};
    return tables;
}

void addChecksumFunction(Database &database)
{
    sqlite3_create_function(database.connection(), "row_checksum", -1,
                            SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, nullptr, sumRow, nullptr, nullptr);
}

// The triggers are temporary, so the file holds no code, and a change by any other means shows as damage.
void keepChecksums(Database &database)
{
    std::string script;
    for (const auto &[name, columns, isLarge] : checksummedTables()) {
        if (isLarge)
            continue;
        const std::string table = name;
        const std::string body =
            " BEGIN UPDATE " + table + " SET checksum = row_checksum(" + columns + ") WHERE rowid = NEW.rowid; END;";
        script.append("CREATE TEMP TRIGGER IF NOT EXISTS sum_new_" + table)
            .append(" AFTER INSERT ON " + table)
            .append(" WHEN NEW.checksum IS NULL" + body);
        script.append("CREATE TEMP TRIGGER IF NOT EXISTS sum_changed_" + table)
            .append(" AFTER UPDATE OF ")
            .append(columns)
            .append(" ON " + table)
            .append(body);
    }
    database.executeScript(script.c_str());
}

bool doChecksumsHold(Database &database)
{
    return std::ranges::none_of(checksummedTables(), [&database](const ChecksummedTable &table) {
        return !table.isLarge &&
               Statement::ofText(database, std::string("SELECT 1 FROM ") + table.name +
                                               " WHERE checksum IS NOT row_checksum(" + table.columns + ')')
                   .next();
    });
}

} // namespace spindrift
