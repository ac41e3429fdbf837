#pragma once

#include <string_view>

namespace spindrift {

[[nodiscard]] std::string_view programVersion();

} // namespace spindrift
