#pragma once

#include "core/series/quantity_range.h"
#include "core/support/time.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace spindrift {

/// Calendar months, one bit each, January lowest.
using MonthSet = std::uint16_t;
inline constexpr MonthSet allMonths = 0xFFF;

[[nodiscard]] constexpr MonthSet monthBit(int month)
{
    return static_cast<MonthSet>(1U << (month - 1));
}
[[nodiscard]] constexpr bool hasMonth(MonthSet months, int month)
{
    return (months & monthBit(month)) != 0;
}

enum class Season { Spring, Summer, Autumn, Winter };
inline constexpr std::array allSeasons{Season::Spring, Season::Summer, Season::Autumn, Season::Winter};

[[nodiscard]] MonthSet seasonMonths(Season season, bool southernHemisphere);
[[nodiscard]] std::string_view seasonId(Season season);

/// Reads a season's name, MAM, JJA, SON or DJF, "year", or months by name or number such as "nov,dec,1" or "11-2".
[[nodiscard]] std::optional<MonthSet> parseMonths(std::string_view text, bool southernHemisphere);

/// The directions met going clockwise from one limit to the other, both included. It may span north.
struct Sector
{
    double fromDegrees = 0.0;
    double toDegrees = 360.0;

    /// A missing direction is in no sector.
    [[nodiscard]] bool contains(double degrees) const
    {
        const auto between = [](double value, double low, double high) { return value >= low && value <= high; };
        if (fromDegrees > toDegrees)
            return degrees >= fromDegrees || degrees <= toDegrees;
        return between(degrees, fromDegrees, toDegrees) || between(degrees + 360.0, fromDegrees, toDegrees) ||
               between(degrees - 360.0, fromDegrees, toDegrees);
    }
    bool operator==(const Sector &) const = default;
};

/// Reads "225:315".
[[nodiscard]] std::optional<Sector> parseSector(std::string_view text);

enum class Weighting { Month, None };

/// Which records an analysis sees, and how they are weighed.
struct Filter
{
    std::optional<UtcSeconds> from;
    std::optional<UtcSeconds> to; ///< Included.
    MonthSet months = allMonths;
    std::optional<Sector> waveSector;
    std::optional<Sector> windSector;
    Weighting weighting = Weighting::Month;
    std::vector<QuantityRange> ranges; ///< A row must lie in all of them.

    /// The same filter, further limited to some months.
    [[nodiscard]] Filter within(MonthSet someMonths) const;
    /// Sectors and ranges pick rows by their values. What they leave out was still observed.
    [[nodiscard]] bool hasConditions() const { return waveSector || windSector || !ranges.empty(); }
    [[nodiscard]] Filter withoutConditions() const;
    bool operator==(const Filter &) const = default;
};

/// One line of text, for keeping a filter in a project.
[[nodiscard]] std::string filterToText(const Filter &filter);
[[nodiscard]] Filter filterFromText(std::string_view text);

} // namespace spindrift
