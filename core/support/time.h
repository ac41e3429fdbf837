#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace spindrift {

/// Seconds since 1970-01-01T00:00:00Z, without leap seconds.
using UtcSeconds = std::int64_t;

inline constexpr std::int64_t secondsPerMinute = 60;
inline constexpr std::int64_t secondsPerHour = 3600;
inline constexpr std::int64_t secondsPerDay = 86400;
inline constexpr double secondsPerYear = 365.25 * 86400.0;

/// Both ends belong to the range.
struct TimeRange
{
    UtcSeconds from = 0;
    UtcSeconds to = 0;
    bool operator==(const TimeRange &) const = default;
};

struct CivilTime
{
    int year = 1970;
    int month = 1; ///< January is 1.
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
};

/// No value for a date or time that does not exist. 24:00:00 is the end of its day.
[[nodiscard]] std::optional<UtcSeconds> toUtcSeconds(const CivilTime &civil);
[[nodiscard]] CivilTime toCivil(UtcSeconds time);
[[nodiscard]] UtcSeconds currentTime();

/// Months past 12 run on into later years, so `monthStart(year, month + 1)` is the end of any month.
[[nodiscard]] UtcSeconds monthStart(int year, int month);

/// Mean length of a calendar month, with February at 28.25 days.
[[nodiscard]] double meanDaysInMonth(int month);

/// As 2005-07-01T00:30:00Z.
[[nodiscard]] std::string formatIsoTime(UtcSeconds time);

/// The span that an ISO time names: "2005" is a year, "2005-07-01" a day, "2005-07-01T00:30+01:00" an instant.
[[nodiscard]] std::optional<TimeRange> parseIsoSpan(std::string_view text);

struct CommonSpacing
{
    std::int64_t seconds = 0; ///< Zero if there are fewer than two times.
    std::size_t spacingCount = 0;
};

/// The commonest step between ordered times, to the minute (at least one), the smaller on a tie.
[[nodiscard]] CommonSpacing commonestSpacing(std::span<const UtcSeconds> times);

} // namespace spindrift
