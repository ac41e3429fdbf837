#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace spindrift {

/// What some words say of a time zone.
struct ZoneWords
{
    std::optional<int> seconds; ///< Ahead of UTC.
    bool isUnclear = false;     ///< They name a zone with no one offset, such as "local", "EST" or "Europe/London".
};

/// Looks among words such as "yyyy-mm-dd hh:mm, UTC +10".
[[nodiscard]] ZoneWords zoneInWords(std::string_view words);
/// The same for what stands in brackets after the heading of a time.
[[nodiscard]] ZoneWords zoneInAsides(std::span<const std::string> asides);

/// Throws the `DataError` that asks for --zone.
[[noreturn]] void failForUnclearZone(const std::string &path, std::string_view words);

} // namespace spindrift
