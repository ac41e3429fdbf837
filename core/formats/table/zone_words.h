#pragma once

#include "core/formats/input/time_zone.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace spindrift {

/// What some words say of a time zone.
struct ZoneWords
{
    std::optional<TimeZone> zone;
    bool isUnclear = false; ///< They name a zone that cannot be told, such as "local" or "EST".
};

/// Looks among words such as "yyyy-mm-dd hh:mm, UTC +10".
[[nodiscard]] ZoneWords zoneInWords(std::string_view words);
/// The same for what stands in brackets after the heading of a time.
[[nodiscard]] ZoneWords zoneInAsides(std::span<const std::string> asides);

/// Throws the `DataError` that asks for --zone.
[[noreturn]] void failForUnclearZone(const std::string &path, std::string_view words);

} // namespace spindrift
