#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace spindrift {

// What is particular to an operating system.

/// The name under which changes are logged.
[[nodiscard]] std::string currentUserName();

/// Where the GSHHG coastlines may be: in the folder that SPINDRIFT_COASTLINES names, or else where systems install
/// them.
[[nodiscard]] std::vector<std::filesystem::path> coastlineFolders();

} // namespace spindrift
