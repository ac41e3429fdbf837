#pragma once

#include <cstdint>
#include <string>

namespace spindrift {

/// How a column's unit is known. The numbers are stored in projects.
enum class UnitBasis : std::uint8_t { None = 0, Stated = 1, OfFormat = 2, Chosen = 3, Assumed = 4 };

/// Why a column is not used. The numbers are stored in projects.
enum class WhyUnused : std::uint8_t {
    NotKnown = 0,
    Dropped = 1,
    Empty = 2,
    NotNumbers = 3,
    AlwaysZero = 4,
    NotSeries = 5
};

/// What became of one column of a table, or one variable of a NetCDF file.
struct ColumnAccount
{
    std::string heading;
    std::string role; ///< A quantity's id, or a word such as "time" or "flag". Empty if it is not used.
    std::string unit; ///< That it was read in.
    UnitBasis basis = UnitBasis::None;
    WhyUnused whyUnused = WhyUnused::NotKnown;
    std::string secondRole; ///< H1/3, for one, also stands for Hs in a file without Hm0.

    /// The rest in words, as "unit assumed" or "not used: it has no values".
    [[nodiscard]] std::string note() const;
    [[nodiscard]] bool operator==(const ColumnAccount &) const = default;
};

} // namespace spindrift
