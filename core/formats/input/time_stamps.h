#pragma once

// Dates, times and zones as people and programs spell them.

#include "core/support/numbers.h"
#include "core/support/time.h"

#include <optional>
#include <string>
#include <string_view>

namespace spindrift {

/// A date and time, as seconds since 1970 on the clock that it was written by.
struct TimeStamp
{
    /// The two readings differ only for dates like 01/02/2003. One that does not exist is `noValue`.
    double dayFirstSeconds = noValue;
    double monthFirstSeconds = noValue;
    bool isDotted = false;          ///< As 01.02.2003, which nobody writes month first.
    bool hasShortYearLast = false;  ///< As 01-02-03, where the year might rather be first.
    std::optional<int> zoneSeconds; ///< How far that clock is ahead of UTC, if the stamp says.
};

/// Reads ISO and compact stamps, dates in any order with numbered or named months, 12-hour clocks, zones,
/// seconds or milliseconds since 1970, and a spreadsheet's day numbers.
[[nodiscard]] std::optional<TimeStamp> parseTimeStamp(std::string_view text, bool yearIsFirst = false);

struct TimeOfDay
{
    double seconds = 0.0;
    std::optional<int> zoneSeconds;
};

/// Reads 7:30, 07:30:15.5, 7:30 PM, 0730 or a spreadsheet's fraction of a day. One or two digits alone are hours.
[[nodiscard]] std::optional<TimeOfDay> parseTimeOfDay(std::string_view text);

/// Seconds ahead of UTC of "Z", "+10", "UTC-03:30" or "AEST". No value for names that several zones share, like EST.
[[nodiscard]] std::optional<int> parseZone(std::string_view text);
/// As "+10:00".
[[nodiscard]] std::string formatZone(int zoneSeconds);

/// Years from 50 are 19xx, and those below are 20xx.
[[nodiscard]] constexpr int fourDigitYear(int year)
{
    return year >= 100 || year < 0 ? year : year + (year >= 50 ? 1900 : 2000);
}

/// Times that are counted from an origin.
struct TimeScale
{
    double originUtcSeconds = 0.0;
    double secondsPerUnit = 1.0;

    [[nodiscard]] double utcSeconds(double count) const { return originUtcSeconds + count * secondsPerUnit; }
};

/// Reads units such as "days since 1950-01-01T00:00:00Z".
[[nodiscard]] std::optional<TimeScale> parseTimeScale(std::string_view units);

/// Whether seconds since 1970 lie between 1800 and 2300, as those of any observation or projection do.
[[nodiscard]] inline bool isPlausibleTime(double utcSeconds)
{
    return utcSeconds > -5.4e9 && utcSeconds < 10.5e9;
}

} // namespace spindrift
