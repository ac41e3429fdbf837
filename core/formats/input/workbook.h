#pragma once

#include "core/formats/input/compression.h"

namespace spindrift {

/// Whether the members of a zip archive are the parts of an .xlsx workbook.
[[nodiscard]] bool isWorkbook(const std::vector<ArchiveMember> &parts);

/// Each worksheet that is not empty, as tab-separated text with a line for each row. Dates become ISO times.
[[nodiscard]] std::vector<ArchiveMember> worksheetsAsText(std::vector<ArchiveMember> parts, const std::string &path);

} // namespace spindrift
