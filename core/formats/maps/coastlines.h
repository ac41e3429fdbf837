#pragma once

#include "core/formats/maps/shore_file.h"

#include <optional>

namespace spindrift {

/// The installed coastlines, at the resolution that suits the box; nothing if none is installed. Each file is read
/// once. Throws `DataError` if it cannot be. Any thread may call it.
[[nodiscard]] std::optional<Coast> installedCoastWithin(const GeoBox &box);

} // namespace spindrift
