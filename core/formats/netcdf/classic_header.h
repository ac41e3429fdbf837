#pragma once

#include <string_view>

namespace spindrift {

/// True if the bytes are classic NetCDF (CDF-1, 2 or 5) whose header claims more than the file holds.
/// The netCDF library trusts those counts, and can crash on them.
[[nodiscard]] bool hasDamagedClassicHeader(std::string_view bytes);

} // namespace spindrift
