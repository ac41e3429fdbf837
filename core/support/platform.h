#pragma once

#include <string>

namespace spindrift {

// What is particular to an operating system.

/// The name under which changes are logged.
[[nodiscard]] std::string currentUserName();

} // namespace spindrift
