#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace spindrift {

/// The first array of flat objects in a JSON text, as tab-separated lines under the first object's keys.
/// No value if the text has none. Throws `DataError` if a later object of the array is broken.
[[nodiscard]] std::optional<std::string> jsonRowsAsTable(std::string_view text, const std::string &path);

} // namespace spindrift
