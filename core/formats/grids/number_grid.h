#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace spindrift {

/// The cells of a table that the user imported, row by row, with the name to give in messages.
struct NamedGrid
{
    std::string name;
    std::vector<std::vector<std::string>> rows;
};

enum class BlankRows { Drop, Keep };

/// The cells of a small table, row by row, whatever its encoding, separator and line endings; of a workbook, those of
/// its first sheet. Cells are trimmed and unquoted, and numbers have decimal points. Empty cells at the
/// end of a row are left out, so rows may differ in length. Throws `DataError`.
[[nodiscard]] std::vector<std::vector<std::string>> readCellGrid(const std::filesystem::path &path,
                                                                 BlankRows blankRows = BlankRows::Drop);

} // namespace spindrift
