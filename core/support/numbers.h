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

/// Classes (lower, upper] of one width.
struct Classes
{
    double width = 1.0;
    double widthsFromZero = 0.0; ///< A whole number: how far the lower limit of the first class lies above zero.

    [[nodiscard]] double origin() const { return widthsFromZero * width; }
    [[nodiscard]] std::size_t indexOf(double value) const { return classIndex(value - origin(), width); }
    [[nodiscard]] double lowerLimit(std::size_t index) const
    {
        return (widthsFromZero + static_cast<double>(index)) * width;
    }
    [[nodiscard]] double upperLimit(std::size_t index) const { return lowerLimit(index + 1); }
};

/// Whether a value is above a limit by more than rounding, as for classes.
[[nodiscard]] inline bool isAboveLimit(double value, double limit)
{
    return value - 2e-7 * std::abs(value) > limit;
}

/// The largest of 1, 2 or 5 times a power of ten that is no more than `most`, which is above zero.
[[nodiscard]] double roundStep(double most);

/// The smallest of 1, 2, 5, 10, 15 or 30 times a power of 60 that is no less than `least`, for ticks of times and
/// angles.
[[nodiscard]] double sexagesimalStep(double least);

/// The same direction in [0, 360).
[[nodiscard]] double wrappedDegrees(double degrees);

/// The value below which a fraction of the values lie, interpolated linearly between ranks. Reorders its input.
[[nodiscard]] double quantileInPlace(std::span<double> values, double fraction);

/// The same for a fraction near 1, without reordering or copying the values.
[[nodiscard]] double highQuantile(std::span<const double> values, double fraction);

/// Reads a whole string as a finite number with a decimal point, whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// Writes a number with a decimal point and no trailing zeros, whatever the locale. A missing value gives "".
[[nodiscard]] std::string formatNumber(double value, int significantDigits = 6);

} // namespace spindrift
