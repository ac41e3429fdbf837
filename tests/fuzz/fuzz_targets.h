#pragma once

// Any bytes must give a result, a `DataError` or a `UsageError`: no crash, no hang and no other exception.

#include <filesystem>
#include <string_view>

namespace spindrift::fuzzing {

/// One reader, or with "any" whichever takes the bytes, after gzip, zip, workbooks, JSON and encodings are undone.
/// False if the bytes are of another format.
bool fuzzReader(std::string_view readerId, std::string_view bytes);
/// A file's whole way through checks and analysis into a project, and out again.
void fuzzImport(std::string_view bytes);

/// Histograms, monthly maxima, wind tables, power matrices and tables of outputs.
void fuzzGrid(std::string_view bytes);
/// What is typed in a flag or kept in a setting: times, zones, seasons, sectors, ranges, filters and column roles.
void fuzzValues(std::string_view text);

/// The columns of a project's blocks, both as they come and with their checksums made right.
void fuzzBlocks(std::string_view bytes);
/// A whole project file.
void fuzzProject(std::string_view bytes);
/// The check of a project, which goes on past damage and copies what is sound.
void fuzzCheck(std::string_view bytes);

/// A file that holds the bytes until the next call.
[[nodiscard]] std::filesystem::path fileHolding(std::string_view bytes);

} // namespace spindrift::fuzzing
