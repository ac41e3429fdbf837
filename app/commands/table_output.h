#pragma once

#include "app/commands/command.h"

namespace spindrift {

namespace table_flag {
[[nodiscard]] TextOption table();
[[nodiscard]] SwitchOption json();
[[nodiscard]] FileOption output();
} // namespace table_flag

/// The flags --table, --json and --output.
[[nodiscard]] std::vector<Option> tableFlags();

/// Refuses a --table that is not among `ids`.
void checkTableFlag(const Invocation &invocation, const QStringList &ids);

/// Prints the tables readably, or as JSON, or the one that --table names as CSV; or writes that to --output.
void printTables(const Invocation &invocation, const std::vector<Table> &tables);

} // namespace spindrift
