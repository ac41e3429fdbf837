#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

/// The headings of a maker's table that has none, by the shape of its first row. Empty for any other row.
/// A row may have more columns than these.
[[nodiscard]] std::vector<std::string> headingsOfBareRow(std::span<const std::string_view> fields);

} // namespace spindrift
