#pragma once

#include "core/project/database.h"

namespace spindrift {

// The rows that say what the data are, and what the user did to them, each carry a CRC-32 in their column `checksum`.

struct ChecksummedTable
{
    const char *name;
    const char *columns; ///< Those that the checksum covers.
};

[[nodiscard]] std::span<const ChecksummedTable> checksummedTables();

/// Gives the connection the SQL function `row_checksum`.
void addChecksumFunction(Database &database);

/// From now on, this connection sums each row that it adds or changes. No store need think of it.
void keepChecksums(Database &database);

[[nodiscard]] bool doChecksumsHold(Database &database);

} // namespace spindrift
