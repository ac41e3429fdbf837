#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace spindrift {

/// A clock: a fixed offset from UTC, or a place whose offset changes with summer time and with history.
struct TimeZone
{
    TimeZone(int seconds = 0) : seconds(seconds) {}

    int seconds;      ///< Ahead of UTC. Zero for a named zone.
    std::string name; ///< As "Europe/London"; empty for a fixed offset.

    [[nodiscard]] bool isNamed() const { return !name.empty(); }
    /// As --zone takes it.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool operator==(const TimeZone &) const = default;
};

/// The zone of the system's database with this name, as "Europe/London" or "europe/london".
[[nodiscard]] std::optional<TimeZone> namedZone(std::string_view name);

/// How far a clock is ahead of UTC the first and the last time that it shows a reading. The two differ only in the
/// hour that is repeated when summer time ends.
struct ClockOffsets
{
    int firstSeconds = 0;
    int lastSeconds = 0;
};

/// `clockSeconds` count from 1970 on that clock. No value for a reading that it skips when summer time begins.
[[nodiscard]] std::optional<ClockOffsets> offsetsAt(const TimeZone &zone, double clockSeconds);

/// Why such a reading is refused.
[[nodiscard]] std::string whySkipped(const TimeZone &zone, double clockSeconds);

} // namespace spindrift
