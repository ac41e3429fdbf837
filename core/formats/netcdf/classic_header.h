#pragma once

#include <string_view>

namespace spindrift {

/// True if the bytes are classic NetCDF (CDF-1, 2 or 5) whose header claims more than the file holds, or an
/// unknown type. The netCDF library trusts these, and can crash on them.
[[nodiscard]] bool hasDamagedClassicHeader(std::string_view bytes);

} // namespace spindrift
