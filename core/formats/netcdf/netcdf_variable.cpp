#include "core/formats/netcdf/netcdf_variable.h"

#include "core/support/numbers.h"
#include "core/support/strings.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace spindrift {

std::string_view NetcdfAttributes::text(std::string_view name) const
{
    const auto found = byName.find(name);
    return found == byName.end() ? std::string_view() : found->second.text;
}

std::span<const double> NetcdfAttributes::numbers(std::string_view name) const
{
    const auto found = byName.find(name);
    return found == byName.end() ? std::span<const double>() : found->second.numbers;
}

double NetcdfAttributes::number(std::string_view name) const
{
    return numbers(name).empty() ? parseNumber(text(name)).value_or(noValue) : numbers(name).front();
}

bool NetcdfVariable::has(int dimensionId) const
{
    return std::ranges::find(dimensions, dimensionId, &NetcdfDimension::id) != dimensions.end();
}

double asDecimal(double widenedFloat)
{
    std::array<char, 32> digits{};
    const char *end = std::to_chars(digits.data(), digits.data() + digits.size(), static_cast<float>(widenedFloat)).ptr;
    return parseNumber({digits.data(), end}).value_or(noValue);
}

} // namespace spindrift
