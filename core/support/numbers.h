#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace spindrift {

inline constexpr double pi = std::numbers::pi;
inline constexpr double gravityMetresPerSecond2 = 9.81;
inline constexpr double seaWaterKgPerMetre3 = 1025.0;
inline constexpr double metresPerSecondPerKnot = 1852.0 / 3600.0;
inline constexpr double radiansPerDegree = pi / 180.0;

/// Stands for a missing value in columns and results. It fails every comparison, so it never passes for zero.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

[[nodiscard]] inline bool hasValue(double value)
{
    return !std::isnan(value);
}
[[nodiscard]] bool anyValue(std::span<const double> values);
[[nodiscard]] constexpr double squared(double value)
{
    return value * value;
}

/// Index of the class (lower, upper] that holds a value, for classes of one width from zero. Zero is in the first.
/// A value within 2 parts in 10 million above a limit is on it, which absorbs decimal and float rounding.
[[nodiscard]] inline std::size_t classIndex(double value, double width)
{
    const double position = value / width * (1.0 - 2e-7);
    return position > 0.0 ? static_cast<std::size_t>(position) : 0;
}

/// The same direction in [0, 360).
[[nodiscard]] double wrappedDegrees(double degrees);

/// The value below which a fraction of the values lie, interpolated linearly between ranks. Reorders its input.
[[nodiscard]] double quantileInPlace(std::span<double> values, double fraction);

/// Reads a whole string as a finite number with a decimal point, whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// Writes a number with a decimal point and no trailing zeros, whatever the locale. A missing value gives "".
[[nodiscard]] std::string formatNumber(double value, int significantDigits = 6);

} // namespace spindrift
