#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

struct JsonTable
{
    std::string name; ///< The key that it stood under.
    std::string text; ///< Tab-separated lines, under headings that carry any units.
};

/// The tables of a JSON or JSON Lines text: lists of rows, ERDDAP's `columnNames` with `rows`, or an array for each
/// quantity. None for any other text. Throws `DataError`, naming the line, if JSON with times in it is broken.
[[nodiscard]] std::vector<JsonTable> tablesInJson(std::string_view text, const std::string &path);

} // namespace spindrift
