#pragma once

#include "core/project/database.h"

namespace spindrift {

/// The format that this program writes, kept in SQLite's `user_version`.
[[nodiscard]] int projectFormatVersion();

/// Gives an empty database the tables, or checks that it is a sound project and brings an older format up to date.
void prepareSchema(Database &database, bool mayCreate);

} // namespace spindrift
