#pragma once

#include "core/project/database.h"

namespace spindrift {

// Each row carries a CRC-32 in its column `checksum`. A block has checksums of its own, but only that of its row shows
// whether it is still in its place: of the right site, time and quantity.

struct ChecksummedTable
{
    const char *name;
    const char *columns; ///< Those that the checksum covers.
    /// Too large to be written twice or read at every opening. Its store sums each row, and checks those that it reads.
    bool isLarge = false;
};

[[nodiscard]] std::span<const ChecksummedTable> checksummedTables();

/// Gives the connection the SQL function `row_checksum`.
void addChecksumFunction(Database &database);

/// From now on, this connection sums each row that it adds or changes. Only the stores of large tables need think of
/// it.
void keepChecksums(Database &database);

/// Of all but the large tables.
[[nodiscard]] bool doChecksumsHold(Database &database);

} // namespace spindrift
