#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace spindrift {

/// A file held in memory, unpacked. Readers see nothing else of the file system.
struct InputFile
{
    std::string path;     ///< As the user gave it, for messages.
    std::string bytes;    ///< Without compression or a UTF-8 mark.
    std::string checksum; ///< SHA-256 of the file as it lies on disk, in hexadecimal.

    /// The last part of the path, without ".gz".
    [[nodiscard]] std::string name() const;
};

/// Throws `DataError` if the file cannot be read or unpacked.
[[nodiscard]] InputFile loadInputFile(const std::filesystem::path &path);

[[nodiscard]] std::string sha256Hex(std::string_view bytes);

} // namespace spindrift
