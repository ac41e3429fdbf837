#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

/// A file held in memory, unpacked. Readers see nothing else of the file system.
struct InputFile
{
    std::string path;     ///< As the user gave it, for messages. A member of an archive follows it after a slash.
    std::string bytes;    ///< Without compression. Text is in UTF-8; a worksheet is tab-separated text.
    std::string checksum; ///< SHA-256 of the file as it lies on disk, in hexadecimal.
    bool isBinary = false;
    std::vector<InputFile> companions; ///< Files that only make sense with this one, such as its directions.

    /// The last part of the path, without ".gz".
    [[nodiscard]] std::string name() const;
};

/// The quick kind only serves to tell the files of one import apart, and is never shown or kept.
enum class ChecksumKind { Sha256, Quick };

/// The file itself, or the members of a zip archive, or the sheets of a workbook.
/// Throws `DataError` if the file cannot be read or unpacked.
[[nodiscard]] std::vector<InputFile> loadInputFiles(const std::filesystem::path &path,
                                                    ChecksumKind checksum = ChecksumKind::Sha256);
/// The same for bytes that are already in memory.
[[nodiscard]] std::vector<InputFile> unpackInputFiles(std::string path, std::string bytes,
                                                      ChecksumKind checksum = ChecksumKind::Sha256);

/// The first of `loadInputFiles` that is not empty.
[[nodiscard]] InputFile loadInputFile(const std::filesystem::path &path);

[[nodiscard]] std::string sha256Hex(std::string_view bytes);

} // namespace spindrift
