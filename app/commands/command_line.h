#pragma once

#include "app/commands/command.h"

namespace spindrift {

/// True if there is no command: no arguments at all, or only a project.
[[nodiscard]] bool asksForWindow(const QStringList &arguments);

/// Runs one command. Returns 0 for success, 1 for bad data and 2 for bad usage.
[[nodiscard]] int runCommandLine(const QStringList &arguments, const Console &console);

[[nodiscard]] std::vector<Command> allCommands();

} // namespace spindrift
