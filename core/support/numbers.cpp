#include "core/support/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>

namespace spindrift {
namespace {

// Up to 15 digits and a power of ten are both exact, so their quotient is correctly rounded.
std::optional<double> parsePlainDecimal(std::string_view text)
{
    static constexpr std::array<double, 16> powersOfTen{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                        1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    if (text.empty() || text.size() > 15 || text == ".")
        return std::nullopt;
    std::int64_t digits = 0;
    std::size_t point = text.size();
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] >= '0' && text[i] <= '9')
            digits = digits * 10 + (text[i] - '0');
        else if (text[i] == '.' && point == text.size())
            point = i;
        else
            return std::nullopt;
    }
    const std::size_t decimals = point == text.size() ? 0 : text.size() - point - 1;
    return static_cast<double>(negative ? -digits : digits) / powersOfTen[decimals];
}

} // namespace

bool anyValue(std::span<const double> values)
{
    return std::ranges::any_of(values, hasValue);
}

double wrappedDegrees(double degrees)
{
    if (degrees >= 0.0 && degrees < 360.0)
        return degrees + 0.0; // The sum turns -0 into 0.
    const double wrapped = degrees - 360.0 * std::floor(degrees / 360.0);
    return wrapped >= 360.0 ? 0.0 : wrapped;
}

double quantileInPlace(std::span<double> values, double fraction)
{
    if (values.empty())
        return noValue;
    const double rank = std::clamp(fraction, 0.0, 1.0) * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), below, values.end());
    const double share = rank - std::floor(rank);
    return share > 0.0 ? *below + share * (*std::min_element(below + 1, values.end()) - *below) : *below;
}

std::optional<double> parseNumber(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    if (const auto plain = parsePlainDecimal(text))
        return plain;
    double value = 0.0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::string formatNumber(double value, int significantDigits)
{
    if (!std::isfinite(value))
        return {};
    std::array<char, 40> buffer{};
    // Adding zero turns -0 into 0.
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0,
                                      std::chars_format::general, significantDigits);
    return {buffer.data(), result.ptr};
}

double roundStep(double most)
{
    const double power = std::pow(10.0, std::floor(std::log10(most) + 1e-9));
    for (const double factor : {5.0, 2.0})
        if (factor * power <= most * (1.0 + 1e-9))
            return factor * power;
    return power;
}

double highQuantile(std::span<const double> values, double fraction)
{
    // A thin sample shows a level that is safely below the quantile, and only what lies above that is ranked.
    constexpr std::size_t stride = 37;
    std::vector<double> kept;
    for (std::size_t i = 0; i < values.size(); i += stride)
        kept.push_back(values[i]);
    const double floor = quantileInPlace(kept, 2.0 * fraction - 1.01);
    kept.clear();
    for (const double value : values)
        if (value >= floor) [[unlikely]]
            kept.push_back(value);
    const double rank =
        fraction * (static_cast<double>(values.size()) - 1.0) - static_cast<double>(values.size() - kept.size());
    if (rank >= 0.0 && kept.size() > 1)
        return quantileInPlace(kept, rank / static_cast<double>(kept.size() - 1));
    kept.assign(values.begin(), values.end());
    return quantileInPlace(kept, fraction);
}

double sexagesimalStep(double least)
{
    const double unit = std::pow(60.0, std::floor(std::log(std::max(least, 1.0)) / std::log(60.0)));
    for (const double count : {1.0, 2.0, 5.0, 10.0, 15.0, 30.0})
        if (count * unit >= least)
            return count * unit;
    return 60.0 * unit;
}

} // namespace spindrift
