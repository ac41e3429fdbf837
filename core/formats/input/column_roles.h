#pragma once

// What a column of a table, or a variable of a NetCDF file, can hold, and in which units.

#include "core/support/words.h"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

enum class ColumnRole {
    Ignored,
    Time, ///< A date and time, or a time of day beside a date.
    Date,
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Second,
    Millisecond,
    DayOfYear,
    HalfOfDay, ///< AM or PM.
    Zone,
    Station,
    RecordStart,
    Flag,
    Status,
    // The rest are numbers.
    Hs,
    Hmax,
    Tz,
    Te,
    Tp,
    UnnamedPeriod,
    Direction,
    Power,
    TeEstimated,
    WindSpeed,
    WindDirection,
    WindEast,
    WindNorth,
    Latitude,
    Longitude,
    Depth,
    Heave,
    North,
    East,
    West,
    SampleFlag,
};

inline constexpr std::size_t columnRoleCount = static_cast<std::size_t>(ColumnRole::SampleFlag) + 1;

enum class Measure { None, Length, Duration, Speed, Angle };

struct RoleInfo
{
    ColumnRole role = ColumnRole::Ignored;
    std::string_view id; ///< As --column takes it. Empty for roles that only a heading can give.
    LateWords name;
    Measure measure = Measure::None;
};

/// In the order of the roles.
[[nodiscard]] const std::vector<RoleInfo> &allRoles();
[[nodiscard]] const RoleInfo &roleInfo(ColumnRole role);

struct Unit
{
    std::string_view id;
    Measure measure = Measure::None;
    double multiplier = 1.0;
    double divisor = 1.0; ///< Apart from the multiplier, so that 347 cm is exactly the double 3.47.
    bool towards = false; ///< A direction that waves or wind go to.

    /// In metres, seconds, metres per second or degrees.
    [[nodiscard]] double toStandard(double value) const { return value * multiplier / divisor; }
};

/// The first of each measure is the standard one.
[[nodiscard]] std::span<const Unit> allUnits();
[[nodiscard]] Unit standardUnit(Measure measure);
/// The unit that a spelling such as "m s-1", "knots" or "degT" names.
[[nodiscard]] std::optional<Unit> unitNamed(std::string_view text);

/// Lower-case letters and digits only, so that "Wave_Height" and "wave height" are one word.
[[nodiscard]] std::string plainKey(std::string_view text);

/// The user's word on one column.
struct ColumnChoice
{
    std::string column; ///< Its heading, or its number from 1.
    ColumnRole role = ColumnRole::Ignored;
    std::optional<Unit> unit;
};

/// Reads "Height=hs:ft,3=tz". Throws `UsageError`.
[[nodiscard]] std::vector<ColumnChoice> parseColumnChoices(std::string_view text);
[[nodiscard]] std::string formatColumnChoices(std::span<const ColumnChoice> choices);

} // namespace spindrift
