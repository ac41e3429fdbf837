#pragma once

// From the paths that the user names to the content of each file.

#include "core/formats/input/reader.h"

#include <span>

namespace spindrift {

/// Files on disk that must be read together: one, or the several that make one series of spectra.
struct FileBatch
{
    std::vector<std::filesystem::path> paths;
    bool namedByUser = false; ///< Rather than found in a folder, where a file without data is passed over.
};

/// The files named, and those below the folders named in the order of their paths, without hidden ones and projects.
[[nodiscard]] std::vector<FileBatch> batchesUnder(std::span<const std::filesystem::path> paths);

/// The batch's files, unpacked, with companions attached to the files that they belong to.
[[nodiscard]] std::vector<InputFile> loadBatch(const FileBatch &batch, ChecksumKind checksum = ChecksumKind::Sha256);

struct ReadFile
{
    std::string name;
    std::string checksum;
    std::string format;
    FileContent content;
    std::vector<std::pair<std::string, std::string>> companions; ///< Names and checksums.
};

/// Reads one file, keeping only stations that have data. Throws `DataError`, also if there is none.
[[nodiscard]] ReadFile readInputFile(const InputFile &file, const ImportOptions &options);

struct BatchContent
{
    std::vector<ReadFile> files;
    std::vector<std::string> passedOver; ///< Paths of files without wave or wind data.
    std::string firstReason;             ///< Why the first of those gave nothing.
    std::vector<std::string> refusals;   ///< Why files of a known format were not read.
};

/// Throws `DataError` for a faulty file, and for one that the user named which gives nothing.
[[nodiscard]] BatchContent readBatch(const FileBatch &batch, const ImportOptions &options);

} // namespace spindrift
