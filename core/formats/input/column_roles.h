#pragma once

// What a column of a table, or a variable of a NetCDF file, can hold, and in which units.

#include "core/model/quantity.h"
#include "core/support/words.h"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

/// A part of the time or the place, a quantity, or something that a quantity is made from.
struct ColumnRole
{
    enum Kind {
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
        BuiltIn, ///< A quantity of the catalogue.
        Own,     ///< Any other quantity.
        UnnamedPeriod,
        TeEstimated,
        WindEast,
        WindNorth,
        CurrentEast,
        CurrentNorth,
        Latitude,
        Longitude,
        Depth,
        Heave,
        North,
        East,
        West,
        Pressure, ///< Samples from a sensor under water.
        SampleFlag,
    };
    static constexpr std::size_t kindCount = SampleFlag + 1;

    ColumnRole(Kind kind = Ignored, QuantityId id = {}) : kind(kind), quantity(std::move(id)) {}
    ColumnRole(const char *builtInId) : ColumnRole(BuiltIn, builtInId) {}

    Kind kind;
    QuantityId quantity;

    /// Whether it is a quantity or goes into one.
    [[nodiscard]] bool isMeasurement() const { return kind >= BuiltIn && kind <= CurrentNorth; }
    /// Whether it belongs to the sea states, and so to the rows that have an Hs.
    [[nodiscard]] bool isOfWaves() const;
    [[nodiscard]] bool isOfWind() const;

    auto operator<=>(const ColumnRole &) const = default;
};

enum class Measure { None, Length, Duration, Speed, Angle, Temperature, Pressure };

struct RoleInfo
{
    ColumnRole role = ColumnRole::Ignored;
    std::string id; ///< As --column takes it. Empty for roles that only a heading can give.
    LateWords name;
    Measure measure = Measure::None;
};

/// With one for each quantity of the catalogue.
[[nodiscard]] const std::vector<RoleInfo> &allRoles();
[[nodiscard]] const RoleInfo &roleInfo(const ColumnRole &role);

/// As the account of a file's columns gives it: a quantity's id, or a word such as "time" or "wind_east".
[[nodiscard]] std::string accountIdOf(const ColumnRole &role);
/// Any id that is no role's is that of a project's own quantity.
[[nodiscard]] ColumnRole roleWithAccountId(std::string_view id);

struct Unit
{
    std::string_view id;
    Measure measure = Measure::None;
    double multiplier = 1.0;
    double divisor = 1.0; ///< Apart from the multiplier, so that 347 cm is exactly the double 3.47.
    bool towards = false; ///< A direction that waves or wind go to.

    double zero = 0.0;        ///< What it reads where the standard unit reads 0.
    bool isFrequency = false; ///< Of a period.

    /// In metres, seconds, metres per second, degrees, degrees Celsius or pascals.
    [[nodiscard]] double toStandard(double value) const
    {
        return isFrequency ? 1.0 / value : (value - zero) * multiplier / divisor;
    }
    [[nodiscard]] bool isStandard() const { return multiplier == divisor && zero == 0.0 && !isFrequency; }
};

/// The first of each measure is the standard one.
[[nodiscard]] std::span<const Unit> allUnits();
[[nodiscard]] Unit standardUnit(Measure measure);
/// The unit that a spelling such as "m s-1", "knots" or "degT" names.
[[nodiscard]] std::optional<Unit> unitNamed(std::string_view text);
/// The same among the units of one measure. Only this finds those of pressure, which other tables keep as written.
[[nodiscard]] std::optional<Unit> unitNamed(std::string_view text, Measure measure);

/// Lower-case letters and digits only, so that "Wave_Height" and "wave height" are one word.
[[nodiscard]] std::string plainKey(std::string_view text);

/// The user's word on one column.
struct ColumnChoice
{
    std::string column; ///< Its heading, or its number from 1.
    ColumnRole role = ColumnRole::Ignored;
    std::optional<Unit> unit;
    std::string ownHeading; ///< For a column that is kept: a name and unit in place of its own, as "Silt (mg/l)".
};

/// Reads "Height=hs:ft,3=tz,4=keep:Silt (mg/l)". Throws `UsageError`.
[[nodiscard]] std::vector<ColumnChoice> parseColumnChoices(std::string_view text);
[[nodiscard]] std::string formatColumnChoices(std::span<const ColumnChoice> choices);

/// As a message advises it: --column Period=tz, in quotes where a shell needs them.
[[nodiscard]] std::string columnFlag(std::string_view heading, std::string_view roleAndUnit);

} // namespace spindrift
