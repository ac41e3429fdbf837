#pragma once

#include "core/project/database.h"

#include <functional>

namespace spindrift {

/// The format that this program writes, kept in SQLite's `user_version`.
[[nodiscard]] int projectFormatVersion();

/// Runs inside the transaction of an upgrade, when the tables are those of the present format.
using AfterUpgrade = std::function<void(int formerFormat)>;

/// Gives an empty database the tables, or checks that it is a sound project and brings an older format up to date.
void prepareSchema(Database &database, bool mayCreate, const AfterUpgrade &afterUpgrade);

// For rescuing a damaged project, which is neither checked nor upgraded.

/// Throws `DataError` if it is no project, or a newer one.
[[nodiscard]] int formatOfProject(Database &database);
/// Gives an empty database the tables of a format, which need not be the present one.
void makeTablesOfFormat(Database &database, int format);

/// Whether the pages of the file, its tables and their indexes agree. Throws `DataError` if they cannot be read.
[[nodiscard]] bool isStructureSound(Database &database);

} // namespace spindrift
